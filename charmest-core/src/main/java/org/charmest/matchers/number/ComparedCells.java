package org.charmest.matchers.number;

import org.charmest.explain.details.ComparedNumbers;

/** The cells of a vector or a matrix and those that were expected, for the page's plots. */
abstract class ComparedCells implements ComparedNumbers {

  private final NumberGrid actual;
  private final int width;

  ComparedCells(NumberGrid actual) {
    this.actual = actual;
    this.width = actual.columnCount();
  }

  abstract double expectedAt(int row, int column);

  abstract boolean failsAt(int row, int column);

  double toleranceAt(int row, int column) {
    return 0;
  }

  @Override
  public final int size() {
    return Math.multiplyExact(actual.rowCount(), width);
  }

  @Override
  public final int columns() {
    return actual.type() == double[][].class ? width : 0;
  }

  @Override
  public final double expected(int index) {
    return expectedAt(index / width, index % width);
  }

  @Override
  public final double actual(int index) {
    return actual.at(index / width, index % width);
  }

  @Override
  public final boolean fails(int index) {
    return failsAt(index / width, index % width);
  }

  @Override
  public final double tolerance(int index) {
    return toleranceAt(index / width, index % width);
  }
}
