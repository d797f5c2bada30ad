package org.hamcrest.core;

import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Matcher;

/** Matches a string that holds another. */
public class StringContains extends SubstringMatcher {
  /** Wants this substring, in the same case. */
  public StringContains(String substring) {
    this(false, substring);
  }

  /** Wants this substring. */
  public StringContains(boolean ignoringCase, String substring) {
    super("containing", ignoringCase, substring);
  }

  @Override
  protected boolean evalSubstringOf(String s) {
    return converted(s).contains(converted(substring));
  }

  @Override
  Differences.Anchor anchor() {
    return Differences.Anchor.ANYWHERE;
  }

  /** Matches a string that holds the substring. */
  public static Matcher<String> containsString(String substring) {
    return new StringContains(false, substring);
  }

  /** Matches a string that holds the substring in any case. */
  public static Matcher<String> containsStringIgnoringCase(String substring) {
    return new StringContains(true, substring);
  }
}
