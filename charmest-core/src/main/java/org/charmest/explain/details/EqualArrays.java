package org.charmest.explain.details;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Two arrays of floating-point numbers that should have been equal. */
final class EqualArrays implements ComparedNumbers {
  /** Fewer numbers are read more quickly than a plot. */
  private static final int WORTH_PLOTTING = 8;

  private final Object[] expectedRows;
  private final Object[] actualRows;
  private final int width;
  private final boolean isMatrix;

  private EqualArrays(Object[] expectedRows, Object[] actualRows, boolean isMatrix) {
    this.expectedRows = expectedRows;
    this.actualRows = actualRows;
    this.width = Array.getLength(expectedRows[0]);
    this.isMatrix = isMatrix;
  }

  /** Null unless both are {@code double} or {@code float} vectors, or matrices, of one shape. */
  static @Nullable ComparedNumbers of(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null || expected.getClass() != actual.getClass()) {
      return null;
    }
    boolean isMatrix = expected instanceof double[][] || expected instanceof float[][];
    if (!isMatrix && !(expected instanceof double[] || expected instanceof float[])) {
      return null;
    }
    Object[] one = isMatrix ? (Object[]) expected : new Object[] {expected};
    Object[] other = isMatrix ? (Object[]) actual : new Object[] {actual};
    int width = one.length == 0 || one[0] == null ? 0 : Array.getLength(one[0]);
    long size = (long) width * one.length;
    boolean fits = size >= WORTH_PLOTTING && size <= Integer.MAX_VALUE;
    return fits && one.length == other.length && allHave(width, one) && allHave(width, other)
        ? new EqualArrays(one, other, isMatrix)
        : null;
  }

  private static boolean allHave(int width, Object[] rows) {
    return Arrays.stream(rows).allMatch(row -> row != null && Array.getLength(row) == width);
  }

  @Override
  public int size() {
    return width * expectedRows.length;
  }

  @Override
  public double expected(int index) {
    return at(expectedRows, index);
  }

  @Override
  public double actual(int index) {
    return at(actualRows, index);
  }

  @Override
  public boolean fails(int index) {
    return Double.compare(expected(index), actual(index)) != 0;
  }

  @Override
  public int columns() {
    return isMatrix ? width : 0;
  }

  private double at(Object[] rows, int index) {
    Object row = rows[index / width];
    // Through its text, or 0.1f would be shown as 0.10000000149011612.
    return row instanceof double[] doubles
        ? doubles[index % width]
        : Double.parseDouble(Float.toString(((float[]) row)[index % width]));
  }
}
