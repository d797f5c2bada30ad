package org.hamcrest.core;

import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Matcher;

/** Matches a string that starts with another. */
public class StringStartsWith extends SubstringMatcher {
  /** Wants this substring, in the same case. */
  public StringStartsWith(String substring) {
    this(false, substring);
  }

  /** Wants this substring. */
  public StringStartsWith(boolean ignoringCase, String substring) {
    super("starting with", ignoringCase, substring);
  }

  @Override
  protected boolean evalSubstringOf(String s) {
    return converted(s).startsWith(converted(substring));
  }

  @Override
  Differences.Anchor anchor() {
    return Differences.Anchor.START;
  }

  /** Matches a string that starts with the substring. */
  public static Matcher<String> startsWith(String substring) {
    return new StringStartsWith(false, substring);
  }

  /** Matches a string that starts with the substring in any case. */
  public static Matcher<String> startsWithIgnoringCase(String substring) {
    return new StringStartsWith(true, substring);
  }
}
