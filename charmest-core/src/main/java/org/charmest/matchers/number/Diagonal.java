package org.charmest.matchers.number;

import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** A square matrix that is zero off its diagonal. */
public final class Diagonal extends TypedMatcher<double[][]> {

  public Diagonal() {
    super(double[][].class);
  }

  @Override
  protected boolean matchesSafely(double[][] item) {
    NumberGrid cells = NumberGrid.of(item);
    return cells.isRectangular()
        ? isSquare(cells) && offDiagonal(cells).isEmpty()
        : cannotJudge(item);
  }

  private static boolean isSquare(NumberGrid cells) {
    return cells.isRectangular()
        && (cells.rowCount() == cells.columnCount() || cells.columnCount() == 0);
  }

  private static CellDifferences offDiagonal(NumberGrid cells) {
    CellDifferences differences = new CellDifferences(cells);
    for (int row = 0; row < cells.rowCount(); row++) {
      for (int column = 0; column < cells.columnCount(); column++) {
        if (row != column && cells.at(row, column) != 0) {
          differences.add(row, column, 0);
        }
      }
    }
    return differences;
  }

  private static ComparedCells comparedWithItsDiagonal(NumberGrid cells) {
    return new ComparedCells(cells) {
      @Override
      double expectedAt(int row, int column) {
        return row == column ? cells.at(row, column) : 0;
      }

      @Override
      boolean failsAt(int row, int column) {
        return row != column && cells.at(row, column) != 0;
      }
    };
  }

  @Override
  protected void describeMismatchSafely(double[][] item, Description mismatch) {
    NumberGrid cells = NumberGrid.of(item);
    if (isSquare(cells)) {
      offDiagonal(cells).describeTo(mismatch, comparedWithItsDiagonal(cells));
    } else {
      mismatch.appendText("was " + cells.shape());
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a square matrix with zeros off its diagonal");
  }
}
