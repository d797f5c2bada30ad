package org.charmest.explain.internal.difference;

import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Container.KeyedValue;
import org.jspecify.annotations.Nullable;

/** How values appear inside facts. */
final class Shown {

  private static final String ELLIPSIS = "…";

  /** How many characters are shown before a difference, and from it on. */
  static final int BEFORE = 24;
  static final int AFTER = 36;

  private Shown() {}

  static String value(@Nullable Object value) {
    if (value instanceof KeyedValue entry) {
      return value(entry.key()) + "=" + value(entry.value());
    }
    return Values.brief(value);
  }

  static String thrown(Throwable thrown) {
    return Values.brief(thrown);
  }

  /** Whether {@link #around} shows a text whole, wherever the difference is. */
  static boolean isShort(String text) {
    return text.length() <= AFTER;
  }

  /** The quoted text around an offset, with an ellipsis where more of it follows or precedes. */
  static String around(String text, int offset) {
    return quoted(text, offset - BEFORE, offset + AFTER);
  }

  /** As {@link #around}, without quotes. */
  static String excerpt(String text, int offset) {
    return excerpt(text, offset - BEFORE, offset + AFTER);
  }

  /** The text between two offsets, which may lie outside it. */
  static String excerpt(String text, int from, int to) {
    int start = boundary(text, from);
    int end = boundary(text, to);
    return elided(text.substring(start, end), start > 0, end < text.length());
  }

  private static String elided(String part, boolean before, boolean after) {
    return (before ? ELLIPSIS : "") + part + (after ? ELLIPSIS : "");
  }

  /** The quoted text between two offsets, which may lie outside it. */
  static String quoted(String text, int from, int to) {
    int start = boundary(text, from);
    int end = boundary(text, to);
    String part = Values.brief(text.substring(start, end), Integer.MAX_VALUE);
    return elided(part, start > 0, end < text.length());
  }

  /** The nearest offset in the text, at or before this one, that splits no surrogate pair. */
  static int boundary(String text, int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    boolean splits =
        at > 0
            && at < text.length()
            && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    return splits ? at - 1 : at;
  }
}
