package org.charmest.matchers.number;

import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** Compares a number, vector or matrix cell by cell; a subclass says how close is close enough. */
abstract class CellsMatcher<T> extends TypedMatcher<T> {

  final NumberGrid expected;

  CellsMatcher(NumberGrid expected) {
    super(expected.type());
    this.expected = expected;
  }

  /** Decides on a finite cell that differs from the expected one, which is finite too. */
  abstract boolean isCloseEnough(NumberGrid actual, int row, int column);

  /** The error that a cell must stay within. The page plots it. */
  abstract double tolerance(NumberGrid actual, int row, int column);

  /** Whether the tolerance is a share of the expected value, wherever neither side is zero. */
  boolean isRelative() {
    return true;
  }

  @Override
  protected final boolean nullIsMismatch() {
    return expected.type() == Number.class;
  }

  @Override
  protected final boolean matchesSafely(T item) {
    NumberGrid actual = NumberGrid.of(item);
    if (!actual.isRectangular()
        || (item instanceof Number number && ExactNumbers.overflowsDouble(number))) {
      return cannotJudge(item);
    }
    if (!actual.hasShapeOf(expected)) {
      return false;
    }
    for (int row = 0; row < actual.rowCount(); row++) {
      for (int column = 0; column < actual.columnCount(); column++) {
        if (!cellMatches(actual, row, column)) {
          return false;
        }
      }
    }
    if (AssertionState.wantsLre()) {
      reportLre(actual);
    }
    return true;
  }

  private void reportLre(NumberGrid actual) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < actual.rowCount(); row++) {
      for (int column = 0; column < actual.columnCount(); column++) {
        lowest = Math.min(lowest, actual.lre(expected, row, column));
      }
    }
    AssertionState.passedWithLre(lowest);
  }

  private boolean cellMatches(NumberGrid actual, int row, int column) {
    double found = actual.at(row, column);
    double wanted = expected.at(row, column);
    if (Double.isFinite(found) && Double.isFinite(wanted)) {
      return actual.distance(expected, row, column) == 0 || isCloseEnough(actual, row, column);
    }
    return Double.compare(found, wanted) == 0;
  }

  @Override
  protected final void describeMismatchSafely(T item, Description mismatch) {
    NumberGrid actual = NumberGrid.of(item);
    if (item instanceof Number number) {
      mismatch.appendText("was ").appendValue(number);
      mismatch.appendText(
          ExactNumbers.overflowsDouble(number) ? ", which is beyond the range of double" : "");
      ExactNumbers.describeLre(actual.lre(expected, 0, 0), mismatch);
    } else if (!actual.hasShapeOf(expected)) {
      mismatch.appendText("was " + actual.shape());
      mismatch.appendText(actual.isRectangular() ? ", not " + expected.shape() : "");
    } else {
      differences(actual).describeTo(mismatch, compared(actual));
    }
  }

  private ComparedCells compared(NumberGrid actual) {
    return new ComparedCells(actual) {
      @Override
      double expectedAt(int row, int column) {
        return expected.at(row, column);
      }

      @Override
      boolean failsAt(int row, int column) {
        return !cellMatches(actual, row, column);
      }

      @Override
      double toleranceAt(int row, int column) {
        return CellsMatcher.this.tolerance(actual, row, column);
      }

      @Override
      public boolean isRelative() {
        return CellsMatcher.this.isRelative();
      }
    };
  }

  private CellDifferences differences(NumberGrid actual) {
    CellDifferences differences = new CellDifferences(actual);
    for (int row = 0; row < actual.rowCount(); row++) {
      for (int column = 0; column < actual.columnCount(); column++) {
        if (!cellMatches(actual, row, column)) {
          differences.add(row, column, expected.at(row, column));
        }
      }
    }
    return differences;
  }
}
