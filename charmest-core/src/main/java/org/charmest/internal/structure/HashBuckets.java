package org.charmest.internal.structure;

import java.util.Arrays;
import java.util.List;

/** Groups the items of both sides by hash, with one O(n log n) sort, and visits group by group. */
final class HashBuckets {

  // A fingerprint in the high half and an index in the low half, so sorting groups the items.
  private final long[] expected;
  private final long[] actual;
  private int expectedStart;
  private int expectedEnd;
  private int actualStart;
  private int actualEnd;

  HashBuckets(Model model, ItemPlaces items) {
    expected = new long[items.expected().size()];
    actual = new long[items.actual().size()];
    try {
      sort(model, items.holder(), items.expected(), expected);
      sort(model, items.holder(), items.actual(), actual);
    } catch (RuntimeException noHash) {
      // An item with no hash could be the same as any other, so all go into one group.
      Arrays.setAll(expected, i -> i);
      Arrays.setAll(actual, i -> i);
    }
  }

  private static void sort(Model model, Place holder, List<?> items, long[] entries) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (long) model.fingerprint(items.get(i), holder) << Integer.SIZE | i;
    }
    Arrays.sort(entries);
  }

  /** Moves to the next group, and says whether there is one. */
  boolean advance() {
    expectedStart = expectedEnd;
    actualStart = actualEnd;
    long fingerprint =
        Math.min(fingerprint(expected, expectedStart), fingerprint(actual, actualStart));
    if (fingerprint == Long.MAX_VALUE) {
      return false;
    }
    while (fingerprint(expected, expectedEnd) == fingerprint) {
      expectedEnd++;
    }
    while (fingerprint(actual, actualEnd) == fingerprint) {
      actualEnd++;
    }
    return true;
  }

  private static long fingerprint(long[] entries, int at) {
    return at < entries.length ? entries[at] >> Integer.SIZE : Long.MAX_VALUE;
  }

  int expectedCount() {
    return expectedEnd - expectedStart;
  }

  int actualCount() {
    return actualEnd - actualStart;
  }

  int expectedIndex(int member) {
    return (int) expected[expectedStart + member];
  }

  int actualIndex(int member) {
    return (int) actual[actualStart + member];
  }
}
