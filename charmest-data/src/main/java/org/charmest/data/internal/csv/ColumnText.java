package org.charmest.data.internal.csv;

import java.util.Arrays;

/** The text of one column's cells, end to end: a string for each would take six times the heap. */
public final class ColumnText {

  /** Collects the cells of a column. */
  public static final class Builder {
    private final StringBuilder text = new StringBuilder(0);
    private int[] ends = new int[4];
    private int size;

    /** Adds the next row. */
    public void add(String field) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, size * 2);
      }
      ends[size++] = text.append(field).length();
    }

    boolean hasNoText() {
      return text.isEmpty();
    }

    /** The rows so far. */
    public ColumnText build() {
      return new ColumnText(text.toString(), Arrays.copyOf(ends, size));
    }
  }

  private final String text;
  private final int[] ends;

  private ColumnText(String text, int[] ends) {
    this.text = text;
    this.ends = ends;
  }

  /** The number of rows. */
  public int size() {
    return ends.length;
  }

  /** The text in a row, counted from 0. */
  public String get(int row) {
    return text.substring(start(row), ends[row]);
  }

  /** Whether a row holds the same text as a row of another column. */
  public boolean sameText(int row, ColumnText other, int otherRow) {
    int start = start(row);
    int length = ends[row] - start;
    int otherStart = other.start(otherRow);
    return length == other.ends[otherRow] - otherStart
        && text.regionMatches(start, other.text, otherStart, length);
  }

  private int start(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }
}
