package org.charmest.data.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.charmest.data.internal.value.CellValues;
import org.jspecify.annotations.Nullable;

/**
 * The rows of two tables, seen through the columns that count. Where a method takes a row of either
 * table, the actual rows are numbered on from the expected ones.
 */
public record Rows(List<ColumnPair> columns, int expectedCount, int actualCount) {

  /** Whether the tables agree row by row. */
  public boolean sameInOrder() {
    if (expectedCount != actualCount) {
      return false;
    }
    for (int row = 0; row < expectedCount; row++) {
      if (!same(row, row)) {
        return false;
      }
    }
    return true;
  }

  boolean same(int expectedRow, int actualRow) {
    for (ColumnPair column : columns) {
      if (!column.same(expectedRow, actualRow)) {
        return false;
      }
    }
    return true;
  }

  int cellsInCommon(int expectedRow, int actualRow) {
    return (int) columns.stream().filter(column -> column.same(expectedRow, actualRow)).count();
  }

  /** Whether a reader would call one row a changed form of the other. */
  boolean similar(int expectedRow, int actualRow) {
    return 2 * cellsInCommon(expectedRow, actualRow) >= columns.size();
  }

  @Nullable Object cell(ColumnPair column, int eitherRow) {
    return eitherRow < expectedCount
        ? column.expected().apply(eitherRow)
        : column.actual().apply(eitherRow - expectedCount);
  }

  /** A hash for each row of either table. Rows that agree have the same one. */
  long[] hashes() {
    long[] hashes = new long[expectedCount + actualCount];
    for (ColumnPair column : columns) {
      for (int row = 0; row < hashes.length; row++) {
        hashes[row] = CellValues.hash(hashes[row], column.exactPart(cell(column, row)));
      }
    }
    return hashes;
  }

  /**
   * Sorts the rows of both tables into groups that are equal but for tolerances and placeholders.
   * Rows ascend within a group, so its expected rows come first.
   */
  public List<int[]> groups() {
    long[] hashes = hashes();
    int[] slots = new int[Integer.highestOneBit(hashes.length + 1) * 4];
    Arrays.fill(slots, -1);
    int[] firstOfGroup = new int[hashes.length];
    int[] sizes = new int[hashes.length];
    for (int row = 0; row < hashes.length; row++) {
      int slot = (int) hashes[row] & (slots.length - 1);
      while (slots[slot] >= 0
          && (hashes[slots[slot]] != hashes[row] || !sameExactParts(slots[slot], row))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] < 0 ? row : slots[slot];
      firstOfGroup[row] = slots[slot];
      sizes[slots[slot]]++;
    }
    return collect(firstOfGroup, sizes);
  }

  private static List<int[]> collect(int[] firstOfGroup, int[] roomLeft) {
    List<int[]> groups = new ArrayList<>();
    int[] indexOfGroup = new int[firstOfGroup.length];
    for (int row = 0; row < firstOfGroup.length; row++) {
      int first = firstOfGroup[row];
      if (first == row) {
        indexOfGroup[row] = groups.size();
        groups.add(new int[roomLeft[row]]);
      }
      int[] group = groups.get(indexOfGroup[first]);
      group[group.length - roomLeft[first]--] = row;
    }
    return groups;
  }

  private boolean sameExactParts(int one, int other) {
    boolean across = one < expectedCount && other >= expectedCount;
    for (ColumnPair column : columns) {
      if (across && column.spelledAlike().test(one, other - expectedCount)) {
        continue;
      }
      Object part = column.exactPart(cell(column, one));
      if (!CellValues.areEqual(part, column.exactPart(cell(column, other)))) {
        return false;
      }
    }
    return true;
  }

  /** How many of a group's rows are expected ones. */
  int expectedIn(int[] group) {
    int count = 0;
    for (int row : group) {
      count += row < expectedCount ? 1 : 0;
    }
    return count;
  }
}
