package org.charmest.internal.pairing;

import java.util.Objects;
import org.charmest.internal.equality.Equality;
import org.jspecify.annotations.Nullable;

/**
 * Finds values by hash code. A hit is checked with {@code equalTo}'s own comparison, so it is
 * proof; a miss proves absence only among {@linkplain Equality#isPlain plain} values.
 */
public final class ValueIndex {
  private final @Nullable Object[] values;
  private final int shift;

  // Positions are stored plus one, so that a new array holds none.
  private final int[] firstInBucket;
  private final int[] nextDistinct;
  private final int[] nextEqual;
  private final int[] firstUntaken;

  // A hashCode that throws or overflows ends the search, and leaves all to plain comparison.
  private boolean metUnhashable;

  /** Indexes the values, which must not change afterwards. */
  public ValueIndex(@Nullable Object[] values) {
    this.values = values;
    this.shift = Integer.numberOfLeadingZeros(Math.max(1, values.length));
    this.firstInBucket = new int[1 << (Integer.SIZE - shift)];
    this.nextDistinct = new int[values.length];
    this.nextEqual = new int[values.length];
    this.firstUntaken = new int[values.length];
    for (int position = values.length - 1; position >= 0 && !metUnhashable; position--) {
      add(position);
    }
  }

  /** Pairs each item with the first equal value still free, as far as hashing finds one. */
  public static int[] pair(@Nullable Object[] items, @Nullable Object[] values) {
    ValueIndex index = new ValueIndex(values);
    int[] partners = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      partners[i] = index.take(items[i]);
    }
    return partners;
  }

  /**
   * Removes the first value that the item equals and returns its position, or {@link Pairing#NONE}.
   */
  public int take(@Nullable Object item) {
    if (metUnhashable) {
      return Pairing.NONE;
    }
    try {
      int group = groupOf(item, bucketOf(item));
      int position = group == Pairing.NONE ? Pairing.NONE : firstUntaken[group] - 1;
      if (position == Pairing.NONE
          || (position != group && !Equality.areEqual(item, values[position]))) {
        return Pairing.NONE;
      }
      firstUntaken[group] = nextEqual[position];
      return position;
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      metUnhashable = true;
      return Pairing.NONE;
    }
  }

  private void add(int position) {
    int bucket;
    int group;
    try {
      bucket = bucketOf(values[position]);
      group = groupOf(values[position], bucket);
    } catch (RuntimeException | StackOverflowError | AssertionError unhashable) {
      metUnhashable = true;
      return;
    }
    if (group == Pairing.NONE) {
      group = position;
      nextDistinct[position] = firstInBucket[bucket];
      firstInBucket[bucket] = position + 1;
    }
    nextEqual[position] = firstUntaken[group];
    firstUntaken[group] = position + 1;
  }

  private int groupOf(@Nullable Object item, int bucket) {
    int group = firstInBucket[bucket] - 1;
    while (group != Pairing.NONE && !Equality.areEqual(item, values[group])) {
      group = nextDistinct[group] - 1;
    }
    return group;
  }

  private int bucketOf(@Nullable Object value) {
    return (Objects.hashCode(value) * 0x9E3779B9) >>> shift;
  }
}
