package org.hamcrest.text;

import org.hamcrest.Matcher;

/**
 * The name that {@link IsEqualCompressingWhiteSpace} had in Hamcrest 1.3.
 *
 * @deprecated use {@link IsEqualCompressingWhiteSpace}
 */
@Deprecated
public class IsEqualIgnoringWhiteSpace extends IsEqualCompressingWhiteSpace {
  /** Wants this text. */
  public IsEqualIgnoringWhiteSpace(String string) {
    super(string);
  }

  /** The former name of {@link #stripSpaces}. */
  public String stripSpace(String toBeStripped) {
    return stripSpaces(toBeStripped);
  }

  /** Matches an equal string, with ends trimmed and each run of white space taken as one space. */
  public static Matcher<String> equalToIgnoringWhiteSpace(String expectedString) {
    return new IsEqualIgnoringWhiteSpace(expectedString);
  }
}
