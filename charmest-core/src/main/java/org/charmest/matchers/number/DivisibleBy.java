package org.charmest.matchers.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Whole numbers of any class and size that a divisor goes into. */
public final class DivisibleBy extends TypedMatcher<Number> {

  private final long divisor;

  public DivisibleBy(long divisor) {
    super(Number.class);
    Arguments.require(divisor != 0, "the divisor is zero");
    this.divisor = divisor;
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Number item) {
    return BigInteger.ZERO.equals(remainder(item));
  }

  /**
   * The remainder with the item's sign, as {@code %} gives it, or null if the item is not whole.
   */
  private @Nullable BigInteger remainder(Number item) {
    BigDecimal exact = ExactNumbers.exact(item);
    if (exact == null) {
      return null;
    }
    BigDecimal value = exact.scale() > 0 ? exact.stripTrailingZeros() : exact;
    if (value.scale() > 0) {
      return null;
    }
    // Reducing the power of ten first spares writing out a number such as 1e999999999.
    BigInteger modulus = BigInteger.valueOf(divisor).abs();
    BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(value.scale()).negate(), modulus);
    return value.unscaledValue().multiply(power).remainder(modulus);
  }

  @Override
  protected void describeMismatchSafely(Number item, Description mismatch) {
    BigInteger remainder = remainder(item);
    mismatch
        .appendText("was ")
        .appendValue(item)
        .appendText(
            remainder == null ? ", which is not a whole number" : ", which leaves " + remainder);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a number divisible by " + divisor);
  }
}
