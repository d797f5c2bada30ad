package org.charmest.matchers.number;

import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** Requires a log relative error of at least so much. */
public final class MinLre<T> extends CellsMatcher<T> {

  private final double minimum;

  public MinLre(T expected, double minimum) {
    super(Cells.copyOf(expected, "expected value"));
    Arguments.require(
        minimum >= 0 && minimum <= 16,
        "the LRE must be from 0 to 16, that of equal values, but was " + minimum);
    this.minimum = minimum;
  }

  @Override
  boolean isCloseEnough(Cells actual, int row, int column) {
    return actual.lre(expected, row, column) >= minimum;
  }

  @Override
  double tolerance(Cells actual, int row, int column) {
    return Math.pow(10, -minimum);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendValue(expected.value())
        .appendText(" with an LRE of at least ")
        .appendValue(minimum);
  }
}
