package org.charmest.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The log relative error (LRE): roughly, how many leading digits two numbers share.
 *
 * <p>It is {@code -log10(|actual - expected| / |expected|)}, 16 for equal values, and {@code
 * -log10} of the other's magnitude where one is zero.
 */
public final class LogRelativeError {

  private static final double OF_EQUAL_VALUES = 16;

  private LogRelativeError() {}

  /**
   * The LRE of two doubles. NaN equals NaN here, and gives NaN against anything else; an infinity
   * gives negative infinity against anything but itself.
   */
  public static double of(double actual, double expected) {
    if (actual == expected || (Double.isNaN(actual) && Double.isNaN(expected))) {
      return OF_EQUAL_VALUES;
    }
    if (Double.isNaN(actual) || Double.isNaN(expected)) {
      return Double.NaN;
    }
    if (Double.isInfinite(actual) || Double.isInfinite(expected)) {
      return Double.NEGATIVE_INFINITY;
    }
    double error = Math.abs(actual - expected);
    if (actual != 0 && expected != 0) {
      error /= Math.abs(expected);
    }
    return Double.isInfinite(error)
        ? of(new BigDecimal(actual), new BigDecimal(expected))
        : negated(Math.log10(error));
  }

  /** The LRE of two decimals, which passes 16 where they share more digits than a double holds. */
  public static double of(BigDecimal actual, BigDecimal expected) {
    if (actual.compareTo(expected) == 0) {
      return OF_EQUAL_VALUES;
    }
    // Rounding the difference keeps it small when the exponents lie far apart.
    double logError = log10(actual.subtract(expected, MathContext.DECIMAL128));
    boolean relative = actual.signum() != 0 && expected.signum() != 0;
    return negated(relative ? logError - log10(expected) : logError);
  }

  /** The LRE of two numbers of any class, by their digits where they are finite. */
  public static double ofNumbers(Number actual, Number expected) {
    try {
      return of(new BigDecimal(actual.toString()), new BigDecimal(expected.toString()));
    } catch (NumberFormatException notFinite) {
      return of(actual.doubleValue(), expected.doubleValue());
    }
  }

  private static double log10(BigDecimal value) {
    BigDecimal rounded = value.abs(MathContext.DECIMAL128).stripTrailingZeros();
    return Math.log10(rounded.unscaledValue().doubleValue()) - rounded.scale();
  }

  /** Unary minus would give -0.0, which prints as "-0.000". */
  private static double negated(double value) {
    return 0.0 - value;
  }
}
