package org.charmest.matchers.number;

import org.hamcrest.Description;

/** Requires a log relative error of at least so much. */
public final class MinLre<T> extends CellsMatcher<T> {

  private final NumberGrid minimums;

  /** The minimum is a {@code Double}, or an array of the expected shape with one per cell. */
  public MinLre(T expected, Object minimum) {
    super(NumberGrid.copyOf(expected, "expected value"));
    this.minimums = this.expected.settings(minimum, "least LRE").map(MinLre::checked);
  }

  private static double checked(double minimum) {
    if (minimum >= 0 && minimum <= 16) {
      return minimum;
    }
    throw new IllegalArgumentException(
        "the LRE must be from 0 to 16, that of equal values, but was " + minimum);
  }

  @Override
  boolean isCloseEnough(NumberGrid actual, int row, int column) {
    return actual.lre(expected, row, column) >= minimums.settingAt(row, column);
  }

  @Override
  double tolerance(NumberGrid actual, int row, int column) {
    return Math.pow(10, -minimums.settingAt(row, column));
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendValue(expected.value())
        .appendText(" with an LRE of at least ")
        .appendValue(minimums.value());
  }
}
