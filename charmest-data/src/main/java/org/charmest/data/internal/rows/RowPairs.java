package org.charmest.data.internal.rows;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.pairing.Pairing;

/** Which actual row stands for each expected one. The rows of a pair may differ. */
public final class RowPairs {

  static final int NONE = Pairing.NONE;

  private final int[] partners;
  private final BitSet pairedActual = new BitSet();
  private final BitSet repeatedKeys = new BitSet();
  private final Rows rows;

  RowPairs(Rows rows) {
    this.rows = rows;
    this.partners = Pairing.unpaired(rows.expectedCount());
  }

  /** Pairs the rows that have the same key, which is all that {@code keys} sees of them. */
  public static RowPairs byKey(Rows rows, Rows keys) {
    RowPairs pairs = new RowPairs(rows);
    for (int[] group : keys.groups()) {
      int firstActual = keys.expectedIn(group);
      if (firstActual == group.length) {
        continue;
      }
      // Of several rows with one key, the right one is paired and the others are the surplus.
      int chosen = group[firstActual] - rows.expectedCount();
      for (int i = firstActual + 1; i < group.length; i++) {
        int other = group[i] - rows.expectedCount();
        boolean better =
            firstActual > 0 && rows.same(group[0], other) && !rows.same(group[0], chosen);
        pairs.repeatedKeys.set(better ? chosen : other);
        chosen = better ? other : chosen;
      }
      if (firstActual > 0) {
        pairs.pair(group[0], chosen);
      }
    }
    return pairs;
  }

  /** Whether every row of both tables is in a pair that agrees. */
  public boolean allAgree() {
    if (rows.expectedCount() != rows.actualCount() || Pairing.firstUnpaired(partners) != NONE) {
      return false;
    }
    // Partners lie anywhere, and one column at a time stays in the processor's cache.
    for (ColumnPair column : rows.columns()) {
      for (int row = 0; row < partners.length; row++) {
        if (!column.same(row, partners[row])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The lowest log relative error among the paired numbers that have a tolerance. */
  public OptionalDouble lowestLre() {
    DoubleSummaryStatistics lres = new DoubleSummaryStatistics();
    for (ColumnPair column : rows.columns()) {
      for (int row = 0; row < partners.length && column.tolerance().coversNumbers(); row++) {
        if (partners[row] != NONE
            && column.expected().apply(row) instanceof BigDecimal expected
            && column.actual().apply(partners[row]) instanceof BigDecimal actual) {
          lres.accept(LogRelativeError.of(actual, expected));
        }
      }
    }
    return lres.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(lres.getMin());
  }

  Rows rows() {
    return rows;
  }

  void pair(int expectedRow, int actualRow) {
    partners[expectedRow] = actualRow;
    pairedActual.set(actualRow);
  }

  int partnerOf(int expectedRow) {
    return partners[expectedRow];
  }

  boolean isPaired(int actualRow) {
    return pairedActual.get(actualRow);
  }

  boolean repeatsKey(int actualRow) {
    return repeatedKeys.get(actualRow);
  }
}
