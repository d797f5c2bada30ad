package org.hamcrest.text;

import java.util.regex.Pattern;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches a string that a pattern matches as a whole. */
public class MatchesPattern extends TypeSafeMatcher<String> {

  private final Pattern pattern;

  /** Wants this pattern. */
  public MatchesPattern(Pattern pattern) {
    super(String.class);
    this.pattern = pattern;
  }

  @Override
  protected boolean matchesSafely(String item) {
    return pattern.matcher(item).matches();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a string matching the pattern '" + pattern + "'");
  }

  /** Matches a string that the pattern matches as a whole. */
  public static Matcher<String> matchesPattern(Pattern pattern) {
    return new MatchesPattern(pattern);
  }

  /** Matches a string that the pattern matches as a whole. */
  public static Matcher<String> matchesPattern(String regex) {
    return new MatchesPattern(Pattern.compile(regex));
  }
}
