package org.charmest.data.internal.unordered;

import java.util.Arrays;

/** The keys that actual items have at one path. They are sorted when they are first searched. */
final class PathIndex {

  private final int id;
  private long[] keys = new long[2];
  private int[] items = new int[2];
  private int size;
  private boolean sorted;
  private boolean anyItemRepeats;
  private long searches;
  private long found;

  PathIndex(int id) {
    this.id = id;
  }

  int id() {
    return id;
  }

  int size() {
    return size;
  }

  void add(long key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    anyItemRepeats |= size > 0 && items[size - 1] == item;
    keys[size] = key;
    items[size++] = item;
  }

  void noteSearch(int results) {
    searches++;
    found += results;
  }

  /** How many keys a search here finds on average. */
  double meanSearch() {
    return (double) found / (double) Math.max(1, searches);
  }

  int countUpTo(long key) {
    return key == Long.MAX_VALUE ? size : countBelow(key + 1);
  }

  int countBelow(long key) {
    sort();
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items with a key in this slice, each once, in the order of their keys. */
  int[] itemsBetween(int from, int to) {
    int[] slice = Arrays.copyOfRange(items, from, to);
    return anyItemRepeats ? Arrays.stream(slice).distinct().toArray() : slice;
  }

  /** Sorts the keys alone, which needs no boxing, and then puts each item beside its key. */
  private void sort() {
    if (sorted) {
      return;
    }
    sorted = true;
    long[] unsortedKeys = keys;
    int[] unsortedItems = items;
    keys = Arrays.copyOf(keys, size);
    Arrays.sort(keys);
    items = new int[size];
    int[] placed = new int[size];
    for (int i = 0; i < size; i++) {
      int first = countBelow(unsortedKeys[i]);
      items[first + placed[first]++] = unsortedItems[i];
    }
  }
}
