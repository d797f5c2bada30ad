package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How far apart two numbers may lie, decided exactly and in decimal: 0.4 is within 0.1 of 0.3. */
public final class Tolerance {

  // An exact difference of 1e999999999 and 1 would not fit in memory. Rounded away from zero to
  // more digits than the bound has, it lies on the same side of the bound as the exact one.
  private static final MathContext OUTWARDS = new MathContext(20, RoundingMode.UP);

  private final BigDecimal bound;

  /** Rejects a bound that is negative or not finite. */
  public Tolerance(double bound) {
    if (!Double.isFinite(bound) || bound < 0) {
      throw new IllegalArgumentException("a tolerance must be finite and not negative: " + bound);
    }
    this.bound = Numbers.decimalOf(bound);
  }

  /** Whether the numbers differ by no more than the bound. */
  public boolean allows(BigDecimal one, BigDecimal other) {
    return one.subtract(other, OUTWARDS).abs().compareTo(bound) <= 0;
  }

  @Override
  public String toString() {
    return Numbers.print(bound.stripTrailingZeros());
  }
}
