package org.charmest.internal.pairing;

import org.jspecify.annotations.Nullable;

/**
 * Pairs items with equal values by hashing. Large inputs are split by hash code into batches that
 * fit the processor's cache: in one table, each of a million items would wait for main memory.
 */
public final class EqualPairs {
  private static final int BATCH_SIZE = 16_384;

  private EqualPairs() {}

  /** Pairs each item with the first equal value still free, as far as hashing finds one. */
  public static int[] of(@Nullable Object[] items, @Nullable Object[] values) {
    return of(items, values, 1 + values.length / BATCH_SIZE);
  }

  static int[] of(@Nullable Object[] items, @Nullable Object[] values, int batches) {
    if (batches == 1) {
      return new ValueIndex(values).takeEach(items);
    }
    int[] partners = Pairing.unpaired(items.length);
    Batch[] itemBatches;
    Batch[] valueBatches;
    try {
      itemBatches = split(items, batches);
      valueBatches = split(values, batches);
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      return partners;
    }
    for (int batch = 0; batch < batches; batch++) {
      int[] found = of(itemBatches[batch].members, valueBatches[batch].members, 1);
      for (int i = 0; i < found.length; i++) {
        if (found[i] != Pairing.NONE) {
          partners[itemBatches[batch].positions[i]] = valueBatches[batch].positions[found[i]];
        }
      }
    }
    return partners;
  }

  /** Keeps the order within each batch. */
  private static Batch[] split(@Nullable Object[] all, int count) {
    int[] batchOf = ValueIndex.hashesOf(all);
    int[] sizes = new int[count];
    for (int i = 0; i < all.length; i++) {
      // Another multiplier than the index's, or a batch would crowd into one part of its table.
      batchOf[i] =
          (int) ((Integer.toUnsignedLong(batchOf[i] * 0x85EBCA6B) * count) >>> Integer.SIZE);
      sizes[batchOf[i]]++;
    }
    Batch[] batches = new Batch[count];
    for (int batch = 0; batch < count; batch++) {
      batches[batch] = new Batch(sizes[batch]);
    }
    for (int i = 0; i < all.length; i++) {
      batches[batchOf[i]].add(all[i], i);
    }
    return batches;
  }

  private static final class Batch {
    final @Nullable Object[] members;
    final int[] positions;
    private int filled;

    Batch(int size) {
      members = new Object[size];
      positions = new int[size];
    }

    void add(@Nullable Object member, int position) {
      members[filled] = member;
      positions[filled++] = position;
    }
  }
}
