package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import org.charmest.internal.print.Counts;
import org.hamcrest.Description;

/** Bounds the error by half a unit in the last of so many significant digits. */
public final class ApproxDigits<T> extends CellsMatcher<T> {

  private static final int DIGITS_IN_A_DOUBLE = 17;

  private final Object digits;
  private final NumberGrid bounds;

  /**
   * The digits are an {@code Integer}, or an {@code int[]} or {@code int[][]} with one per cell.
   */
  public ApproxDigits(T expected, Object digits) {
    super(NumberGrid.copyOf(expected, "expected value"));
    NumberGrid counts =
        this.expected
            .settings(widened(requireNonNull(digits, "digits")), "number of digits")
            .map(ApproxDigits::checked);
    this.digits =
        digits instanceof int[][] rows
            ? Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new)
            : digits instanceof int[] row ? row.clone() : digits;
    this.bounds = this.expected.map(counts, (value, count) -> bound(value, (int) count));
  }

  private static Object widened(Object digits) {
    if (digits instanceof int[][] rows) {
      return Arrays.stream(rows).map(row -> (double[]) widened(row)).toArray(double[][]::new);
    }
    return digits instanceof int[] row ? Arrays.stream(row).asDoubleStream().toArray() : digits;
  }

  private static double checked(double digits) {
    if (digits < 1 || digits > DIGITS_IN_A_DOUBLE) {
      throw new IllegalArgumentException(
          "the digits must number from 1 to 17, but were " + (int) digits);
    }
    return digits;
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
  boolean isCloseEnough(NumberGrid actual, int row, int column) {
    return actual.distance(expected, row, column) < bounds.at(row, column);
  }

  @Override
  double tolerance(NumberGrid actual, int row, int column) {
    return bounds.at(row, column);
  }

  @Override
  boolean isRelative() {
    return false;
  }

  @Override
  public void describeTo(Description description) {
    description.appendValue(expected.value()).appendText(" to ");
    if (digits instanceof Integer count) {
      description.appendText(Counts.of(count, "significant digit"));
    } else {
      description.appendValue(digits).appendText(" significant digits");
    }
  }
}
