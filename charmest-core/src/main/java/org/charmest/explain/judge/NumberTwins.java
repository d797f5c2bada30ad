package org.charmest.explain.judge;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Two numbers that are unequal only because their classes differ, such as 42 and 42L. */
final class NumberTwins {

  /** Keeps a collection that holds itself from being followed for ever. */
  private static final int MAX_DEPTH = 4;

  private final Number actual;
  private final Number expected;

  private NumberTwins(Number actual, Number expected) {
    this.actual = actual;
    this.expected = expected;
  }

  /** The first such pair in two values, or in their collections and maps. Takes linear time. */
  static @Nullable NumberTwins find(Object actual, Object expected) {
    Set<Number> wanted = new LinkedHashSet<>();
    collect(expected, 0, wanted);
    if (wanted.isEmpty()) {
      return null;
    }
    Map<Object, Number> byValue = new HashMap<>();
    wanted.forEach(number -> byValue.putIfAbsent(valueOf(number), number));
    Set<Number> found = new LinkedHashSet<>();
    collect(actual, 0, found);
    for (Number number : found) {
      Number twin = wanted.contains(number) ? null : byValue.get(valueOf(number));
      if (twin != null && twin.getClass() != number.getClass()) {
        return new NumberTwins(number, twin);
      }
    }
    return null;
  }

  private static void collect(@Nullable Object value, int depth, Set<Number> numbers) {
    if (value instanceof Number number) {
      numbers.add(number);
    } else if (value instanceof Map<?, ?> map && depth < MAX_DEPTH) {
      collect(map.values(), depth, numbers);
    } else if (value instanceof Collection<?> items && depth < MAX_DEPTH) {
      items.forEach(item -> collect(item, depth + 1, numbers));
    }
  }

  private static Object valueOf(Number number) {
    try {
      return new BigDecimal(number.toString()).stripTrailingZeros();
    } catch (NumberFormatException notFinite) {
      return number.doubleValue();
    }
  }

  @Override
  public String toString() {
    return "the "
        + Values.typeName(actual)
        + " "
        + Values.brief(actual)
        + " and the "
        + Values.typeName(expected)
        + " "
        + Values.brief(expected)
        + " differ only in their class; numericallyEqualTo compares numbers of any class";
  }
}
