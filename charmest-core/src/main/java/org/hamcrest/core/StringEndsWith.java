package org.hamcrest.core;

import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Matcher;

/** Matches a string that ends with another. */
public class StringEndsWith extends SubstringMatcher {
  /** Wants this substring, in the same case. */
  public StringEndsWith(String substring) {
    this(false, substring);
  }

  /** Wants this substring. */
  public StringEndsWith(boolean ignoringCase, String substring) {
    super("ending with", ignoringCase, substring);
  }

  @Override
  protected boolean evalSubstringOf(String s) {
    return converted(s).endsWith(converted(substring));
  }

  @Override
  Differences.Anchor anchor() {
    return Differences.Anchor.END;
  }

  /** Matches a string that ends with the substring. */
  public static Matcher<String> endsWith(String substring) {
    return new StringEndsWith(false, substring);
  }

  /** Matches a string that ends with the substring in any case. */
  public static Matcher<String> endsWithIgnoringCase(String substring) {
    return new StringEndsWith(true, substring);
  }
}
