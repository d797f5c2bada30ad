package org.charmest.matchers.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.number.LogRelativeError;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Numbers of any class, by their exact value. */
final class ExactNumbers {

  private ExactNumbers() {}

  /** The exact value, or null for NaN and the infinities. */
  static @Nullable BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return null;
    }
    // A Long, an AtomicLong or a LongAdder holds more digits than its doubleValue shows.
    long whole = number.longValue();
    if (number instanceof Double || number instanceof Float) {
      return new BigDecimal(value);
    }
    return (double) whole == value && whole != Long.MAX_VALUE
        ? BigDecimal.valueOf(whole)
        : fromText(number.toString(), value);
  }

  /** Another library's number may print more digits than a double or a long can hold. */
  private static BigDecimal fromText(String text, double value) {
    try {
      BigDecimal printed = new BigDecimal(text);
      boolean saysMore =
          printed.doubleValue() == value && printed.compareTo(BigDecimal.valueOf(value)) != 0;
      return saysMore ? printed : new BigDecimal(value);
    } catch (NumberFormatException notADecimal) {
      return new BigDecimal(value);
    }
  }

  /**
   * Orders by exact value, with the two zeros equal, and NaN equal to itself and above the rest.
   */
  static int compare(Number left, Number right) {
    BigDecimal exactLeft = exact(left);
    BigDecimal exactRight = exact(right);
    if (exactLeft != null && exactRight != null) {
      return exactLeft.compareTo(exactRight);
    }
    return Double.compare(
        exactLeft == null ? left.doubleValue() : 0, exactRight == null ? right.doubleValue() : 0);
  }

  /** Whether the number is finite, but too large for a double. */
  static boolean overflowsDouble(Number number) {
    return Double.isInfinite(number.doubleValue()) && exact(number) != null;
  }

  /** The nearest double, but zero only for zero, to which other rules apply. */
  static double toDouble(Number number) {
    double value = number.doubleValue();
    return value == 0 ? compare(number, 0) * Double.MIN_VALUE : value;
  }

  static boolean isNaN(@Nullable Object item) {
    return item instanceof Number number && Double.isNaN(number.doubleValue());
  }

  static double logRelativeError(Number actual, Number expected) {
    BigDecimal exactActual = exact(actual);
    BigDecimal exactExpected = exact(expected);
    return exactActual != null && exactExpected != null
        ? LogRelativeError.of(exactActual, exactExpected)
        : LogRelativeError.of(
            exactActual == null ? actual.doubleValue() : 0,
            exactExpected == null ? expected.doubleValue() : 0);
  }

  /** Passes a verdict on, having told the reporters the LRE if it is a match. */
  static boolean reported(boolean matched, Number actual, Number expected) {
    if (matched && AssertionState.wantsLre()) {
      AssertionState.passedWithLre(logRelativeError(actual, expected));
    }
    return matched;
  }

  /** Shows the LRE as a fact where facts are collected, and in the text elsewhere. */
  static void describeLre(double lre, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    if (facts.wanted()) {
      facts.add(new Fact.Measure(Fact.Measure.LRE, lre));
    } else {
      mismatch.appendText(" (LRE " + threeDecimals(lre) + ")");
    }
  }

  /** Adds the exact values of two unequal numbers that look the same, such as 0.1 and 0.1f. */
  static void showExactValuesIfAlike(Number actual, Number expected, Description mismatch) {
    if (actual.toString().equals(expected.toString())
        || actual.doubleValue() == expected.doubleValue()) {
      Fact values = new Fact.Difference(exactly(expected), exactly(actual));
      Facts.of(mismatch).add(new Fact.Group("exact values", List.of(values)));
    }
  }

  private static String exactly(Number number) {
    BigDecimal exact = exact(number);
    return (exact == null ? number : exact).toString();
  }

  static String threeDecimals(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
