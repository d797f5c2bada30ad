package org.charmest.explain.internal.difference;

import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Container.KeyedValue;
import org.jspecify.annotations.Nullable;

/** How values appear inside facts. */
final class Shown {

  static final Fact GAVE_UP = new Fact.Note("the rest is too large or too different to line up");

  private static final String ELLIPSIS = "…";

  /** An end of a text that is at most this long is shown rather than elided. */
  private static final int NOT_WORTH_ELIDING = 12;

  /** How many characters are shown before a difference, and from it on. */
  static final int BEFORE = 24;

  static final int AFTER = 36;

  private Shown() {}

  static String value(@Nullable Object value) {
    if (value instanceof KeyedValue entry) {
      return value(entry.key()) + "=" + value(entry.value());
    }
    return Values.brief(
        value instanceof ByteBuffer buffer ? ByteFacts.remaining(buffer) : FieldPrinter.of(value));
  }

  /** A value's class, or the interface by which users know a private class of the JDK. */
  static String type(Object value) {
    Class<?> type = value.getClass();
    if (Jdk.isPlatformClass(type) && !Modifier.isPublic(type.getModifiers())) {
      for (Class<?> known : List.of(List.class, Set.class, Map.class, Collection.class)) {
        if (known.isInstance(value)) {
          return known.getSimpleName();
        }
      }
    }
    return Values.typeName(value);
  }

  static Fact notCompared(Throwable thrown) {
    return new Fact.Note("the values could not be compared further: " + thrown(thrown));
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
    int from = offset - BEFORE <= NOT_WORTH_ELIDING ? 0 : offset - BEFORE;
    boolean endIsNear = text.length() - offset - AFTER <= NOT_WORTH_ELIDING;
    return quoted(text, from, endIsNear ? text.length() : offset + AFTER);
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
    return Texts.boundary(text, Math.max(0, Math.min(offset, text.length())));
  }
}
