package org.charmest.data.internal.rows;

import org.charmest.internal.diff.Alignment;
import org.charmest.internal.diff.Change;
import org.charmest.internal.diff.SequenceDiff;

/**
 * Lines up the rows of two tables in order, so that one inserted row is one difference. It uses
 * {@link SequenceDiff}, with a bound that keeps the work linear in the number of rows.
 */
public final class OrderedRowPairing {

  /**
   * Telling whether rows are similar reads every cell, so it gets less work than the first diff.
   */
  private static final long SIMILARITY_WORK = 200_000;

  private final Rows rows;
  private final RowPairs pairs;
  private long workLeft = SIMILARITY_WORK;

  private OrderedRowPairing(Rows rows) {
    this.rows = rows;
    this.pairs = new RowPairs(rows);
  }

  /** Pairs the rows that agree, and between them those that are similar. */
  public static RowPairs pair(Rows rows) {
    long[] hashes = rows.hashes();
    int offset = rows.expectedCount();
    // A collision could only misalign rows: each pair is compared in full when it is reported.
    boolean exact = rows.columns().stream().noneMatch(ColumnPair::isLoose);
    OrderedRowPairing aligner = new OrderedRowPairing(rows);
    Alignment alignment =
        SequenceDiff.align(
            rows.expectedCount(),
            rows.actualCount(),
            (e, a) -> hashes[e] == hashes[offset + a] && (exact || rows.same(e, a)),
            exact ? 32L * hashes.length + 1_000_000 : 2L * hashes.length + 1_000_000);
    aligner.pairAround(alignment, new Change(0, offset, 0, rows.actualCount()), true);
    return aligner.pairs;
  }

  /** Pairs the rows of a block that lie outside the alignment's changes, then looks into those. */
  private void pairAround(Alignment alignment, Change block, boolean trySimilar) {
    int expected = block.expectedStart();
    int actual = block.actualStart();
    for (Change relative : alignment.changes()) {
      Change change =
          new Change(
              block.expectedStart() + relative.expectedStart(),
              block.expectedStart() + relative.expectedEnd(),
              block.actualStart() + relative.actualStart(),
              block.actualStart() + relative.actualEnd());
      pairByPosition(expected, actual, change.expectedStart() - expected);
      if (trySimilar) {
        pairSimilar(change);
      } else if (change.expectedLength() == change.actualLength() || !alignment.complete()) {
        int length = Math.min(change.expectedLength(), change.actualLength());
        pairByPosition(change.expectedStart(), change.actualStart(), length);
      }
      expected = change.expectedEnd();
      actual = change.actualEnd();
    }
    pairByPosition(expected, actual, block.expectedEnd() - expected);
  }

  private void pairSimilar(Change block) {
    Alignment alignment =
        SequenceDiff.align(
            block.expectedLength(),
            block.actualLength(),
            (e, a) -> {
              workLeft--;
              return rows.similar(block.expectedStart() + e, block.actualStart() + a);
            },
            Math.max(workLeft, 4L * Math.min(block.size(), 100)));
    pairAround(alignment, block, false);
  }

  private void pairByPosition(int expectedStart, int actualStart, int length) {
    for (int i = 0; i < length; i++) {
      pairs.pair(expectedStart + i, actualStart + i);
    }
  }
}
