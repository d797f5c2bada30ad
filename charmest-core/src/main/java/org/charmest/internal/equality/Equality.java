package org.charmest.internal.equality;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The verdict of {@code equalTo}: the actual value's {@code equals}, and arrays by content. */
public final class Equality {
  private Equality() {}

  /** Compares with no identity shortcut, so an {@code equals} that is not reflexive shows. */
  public static boolean areEqual(@Nullable Object actual, @Nullable Object expected) {
    if (actual == null) {
      return expected == null;
    }
    if (expected != null && actual.getClass().isArray()) {
      return NestedEquality.ofArrays(actual, expected);
    }
    try {
      return actual.equals(expected);
    } catch (StackOverflowError tooDeep) {
      return NestedEquality.ofContainers(actual, expected, tooDeep);
    }
  }

  /**
   * Whether the value equals only values of its own class, symmetrically and with a hash code that
   * agrees. Among such values a hash look-up proves absence.
   */
  public static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Enum<?>
        || value instanceof Double
        || value instanceof Character
        || value instanceof Boolean
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Float
        || value instanceof UUID;
  }

  /** Whether all the values are {@linkplain #isPlain plain}. */
  public static boolean arePlain(@Nullable Object[] values) {
    for (Object value : values) {
      if (!isPlain(value)) {
        return false;
      }
    }
    return true;
  }
}
