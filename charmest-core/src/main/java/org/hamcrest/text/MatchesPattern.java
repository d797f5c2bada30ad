package org.hamcrest.text;

import java.util.regex.Pattern;
import org.charmest.builtin.explain.PatternFacts;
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
    return new Explained(pattern);
  }

  /** Matches a string that the pattern matches as a whole. */
  public static Matcher<String> matchesPattern(String regex) {
    return matchesPattern(Pattern.compile(regex));
  }

  /** A class of its own, as a user's subclass would recurse through an override's bridge method. */
  private static final class Explained extends MatchesPattern {
    Explained(Pattern pattern) {
      super(pattern);
    }

    @Override
    protected void describeMismatchSafely(String item, Description mismatch) {
      super.describeMismatchSafely(item, mismatch);
      PatternFacts.addTo(mismatch, super.pattern, item);
    }
  }
}
