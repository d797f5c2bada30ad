package org.charmest.internal.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Aligns two sequences in time linear in their length.
 *
 * <p>Up to {@value #EDITS_PER_ROUND} insertions and deletions, the result is a shortest edit script
 * (Myers' greedy search). Past that, the search keeps the path that got furthest and starts afresh
 * from there, and it steps over a long changed block by looking for a run of same items beyond it.
 * It gives up when it finds none, or when its work passes the bound.
 */
public final class SequenceDiff {

  /** Says whether two items are the same. It need not be an equivalence. */
  @FunctionalInterface
  public interface Same {
    /** Compares the items at these indexes. */
    boolean test(int expectedIndex, int actualIndex);
  }

  /** The most edits for which the script is sure to be the shortest. */
  public static final int EDITS_PER_ROUND = 512;

  /** A round's work grows with the square of its edits, so later rounds try this few first. */
  private static final int EDITS_PER_QUICK_ROUND = 64;

  private static final long BASE_WORK = 1_000_000;
  private static final long WORK_PER_ITEM = 32;

  /** A round that pairs fewer items than this has met a long block, and paired them by chance. */
  private static final int MIN_PAIRS_PER_ROUND = 32;

  private static final int ANCHOR_LENGTH = 8;
  private static final int UNREACHED = -1;

  private final Same same;
  private final List<Change> changes = new ArrayList<>();
  private long workLeft;

  private SequenceDiff(Same same, long workBound) {
    this.same = same;
    this.workLeft = workBound;
  }

  /** Aligns sequences of these lengths, in about a million comparisons plus 32 for each item. */
  public static Alignment align(int expectedLength, int actualLength, Same same) {
    long workBound = BASE_WORK + WORK_PER_ITEM * ((long) expectedLength + actualLength);
    return align(expectedLength, actualLength, same, workBound);
  }

  /**
   * Aligns sequences of these lengths, in about {@code workBound} comparisons beyond those of the
   * common prefix and suffix.
   */
  public static Alignment align(int expectedLength, int actualLength, Same same, long workBound) {
    SequenceDiff diff = new SequenceDiff(same, workBound);
    boolean complete = diff.align(new Change(0, expectedLength, 0, actualLength));
    return new Alignment(Collections.unmodifiableList(diff.changes), complete);
  }

  private boolean align(Change region) {
    Change rest = withoutSuffix(withoutPrefix(region));
    for (boolean first = true;
        rest.expectedLength() > 0 && rest.actualLength() > 0;
        first = false) {
      Change next = first ? null : searchRound(rest, EDITS_PER_QUICK_ROUND);
      if (next == null) {
        next = searchRound(rest, EDITS_PER_ROUND);
      }
      if (next == null) {
        next = stepOverBlock(rest);
      }
      if (next == null) {
        add(rest);
        return false;
      }
      rest = withoutPrefix(next);
    }
    add(rest);
    return true;
  }

  private Change withoutPrefix(Change region) {
    int x = region.expectedStart();
    int y = region.actualStart();
    int length = runLength(x, y, Math.min(region.expectedLength(), region.actualLength()));
    return from(region, x + length, y + length);
  }

  private Change withoutSuffix(Change region) {
    int x = region.expectedEnd();
    int y = region.actualEnd();
    while (x > region.expectedStart() && y > region.actualStart() && same.test(x - 1, y - 1)) {
      x--;
      y--;
    }
    return new Change(region.expectedStart(), x, region.actualStart(), y);
  }

  private int runLength(int x, int y, int limit) {
    int length = 0;
    while (length < limit && same.test(x + length, y + length)) {
      length++;
    }
    return length;
  }

  private int chargedRunLength(int x, int y, int limit) {
    int length = runLength(x, y, limit);
    workLeft -= length + 1;
    return length;
  }

  private static Change from(Change region, int x, int y) {
    return new Change(x, region.expectedEnd(), y, region.actualEnd());
  }

  /**
   * Adds the changes along the best path and returns what lies beyond it, or null if no path is
   * worth keeping. {@code rows.get(d)[i]} is how many expected items the furthest path with {@code
   * d} edits, {@code i} of them deletions, has passed.
   */
  private @Nullable Change searchRound(Change region, int maxEdits) {
    int width = region.expectedLength();
    int height = region.actualLength();
    List<int[]> rows = new ArrayList<>();
    rows.add(new int[] {0});
    int bestEdits = 0;
    int bestDeletions = 0;
    int bestPairs = 0;
    for (int edits = 1; edits <= maxEdits && workLeft > 0; edits++) {
      int[] previous = rows.get(edits - 1);
      int[] row = new int[edits + 1];
      rows.add(row);
      for (int deletions = 0; deletions <= edits; deletions++) {
        int x = afterEdit(previous, deletions);
        int y = x - deletions + (edits - deletions);
        if (x == UNREACHED || x > width || y > height) {
          row[deletions] = UNREACHED;
          continue;
        }
        int limit = Math.min(width - x, height - y);
        int run = chargedRunLength(region.expectedStart() + x, region.actualStart() + y, limit);
        row[deletions] = x + run;
        if (x + run == width && y + run == height) {
          return follow(region, rows, edits, deletions);
        }
        int pairs = x + run - deletions;
        if (pairs > bestPairs) {
          bestPairs = pairs;
          bestEdits = edits;
          bestDeletions = deletions;
        }
      }
    }
    return bestPairs < MIN_PAIRS_PER_ROUND ? null : follow(region, rows, bestEdits, bestDeletions);
  }

  private static boolean endsInDeletion(int[] previous, int deletions) {
    return deletions > 0
        && previous[deletions - 1] != UNREACHED
        && (deletions == previous.length || previous[deletions - 1] >= previous[deletions]);
  }

  private static int afterEdit(int[] previous, int deletions) {
    if (endsInDeletion(previous, deletions)) {
      return previous[deletions - 1] + 1;
    }
    return deletions < previous.length ? previous[deletions] : UNREACHED;
  }

  private Change follow(Change region, List<int[]> rows, int edits, int deletions) {
    int[] deletionsAt = new int[edits + 1];
    deletionsAt[edits] = deletions;
    for (int d = edits; d > 0; d--) {
      boolean deleted = endsInDeletion(rows.get(d - 1), deletionsAt[d]);
      deletionsAt[d - 1] = deletionsAt[d] - (deleted ? 1 : 0);
    }
    for (int d = 0; ; d++) {
      int passed = rows.get(d)[deletionsAt[d]];
      int x = region.expectedStart() + passed;
      int y = region.actualStart() + passed + d - 2 * deletionsAt[d];
      if (d == edits) {
        return from(region, x, y);
      }
      boolean deleted = deletionsAt[d + 1] > deletionsAt[d];
      add(deleted ? new Change(x, x + 1, y, y) : new Change(x, x, y, y + 1));
    }
  }

  /** Looks ever further for the end of an inserted, a deleted or a replaced block. */
  private @Nullable Change stepOverBlock(Change region) {
    for (long reach = EDITS_PER_ROUND; reach / 2 < region.size(); reach *= 2) {
      int far = (int) Math.min(reach, region.size());
      Change rest = findAnchor(region, 0, true, far);
      if (rest == null) {
        rest = findAnchor(region, 0, false, far);
      }
      if (rest == null) {
        rest = findAnchor(region, far / 2, true, far);
      }
      if (rest != null) {
        int x = rest.expectedStart();
        int y = rest.actualStart();
        align(new Change(region.expectedStart(), x, region.actualStart(), y));
        return rest;
      }
    }
    return null;
  }

  /**
   * Skips some expected items, steps along one sequence, and returns the region from the first run
   * of same items on.
   */
  private @Nullable Change findAnchor(Change region, int skipped, boolean alongActual, int steps) {
    int x = region.expectedStart() + skipped;
    int y = region.actualStart();
    int lastX = region.expectedEnd() - ANCHOR_LENGTH;
    int lastY = region.actualEnd() - ANCHOR_LENGTH;
    for (int step = 0; step < steps && x <= lastX && y <= lastY && workLeft > 0; step++) {
      if (chargedRunLength(x, y, ANCHOR_LENGTH) == ANCHOR_LENGTH) {
        return from(region, x, y);
      }
      x += alongActual ? 0 : 1;
      y += alongActual ? 1 : 0;
    }
    return null;
  }

  private void add(Change change) {
    if (change.size() == 0) {
      return;
    }
    int last = changes.size() - 1;
    if (last >= 0 && changes.get(last).expectedEnd() == change.expectedStart()) {
      Change before = changes.get(last);
      changes.set(last, from(change, before.expectedStart(), before.actualStart()));
    } else {
      changes.add(change);
    }
  }
}
