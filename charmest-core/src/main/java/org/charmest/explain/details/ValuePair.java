package org.charmest.explain.details;

import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/**
 * Two values as text, for the page to lay out and compare.
 *
 * @param expected what the matcher wanted
 * @param actual what it got
 * @param format what kind of text both are
 * @param cut whether they were too long, so that these are the parts around their first difference
 */
public record ValuePair(String expected, String actual, Format format, boolean cut) {
  /** About the most characters that are kept of one value. */
  public static final int LIMIT = 1_000_000;

  /** What kind of text a value is. */
  public enum Format {
    /** A string as it stands. */
    TEXT,
    /** A JSON document, in which the order of keys does not count. */
    JSON,
    /** Any other value, as the printer writes it. */
    PRINTED
  }

  /** Two strings as they stand, and any other values printed. */
  public static ValuePair of(@Nullable Object expected, @Nullable Object actual) {
    return expected instanceof String one && actual instanceof String other
        ? ofTexts(one, other, Format.TEXT)
        : ofTexts(Values.brief(expected, LIMIT), Values.brief(actual, LIMIT), Format.PRINTED);
  }

  /** Two texts of a known format. */
  public static ValuePair ofTexts(String expected, String actual, Format format) {
    // The printer goes a little past its width, and then says itself what it left out.
    if (format == Format.PRINTED || Math.max(expected.length(), actual.length()) <= LIMIT) {
      return new ValuePair(expected, actual, format, false);
    }
    int from =
        Texts.boundary(expected, Math.max(0, Texts.commonPrefix(expected, actual) - LIMIT / 2));
    // Both lose the same end, as a cut at one length would show a difference that is not there.
    int end = Math.max(0, Math.min(expected.length(), actual.length()) - from - LIMIT * 9 / 10);
    return new ValuePair(part(expected, from, end), part(actual, from, end), format, true);
  }

  private static String part(String text, int from, int end) {
    return Texts.head(text.substring(from, Texts.boundary(text, text.length() - end)), LIMIT);
  }
}
