package org.hamcrest.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches a decimal within some distance of another, with no rounding. */
public class BigDecimalCloseTo extends TypeSafeMatcher<BigDecimal> {

  private final BigDecimal value;
  private final BigDecimal error;

  /** Allows this error on either side of the value. */
  public BigDecimalCloseTo(BigDecimal value, BigDecimal error) {
    super(BigDecimal.class);
    this.value = value;
    this.error = error;
  }

  @Override
  public boolean matchesSafely(BigDecimal item) {
    return excess(item).signum() <= 0;
  }

  @Override
  public void describeMismatchSafely(BigDecimal item, Description mismatchDescription) {
    BigDecimal distance = item.subtract(value, MathContext.DECIMAL128).abs();
    BigDecimal excess = distance.subtract(error, MathContext.DECIMAL128);
    if (excess.signum() <= 0 && !matchesSafely(item)) {
      excess = excess(item);
      distance =
          error.add(
              excess, new MathContext(item.precision() + value.precision() + error.precision()));
    }
    mismatchDescription
        .appendValue(item)
        .appendText(" differed by ")
        .appendValue(excess.stripTrailingZeros())
        .appendText(" more than delta ")
        .appendValue(error);
    Facts.of(mismatchDescription).detail("distance", distance.toString());
    FactCollector.addFacts(mismatchDescription, facts -> facts.measured(value, item));
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a numeric value within ")
        .appendValue(error)
        .appendText(" of ")
        .appendValue(value);
  }

  /** By how much the distance exceeds the error: rounded, but with the exact sign. */
  private BigDecimal excess(BigDecimal item) {
    BigDecimal[] terms = {item.max(value), item.min(value).negate(), error.negate()};
    Arrays.sort(terms, Comparator.comparing(BigDecimal::abs));
    // Written out, 1e999999999 - 1 would fill the heap. With these digits the two larger terms add
    // up exactly, unless they are so far apart that the smallest cannot change the sign.
    MathContext enough = new MathContext(terms[2].precision() + terms[1].precision() + 2);
    return terms[2].add(terms[1], enough).add(terms[0], MathContext.DECIMAL128);
  }

  /** Matches a decimal within the error of the operand, with no rounding. */
  public static Matcher<BigDecimal> closeTo(BigDecimal operand, BigDecimal error) {
    return new BigDecimalCloseTo(operand, error);
  }
}
