package org.hamcrest.text;

import java.util.List;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/**
 * Matches a string that equals another, once runs of white space are one space and ends trimmed.
 */
public class IsEqualCompressingWhiteSpace extends TypeSafeMatcher<String> {
  /** White space that Java does not count: the next-line control, and spaces of no width. */
  private static final String FURTHER_SPACES = "\u0085\u180E\u200B\uFEFF";

  private final String string;

  /** Wants this text. */
  public IsEqualCompressingWhiteSpace(String string) {
    super(String.class);
    this.string = MatcherArguments.required(string, "Non-null value required");
  }

  /** The wanted text, as it was given. */
  protected String getString() {
    return string;
  }

  @Override
  public boolean matchesSafely(String item) {
    return stripSpaces(string).equals(stripSpaces(item));
  }

  @Override
  public void describeMismatchSafely(String item, Description mismatchDescription) {
    mismatchDescription.appendText("was ").appendValue(item);
    FactCollector.addFacts(
        mismatchDescription,
        collector -> {
          List<Fact> facts = Differences.between(stripSpaces(string), stripSpaces(item));
          if (!facts.isEmpty()) {
            collector.add(new Fact.Group("with white space compressed", facts));
          }
        });
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a string equal to ")
        .appendValue(string)
        .appendText(" compressing white space");
  }

  /** Drops white space at the ends, and makes each run of it within one space. */
  public String stripSpaces(String toBeStripped) {
    StringBuilder compressed = new StringBuilder(toBeStripped.length());
    boolean spaceIsDue = false;
    for (int i = 0; i < toBeStripped.length(); i++) {
      char c = toBeStripped.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || FURTHER_SPACES.indexOf(c) >= 0) {
        spaceIsDue = compressed.length() > 0;
      } else {
        compressed.append(spaceIsDue ? " " : "").append(c);
        spaceIsDue = false;
      }
    }
    return compressed.toString();
  }

  /**
   * An older name.
   *
   * @deprecated use {@code equalToCompressingWhiteSpace}
   */
  @Deprecated
  public static Matcher<String> equalToIgnoringWhiteSpace(String expectedString) {
    return new IsEqualCompressingWhiteSpace(expectedString);
  }

  /** Matches an equal string, with ends trimmed and each run of white space taken as one space. */
  public static Matcher<String> equalToCompressingWhiteSpace(String expectedString) {
    return new IsEqualCompressingWhiteSpace(expectedString);
  }
}
