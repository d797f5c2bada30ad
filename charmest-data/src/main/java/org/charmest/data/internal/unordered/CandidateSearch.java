package org.charmest.data.internal.unordered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the few actual items that each expected item could be the same as.
 *
 * <p>It is a range search by recursive partitioning, as in a k-d tree. The expected items are
 * grouped by the key that narrows the search most, and a group that is still large is split again
 * by another key. Each level takes O(k log k) time for k keys.
 */
final class CandidateSearch {

  /** Expected items, and all the actual items that any of them could be the same as. */
  @SuppressWarnings("ArrayRecordComponent") // Groups are never compared or printed.
  record Group(int[] expected, int[] actual) {}

  /** An expected item, and the slice of one path's sorted keys that holds its candidates. */
  private record Slice(int item, PathIndex index, int from, int to) {
    int size() {
      return to - from;
    }
  }

  /** Comparing with this many items costs less than another level. */
  private static final int FEW = 4;

  private static final int MAX_DEPTH = 64;

  private final SearchKeys keys;
  private final List<Group> groups = new ArrayList<>();

  private CandidateSearch(SearchKeys keys) {
    this.keys = keys;
  }

  /**
   * Puts each expected item into one group. Actual items are numbered on from the expected ones.
   */
  static List<Group> groups(SearchKeys keys, int expectedCount, int actualCount) {
    CandidateSearch search = new CandidateSearch(keys);
    search.split(
        IntStream.range(0, expectedCount).toArray(),
        IntStream.range(expectedCount, expectedCount + actualCount).toArray(),
        0);
    return search.groups;
  }

  private void split(int[] expected, int[] actual, int depth) {
    if (expected.length <= FEW || actual.length <= 2 * FEW || depth == MAX_DEPTH) {
      groups.add(new Group(expected, actual));
      return;
    }
    List<Slice> slices = slicesOf(expected, actual);
    int first = 0;
    while (first < slices.size()) {
      // Neighbouring slices of about one size share a group, which is at most twice as large.
      Slice head = slices.get(first);
      int to = head.to;
      int end = first + 1;
      while (end < slices.size() && joins(head, slices.get(end))) {
        to = Math.max(to, slices.get(end++).to);
      }
      int[] members = slices.subList(first, end).stream().mapToInt(Slice::item).toArray();
      int[] candidates = head.index.itemsBetween(head.from, to);
      if (candidates.length < actual.length) {
        split(members, candidates, depth + 1);
      } else {
        groups.add(new Group(members, candidates));
      }
      first = end;
    }
  }

  private static boolean joins(Slice head, Slice next) {
    return next.index == head.index
        && sizeClass(next) == sizeClass(head)
        && 4L * (next.from - head.from) <= head.size()
        && (next.from == head.from || next.from < head.to);
  }

  private static int sizeClass(Slice slice) {
    return Integer.numberOfLeadingZeros(slice.size());
  }

  /** The best slice for each expected item, in an order that brings neighbours together. */
  private List<Slice> slicesOf(int[] expected, int[] actual) {
    Map<Long, PathIndex> indexes = new HashMap<>();
    for (int item : actual) {
      for (int key = keys.start(item); key < keys.end(item); key++) {
        indexes
            .computeIfAbsent(keys.path(key), unused -> new PathIndex(indexes.size()))
            .add(keys.low(key), item);
      }
    }
    PathIndex empty = new PathIndex(-1);
    PathIndex everything = new PathIndex(-2);
    Arrays.stream(actual).forEach(item -> everything.add(0, item));
    List<Slice> slices = new ArrayList<>(expected.length);
    List<Integer> undecided = new ArrayList<>();
    for (int item : expected) {
      Slice small = null;
      for (int key = keys.start(item); key < keys.end(item) && small == null; key++) {
        Slice slice = slice(item, key, indexes.getOrDefault(keys.path(key), empty));
        slice.index.noteSearch(slice.size());
        small = slice.size() <= FEW ? slice : null;
      }
      if (small == null) {
        undecided.add(item);
      } else {
        slices.add(small);
      }
    }
    // The path that is best on average, and not for this item, keeps similar items together.
    for (int item : undecided) {
      Slice best = null;
      for (int key = keys.start(item); key < keys.end(item); key++) {
        PathIndex index = indexes.getOrDefault(keys.path(key), empty);
        if (best == null || index.meanSearch() <= best.index.meanSearch()) {
          Slice slice = slice(item, key, index);
          boolean narrows = slice.size() < actual.length || slice.size() < index.size();
          boolean better = best == null || index != best.index || slice.size() < best.size();
          best = narrows && better ? slice : best;
        }
      }
      slices.add(best == null ? new Slice(item, everything, 0, actual.length) : best);
    }
    slices.sort(
        Comparator.comparingInt((Slice slice) -> slice.index.id())
            .thenComparingInt(CandidateSearch::sizeClass)
            .thenComparingInt(Slice::from)
            .thenComparingInt(Slice::to));
    return slices;
  }

  private Slice slice(int item, int key, PathIndex index) {
    return new Slice(item, index, index.countBelow(keys.low(key)), index.countUpTo(keys.high(key)));
  }
}
