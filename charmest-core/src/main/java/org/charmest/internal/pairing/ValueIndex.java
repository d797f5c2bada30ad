package org.charmest.internal.pairing;

import java.util.Objects;
import org.charmest.internal.equality.Equality;
import org.jspecify.annotations.Nullable;

/**
 * Finds values by hash code. A hit is checked with {@code equalTo}'s own comparison, so it is
 * proof; a miss proves absence only among {@linkplain Equality#isPlain plain} values.
 */
public final class ValueIndex {
  /** Up to this many values a sparse table fits the cache, and most misses take one probe. */
  private static final int SMALL = 1024;

  private static final int EMPTY = 0;
  private static final int ALL_TAKEN = -1;

  private final @Nullable Object[] values;

  // A slot for each group of equal values: its hash code in the high half and, in the low half, the
  // position of its first untaken value plus one. So a probe reads no value that cannot be equal.
  private final long[] slots;

  // The low half that follows each position. Made at the first duplicate.
  private int @Nullable [] nextEqual;

  // A hashCode that throws or overflows ends the search, and leaves all to plain comparison.
  private boolean metUnhashable;

  /** Indexes the values, which must not change afterwards. */
  public ValueIndex(@Nullable Object[] values) {
    this.values = values;
    this.slots = new long[1 + values.length * (values.length <= SMALL ? 8 : 2)];
    try {
      int[] hashes = hashesOf(values);
      for (int position = values.length - 1; position >= 0; position--) {
        add(position, hashes[position]);
      }
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      metUnhashable = true;
    }
  }

  /**
   * Removes the first value that the item equals and returns its position, or {@link Pairing#NONE}.
   */
  public int take(@Nullable Object item) {
    try {
      return metUnhashable ? Pairing.NONE : take(item, Objects.hashCode(item));
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      metUnhashable = true;
      return Pairing.NONE;
    }
  }

  private int take(@Nullable Object item, int hash) {
    int slot = slotOf(item, hash);
    if (slots[slot] == EMPTY) {
      return Pairing.NONE;
    }
    int position = (int) slots[slot] - 1;
    int next = nextEqual == null ? EMPTY : nextEqual[position];
    fill(slot, hash, next == EMPTY ? ALL_TAKEN : next);
    return position;
  }

  /** Takes a value for each item in turn. */
  int[] takeEach(@Nullable Object[] items) {
    int[] partners = Pairing.unpaired(items.length);
    try {
      int[] hashes = hashesOf(items);
      for (int i = 0; i < items.length && !metUnhashable; i++) {
        partners[i] = take(items[i], hashes[i]);
      }
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      metUnhashable = true;
    }
    return partners;
  }

  // In a pass of their own, the reads of scattered values overlap.
  static int[] hashesOf(@Nullable Object[] values) {
    int[] hashes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      hashes[i] = Objects.hashCode(values[i]);
    }
    return hashes;
  }

  private void add(int position, int hash) {
    int slot = slotOf(values[position], hash);
    if (slots[slot] != EMPTY) {
      if (nextEqual == null) {
        nextEqual = new int[values.length];
      }
      nextEqual[position] = (int) slots[slot];
    }
    fill(slot, hash, position + 1);
  }

  /** The slot whose first untaken value the item equals, or else an empty one. */
  private int slotOf(@Nullable Object item, int hash) {
    int slot = (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * slots.length) >>> Integer.SIZE);
    for (long entry = slots[slot]; entry != EMPTY; entry = slots[slot]) {
      if ((int) (entry >>> Integer.SIZE) == hash
          && (int) entry != ALL_TAKEN
          && Equality.areEqual(item, values[(int) entry - 1])) {
        break;
      }
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  private void fill(int slot, int hash, int lowHalf) {
    slots[slot] = (long) hash << Integer.SIZE | Integer.toUnsignedLong(lowHalf);
  }
}
