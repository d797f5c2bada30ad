package org.hamcrest.text;

import java.util.List;
import java.util.Locale;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches a string that equals another but for case. */
public class IsEqualIgnoringCase extends TypeSafeMatcher<String> {

  private final String string;

  /** Wants this text. */
  public IsEqualIgnoringCase(String string) {
    super(String.class);
    this.string = MatcherArguments.required(string, "Non-null value required");
  }

  @Override
  public boolean matchesSafely(String item) {
    return string.equalsIgnoreCase(item);
  }

  @Override
  public void describeMismatchSafely(String item, Description mismatchDescription) {
    mismatchDescription.appendText("was ").appendValue(item);
    FactCollector.addFacts(
        mismatchDescription,
        collector -> {
          List<Fact> facts =
              Differences.between(string.toLowerCase(Locale.ROOT), item.toLowerCase(Locale.ROOT));
          if (!facts.isEmpty()) {
            collector.add(new Fact.Group("in lower case", facts));
          }
        });
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a string equal to ").appendValue(string).appendText(" ignoring case");
  }

  /** Matches a string that is equal but for case. */
  public static Matcher<String> equalToIgnoringCase(String expectedString) {
    return new IsEqualIgnoringCase(expectedString);
  }
}
