package org.charmest.matchers.structure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Date;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/** Compares values whose state cannot be taken apart, such as numbers and dates. */
final class WholeValues {

  /** Keeps a difference of far-apart exponents short, and never makes it smaller. */
  private static final MathContext ROUNDING_UP = new MathContext(34, RoundingMode.UP);

  private WholeValues() {}

  /** The tolerance is for numbers, and negative if there is none. */
  static Shape compare(Object expected, Object actual, double tolerance) {
    if (areEqual(expected, actual)) {
      return Shape.SAME;
    }
    if (expected.getClass() != actual.getClass()) {
      return Shape.DIFFERENT;
    }
    if (expected instanceof Number) {
      return compareNumbers(expected, actual, tolerance);
    }
    return Equality.isPlain(expected) || canTellApart(expected)
        ? Shape.DIFFERENT
        : new Shape.Undecided(
            new Unreadable(
                "these are two instances of "
                    + expected.getClass().getName()
                    + ", whose state cannot be read; ignore them, or give a rule for the type"));
  }

  /** Whether two values are like 42 and 42L. */
  static boolean areSameNumberOfOtherClass(@Nullable Object expected, @Nullable Object actual) {
    return expected instanceof Number one
        && actual instanceof Number other
        && one.getClass() != other.getClass()
        && one.doubleValue() == other.doubleValue();
  }

  private static boolean areEqual(Object expected, Object actual) {
    if (expected instanceof Date one && actual instanceof Date other) {
      return instant(one).equals(instant(other));
    }
    if (expected.getClass() != actual.getClass()) {
      return expected.equals(actual) && actual.equals(expected);
    }
    return Equality.areEqual(actual, expected)
        && (Equality.isPlain(expected) || inheritedOrderAgrees(expected, actual));
  }

  /** A {@code Timestamp} has nanoseconds, and the other dates of JDBC refuse {@code toInstant}. */
  @SuppressWarnings("JavaUtilDate") // Users' values.
  private static Instant instant(Date date) {
    return ClassState.jdkBase(date.getClass()).getName().equals("java.sql.Timestamp")
        ? date.toInstant()
        : Instant.ofEpochMilli(date.getTime());
  }

  /** A subclass of {@code File}, say, may have an {@code equals} that leaves out the path. */
  @SuppressWarnings("unchecked") // The values are of one class.
  private static boolean inheritedOrderAgrees(Object expected, Object actual) {
    Class<?> type = expected.getClass();
    return Jdk.isPlatformClass(type)
        || !Comparable.class.isAssignableFrom(ClassState.jdkBase(type))
        || ((Comparable<Object>) expected).compareTo(actual) == 0;
  }

  /** Whether two instances differ if {@code equals} says so. For some, identity is all there is. */
  private static boolean canTellApart(Object value) {
    Class<?> type = value.getClass();
    return ClassState.equalsOwner(type) != Object.class
        || type.isArray()
        || type == Object.class
        || value instanceof Class<?>
        || value instanceof Thread
        || value instanceof ClassLoader;
  }

  private static Shape compareNumbers(Object expected, Object actual, double tolerance) {
    BigDecimal one = tolerance < 0 ? null : decimal(expected);
    BigDecimal other = tolerance < 0 ? null : decimal(actual);
    if (one == null || other == null) {
      return Shape.DIFFERENT;
    }
    BigDecimal distance = one.subtract(other, ROUNDING_UP).abs();
    return distance.compareTo(BigDecimal.valueOf(tolerance)) <= 0
        ? Shape.SAME
        : new Shape.Different(new Reason.TooFar(distance.doubleValue(), tolerance), Shape.SAME);
  }

  /** A number as it prints, so that 1.1 is within 0.1 of 1.0. Null if it is not a finite number. */
  private static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString())
          : null;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    return value instanceof Number number && Equality.isPlain(number)
        ? BigDecimal.valueOf(number.longValue())
        : null;
  }
}
