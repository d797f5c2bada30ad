package org.charmest.internal.print;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** Prints values. Nothing here throws, whatever their {@code toString} does. */
public final class Values {
  private static final int BRIEF_DEPTH = 8;
  private static final int WHOLE_DEPTH = 1_000;

  private static final int LAST_ITEMS = 500;

  private Values() {}

  /** Prints a value for a fact: strings quoted, invisible characters escaped, long ones cut. */
  public static String brief(@Nullable Object value) {
    return brief(value, Limits.valueWidth());
  }

  /** Prints a value for a fact, in about {@code width} characters. */
  public static String brief(@Nullable Object value, int width) {
    int depth = width == Integer.MAX_VALUE ? WHOLE_DEPTH : BRIEF_DEPTH;
    return new Printer(width, depth, true).print(value).text();
  }

  /** Prints what {@code toString} would, in about {@code width} characters. */
  public static String abridged(Object value, int width) {
    return new Printer(width, BRIEF_DEPTH, false).print(value).text();
  }

  /**
   * What {@code toString} returns. A container of over {@code limit} characters loses its middle.
   */
  public static String withEnd(Object value, int limit) {
    PrintedShape shape = PrintedShape.of(value);
    String text = shape == PrintedShape.LEAF ? leafText(value) : whole(value, limit);
    if (text != null) {
      return text;
    }
    String start = abridged(value, limit);
    if (shape != PrintedShape.COLLECTION && shape != PrintedShape.MAP) {
      return start;
    }
    Collection<?> items = value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value;
    try {
      Object[] last =
          items.stream().skip(Math.max(0, items.size() - LAST_ITEMS)).limit(LAST_ITEMS).toArray();
      String end = whole(Arrays.asList(last), limit);
      return end == null
          ? start
          : start.substring(0, start.length() - 1)
              + ", ending with "
              + end.substring(1, end.length() - 1)
              + start.charAt(start.length() - 1);
    } catch (RuntimeException unreadable) {
      return start;
    }
  }

  /** What {@code toString} returns, or null if that is longer than {@code limit} or endless. */
  public static @Nullable String whole(Object value, int limit) {
    String text;
    if (PrintedShape.of(value) == PrintedShape.LEAF) {
      text = leafText(value);
    } else {
      // Measured first, as a large container's toString would fill the heap.
      Printer measured = new Printer(limit, WHOLE_DEPTH, false).print(value);
      if (measured.wasCut()) {
        return null;
      }
      text = ownText(value, measured.text());
    }
    return text.length() <= limit ? text : null;
  }

  /** A short name for the value's class, such as {@code Long} or {@code int[]}. */
  public static String typeName(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }

  /** The class name and hash code, which stand in for a {@code toString} that throws. */
  public static String identity(Object value) {
    int hash;
    try {
      hash = value.hashCode();
    } catch (Throwable unusable) {
      hash = System.identityHashCode(value);
    }
    return value.getClass().getName() + "@" + Integer.toHexString(hash);
  }

  static String leafText(Object value) {
    try {
      return String.valueOf(value.toString());
    } catch (Throwable unprintable) {
      return identity(value);
    }
  }

  private static String ownText(Object container, String ifCyclic) {
    try {
      return String.valueOf(container.toString());
    } catch (StackOverflowError cyclic) {
      return ifCyclic;
    } catch (Throwable unprintable) {
      return identity(container);
    }
  }
}
