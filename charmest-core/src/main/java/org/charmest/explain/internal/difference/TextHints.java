package org.charmest.explain.internal.difference;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import org.charmest.internal.print.Escapes;
import org.jspecify.annotations.Nullable;

/** Recognises texts that differ only in a way that readers overlook. */
final class TextHints {

  /** The longest differing stretch that is normalized, which can take quadratic time. */
  private static final int MAX_NORMALIZED = 20_000;

  /** Enough common text around that stretch to hold the letters that its accents belong to. */
  private static final int MARGIN = 8;

  private TextHints() {}

  /** What alone sets two different texts apart, such as "case", or null. */
  static @Nullable String slightDifference(String expected, String actual) {
    if (expected.equals(actual)) {
      return null;
    }
    if (expected.equalsIgnoreCase(actual)) {
      return "case";
    }
    if (equalWithout(TextHints::isSpace, expected, actual)) {
      return kindOfWhiteSpace(expected, actual);
    }
    if (equalWithout(c -> !isSpace(c) && Escapes.isInvisible(c), expected, actual)) {
      return "invisible characters";
    }
    return equalNormalized(expected, actual) ? "Unicode normalization" : null;
  }

  static boolean isSpace(int codePoint) {
    return Character.isWhitespace(codePoint) || Character.isSpaceChar(codePoint);
  }

  private static String kindOfWhiteSpace(String expected, String actual) {
    if (equalWithout(c -> c == '\r', expected, actual)) {
      return "line ends";
    }
    int offset = TextFacts.firstDifference(expected, actual);
    boolean trailing =
        skip(TextHints::isSpace, expected, offset) == expected.length()
            && skip(TextHints::isSpace, actual, offset) == actual.length();
    return trailing ? "trailing white space" : "white space";
  }

  private static boolean equalWithout(IntPredicate skipped, String one, String other) {
    int i = skip(skipped, one, 0);
    int j = skip(skipped, other, 0);
    while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
      i = skip(skipped, one, i + 1);
      j = skip(skipped, other, j + 1);
    }
    return i == one.length() && j == other.length();
  }

  private static int skip(IntPredicate skipped, String text, int from) {
    int at = from;
    while (at < text.length()
        && Shown.boundary(text, at) == at
        && skipped.test(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  private static boolean equalNormalized(String one, String other) {
    int start = Math.max(0, TextFacts.firstDifference(one, other) - MARGIN);
    int suffix = 0;
    while (suffix < Math.min(one.length(), other.length()) - start
        && one.charAt(one.length() - 1 - suffix) == other.charAt(other.length() - 1 - suffix)) {
      suffix++;
    }
    suffix = Math.max(0, suffix - MARGIN);
    if (Math.max(one.length(), other.length()) - suffix - start > MAX_NORMALIZED) {
      return false;
    }
    return composed(one.substring(start, one.length() - suffix))
        .equals(composed(other.substring(start, other.length() - suffix)));
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
