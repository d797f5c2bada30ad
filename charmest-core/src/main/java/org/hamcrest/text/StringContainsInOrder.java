package org.hamcrest.text;

import java.util.Arrays;
import java.util.Collection;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.BoundedDescription;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches a string in which each of some substrings starts after the one before it starts. */
public class StringContainsInOrder extends TypeSafeMatcher<String> {

  private final Collection<String> substrings;

  /** Wants these substrings. */
  public StringContainsInOrder(Iterable<String> substrings) {
    super(String.class);
    this.substrings = MatcherArguments.rereadable(substrings);
  }

  @Override
  public boolean matchesSafely(String s) {
    return findsAll(s, Description.NONE);
  }

  @Override
  public void describeMismatchSafely(String item, Description mismatchDescription) {
    BoundedDescription.appendUnescaped(item, mismatchDescription.appendText("was "));
    findsAll(item, mismatchDescription);
  }

  private boolean findsAll(String text, Description mismatch) {
    int previous = -1;
    for (String substring : substrings) {
      int found = text.indexOf(substring, previous + 1);
      if (found < 0) {
        if (MatcherArguments.wantText(mismatch)) {
          Facts.of(mismatch)
              .note(
                  "found no "
                      + Values.brief(substring)
                      + (previous < 0 ? "" : " after offset " + Counts.of(previous)));
        }
        return false;
      }
      previous = found;
    }
    return true;
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a string containing ")
        .appendValueList("", ", ", "", substrings)
        .appendText(" in order");
  }

  /** Matches a string that holds the substrings in order; they may overlap. */
  public static Matcher<String> stringContainsInOrder(Iterable<String> substrings) {
    return new StringContainsInOrder(substrings);
  }

  /** Matches a string that holds the substrings in order; they may overlap. */
  public static Matcher<String> stringContainsInOrder(String... substrings) {
    return new StringContainsInOrder(Arrays.asList(substrings));
  }
}
