package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.jspecify.annotations.Nullable;

/** A number, a vector or a matrix, seen as rows of cells. */
final class NumberGrid {

  private final Class<?> type;
  private final double[][] rows;

  /** The value of a lone number that has more digits than a double holds. */
  private final @Nullable BigDecimal precise;

  private NumberGrid(Class<?> type, double[][] rows, @Nullable BigDecimal precise) {
    this.type = type;
    this.rows = rows;
    this.precise = precise;
  }

  /** A view of a {@code Number}, {@code double[]} or {@code double[][]}. */
  static NumberGrid of(Object value) {
    if (value instanceof double[][] matrix) {
      return new NumberGrid(double[][].class, matrix, null);
    }
    if (value instanceof double[] vector) {
      return new NumberGrid(double[].class, new double[][] {vector}, null);
    }
    Number number = (Number) value;
    double nearest = ExactNumbers.toDouble(number);
    boolean lossless =
        number instanceof Double
            || number instanceof Integer
            || ExactNumbers.compare(number, nearest) == 0;
    return new NumberGrid(
        Number.class, new double[][] {{nearest}}, lossless ? null : ExactNumbers.exact(number));
  }

  /** A copy of a factory's argument, which must be rectangular and within the range of double. */
  static NumberGrid copyOf(Object argument, String name) {
    NumberGrid cells = of(requireNonNull(argument, name));
    if (argument instanceof Number number) {
      Arguments.require(
          !ExactNumbers.overflowsDouble(number), "the " + name + " is beyond the range of double");
      return cells;
    }
    Arguments.require(cells.isRectangular(), "the " + name + " is " + cells.shape());
    return cells.map(DoubleUnaryOperator.identity());
  }

  /** A copy of one setting for all cells of this grid, or of one for each of them. */
  NumberGrid settings(Object argument, String name) {
    NumberGrid settings = copyOf(argument, name);
    Arguments.require(
        settings.type == Number.class || settings.hasShapeOf(this),
        "the " + name + " is " + settings.shape() + " but the expected value is " + shape());
    return settings;
  }

  /** The cell of a result of {@link #settings}, where a lone number stands for every cell. */
  double settingAt(int row, int column) {
    return type == Number.class ? rows[0][0] : rows[row][column];
  }

  /** Combines each cell with its setting. */
  NumberGrid map(NumberGrid settings, DoubleBinaryOperator operator) {
    NumberGrid mapped = map(DoubleUnaryOperator.identity());
    for (int row = 0; row < rowCount(); row++) {
      for (int column = 0; column < columnCount(); column++) {
        mapped.rows[row][column] =
            operator.applyAsDouble(at(row, column), settings.settingAt(row, column));
      }
    }
    return mapped;
  }

  NumberGrid map(DoubleUnaryOperator operator) {
    double[][] mapped = new double[rows.length][];
    Arrays.setAll(mapped, row -> Arrays.stream(rows[row]).map(operator).toArray());
    return new NumberGrid(type, mapped, null);
  }

  Class<?> type() {
    return type;
  }

  /** The cells in the form that they came in. */
  Object value() {
    if (type == Number.class) {
      return precise == null ? (Object) rows[0][0] : precise;
    }
    return type == double[].class ? rows[0] : rows;
  }

  int rowCount() {
    return rows.length;
  }

  int columnCount() {
    return rows.length == 0 ? 0 : rows[0].length;
  }

  double at(int row, int column) {
    return rows[row][column];
  }

  /** How far a finite cell lies from the other's: zero only if they are equal. */
  double distance(NumberGrid other, int row, int column) {
    if (precise == null && other.precise == null) {
      return Math.abs(at(row, column) - other.at(row, column));
    }
    return ExactNumbers.toDouble(exact().subtract(other.exact(), MathContext.DECIMAL128).abs());
  }

  /** The log relative error of a cell against the expected one. */
  double lre(NumberGrid expected, int row, int column) {
    return precise == null && expected.precise == null
        ? LogRelativeError.of(at(row, column), expected.at(row, column))
        : ExactNumbers.logRelativeError((Number) value(), (Number) expected.value());
  }

  private BigDecimal exact() {
    return precise == null ? new BigDecimal(rows[0][0]) : precise;
  }

  String position(int row, int column) {
    return (type == double[][].class ? "[" + row + "]" : "") + "[" + column + "]";
  }

  boolean isRectangular() {
    return firstOddRow() < 0;
  }

  /** Whether these cells line up with rectangular ones. All empty matrices do. */
  boolean hasShapeOf(NumberGrid other) {
    return isRectangular()
        && columnCount() == other.columnCount()
        && (columnCount() == 0 || rowCount() == other.rowCount());
  }

  String shape() {
    int odd = firstOddRow();
    if (odd < 0) {
      return type == double[][].class
          ? "a " + rowCount() + "x" + columnCount() + " matrix"
          : "an array of " + Counts.of(columnCount(), "number");
    }
    return rows[odd] == null
        ? "ragged: row " + odd + " is null"
        : "ragged: row "
            + odd
            + " has "
            + Counts.of(rows[odd].length, "cell")
            + " and row 0 has "
            + Counts.of(columnCount());
  }

  private int firstOddRow() {
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] == null || rows[row].length != rows[0].length) {
        return row;
      }
    }
    return -1;
  }
}
