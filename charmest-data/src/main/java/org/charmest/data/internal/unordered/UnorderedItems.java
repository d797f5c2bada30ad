package org.charmest.data.internal.unordered;

/** Two lists to pair. Where a method takes any item, the actual ones follow the expected ones. */
public interface UnorderedItems {

  /** The length of the expected list. */
  int expectedCount();

  /** The length of the actual list. */
  int actualCount();

  /** Whether these two may be paired. Each is counted from 0 in its own list. */
  boolean same(int expected, int actual);

  /** A hash that identical items share. Items with other hashes may still be the same. */
  long hash(int item);

  /** True only if two expected items are surely the same as the very same actual ones. */
  default boolean areTwins(int expected, int otherExpected) {
    return false;
  }

  /** Whether items with different hashes are never the same, which spares the search. */
  default boolean needsEqualHashes() {
    return false;
  }

  /** Adds the keys of an item. */
  void addKeys(int item, SearchKeys keys);
}
