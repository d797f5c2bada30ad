package org.hamcrest.core;

import java.util.regex.Pattern;
import org.charmest.builtin.explain.PatternFacts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;

/** Matches a string that a pattern matches as a whole. */
public class StringRegularExpression extends TypeSafeDiagnosingMatcher<String> {

  private final Pattern pattern;

  /** Wants this pattern. */
  protected StringRegularExpression(Pattern pattern) {
    super(String.class);
    this.pattern = pattern;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a string matching the pattern ").appendValue(pattern);
  }

  @Override
  protected boolean matchesSafely(String actual, Description mismatchDescription) {
    boolean matched = pattern.matcher(actual).matches();
    if (!matched) {
      mismatchDescription.appendText("the string was ").appendValue(actual);
      PatternFacts.addTo(mismatchDescription, pattern, actual);
    }
    return matched;
  }

  /** Matches a string that the pattern matches as a whole. */
  public static Matcher<String> matchesRegex(Pattern pattern) {
    return new StringRegularExpression(pattern);
  }

  /** Matches a string that the pattern matches as a whole. */
  public static Matcher<String> matchesRegex(String regex) {
    return matchesRegex(Pattern.compile(regex));
  }
}
