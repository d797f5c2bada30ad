package org.charmest.matchers.number;

import java.util.Arrays;
import java.util.function.Function;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;

/**
 * Matchers of one aspect of a matrix. A ragged array is not a matrix, so none of them can judge it.
 */
public final class Matrices {

  private Matrices() {}

  public static Matcher<double[][]> withRows(Object count) {
    return aspect("row count", NumberGrid::rowCount, Arguments.asCount(count));
  }

  public static Matcher<double[][]> withColumns(Object count) {
    return aspect("column count", NumberGrid::columnCount, Arguments.asCount(count));
  }

  public static Matcher<double[][]> withDiagonal(Object expected) {
    return aspect("diagonal", Matrices::diagonal, expected);
  }

  private static double[] diagonal(NumberGrid cells) {
    double[] diagonal = new double[Math.min(cells.rowCount(), cells.columnCount())];
    Arrays.setAll(diagonal, i -> cells.at(i, i));
    return diagonal;
  }

  private static Matcher<double[][]> aspect(
      String name, Function<NumberGrid, Object> getter, Object expected) {
    return DerivedMatcher.ofPart(
        double[][].class,
        "a matrix with " + name + " ",
        name,
        matrix -> {
          NumberGrid cells = NumberGrid.of(matrix);
          return cells.isRectangular()
              ? Reading.of(getter.apply(cells))
              : Reading.unreadable(mismatch -> mismatch.appendText("was " + cells.shape()));
        },
        expected);
  }
}
