package org.charmest.matchers.number;

import java.math.BigDecimal;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** Bounds the error by half a unit in the last of so many significant digits. */
public final class ApproxDigits<T> extends CellsMatcher<T> {

  private static final int DIGITS_IN_A_DOUBLE = 17;

  private final int digits;
  private final Cells bounds;

  public ApproxDigits(T expected, int digits) {
    super(Cells.copyOf(expected, "expected value"));
    Arguments.require(
        digits >= 1 && digits <= DIGITS_IN_A_DOUBLE,
        "the digits must number from 1 to 17, but were " + digits);
    this.digits = digits;
    this.bounds = this.expected.map(value -> bound(value, digits));
  }

  private static double bound(double expected, int digits) {
    int exponent = 0;
    if (expected != 0 && Double.isFinite(expected)) {
      // Math.log10 rounds up to the next whole number just under a power of ten.
      exponent = (int) Math.floor(Math.log10(Math.abs(expected)));
      exponent -= Math.abs(expected) < decimal(1, exponent) ? 1 : 0;
    }
    return decimal(5, exponent - digits);
  }

  private static double decimal(int digit, int exponent) {
    return BigDecimal.valueOf(digit, -exponent).doubleValue();
  }

  @Override
  boolean isCloseEnough(Cells actual, int row, int column) {
    return actual.distance(expected, row, column) < bounds.at(row, column);
  }

  @Override
  double tolerance(Cells actual, int row, int column) {
    return bounds.at(row, column);
  }

  @Override
  boolean isRelative() {
    return false;
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendValue(expected.value())
        .appendText(" to " + Counts.of(digits, "significant digit"));
  }
}
