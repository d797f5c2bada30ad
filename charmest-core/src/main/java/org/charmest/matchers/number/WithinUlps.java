package org.charmest.matchers.number;

import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** Bounds how many representable values apart two floats or two doubles lie. */
public final class WithinUlps<T extends Number> extends TypedMatcher<T> {

  private final T expected;
  private final long ulps;

  /** Takes a {@code Double} or a {@code Float}. */
  public WithinUlps(T expected, long ulps) {
    super(expected.getClass());
    Arguments.require(ulps >= 0, "the number of ULPs must not be negative, but was " + ulps);
    this.expected = expected;
    this.ulps = ulps;
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(T item) {
    boolean near =
        bothFinite(item) ? Long.compareUnsigned(distance(item), ulps) <= 0 : item.equals(expected);
    return ExactNumbers.reported(near, item, expected);
  }

  private boolean bothFinite(T item) {
    return Double.isFinite(item.doubleValue()) && Double.isFinite(expected.doubleValue());
  }

  /** Unsigned, as the doubles furthest apart are more than 2^63 steps from each other. */
  private long distance(T item) {
    long from = stepsFromZero(item);
    long to = stepsFromZero(expected);
    return Math.max(from, to) - Math.min(from, to);
  }

  private static long stepsFromZero(Number number) {
    long steps =
        number instanceof Float
            ? Float.floatToIntBits(Math.abs(number.floatValue()))
            : Double.doubleToLongBits(Math.abs(number.doubleValue()));
    return number.doubleValue() < 0 ? -steps : steps;
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    mismatch.appendText("was ").appendValue(item);
    if (bothFinite(item)) {
      long distance = distance(item);
      mismatch.appendText(
          ", which is "
              + (distance < 0
                  ? Long.toUnsignedString(distance) + " ULPs"
                  : Counts.of(distance, "ULP"))
              + " away");
    }
    ExactNumbers.describeLre(ExactNumbers.logRelativeError(item, expected), mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a number within " + Counts.of(ulps, "ULP") + " of ")
        .appendValue(expected);
  }
}
