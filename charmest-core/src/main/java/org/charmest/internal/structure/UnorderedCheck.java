package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.charmest.internal.pairing.Pairing;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two lists hold the same items in any order, by bipartite matching.
 *
 * <p>Items are grouped by hash, in O(n log n). Within a group, each expected item takes the first
 * free item that is the same. With matchers or a tolerance, that can take the only partner of
 * another item. So if the greedy pass fails, all k² pairs of the group are compared, and a maximum
 * matching decides.
 */
final class UnorderedCheck extends CompositeCheck {

  private final Model model;
  private final ItemPlaces items;
  private @Nullable HashBuckets buckets;
  private final BitSet taken = new BitSet();
  private final List<BitSet> partners = new ArrayList<>();
  private int firstFree;
  private int row;
  private int column;

  UnorderedCheck(Model model, Place place, Shape.Bag bag) {
    this.model = model;
    this.items = new ItemPlaces(place, bag.expected(), bag.actual(), false);
  }

  @Override
  @Nullable Place next(boolean same) {
    if (buckets != null) {
      return partners.isEmpty() ? takeFirstFree(buckets, same) : askEveryPair(buckets, same);
    }
    if (!items.equallyMany()) {
      return finish(false);
    }
    buckets = new HashBuckets(model, items);
    return nextBucket(buckets);
  }

  private @Nullable Place nextBucket(HashBuckets buckets) {
    if (!buckets.advance()) {
      return finish(true);
    }
    taken.clear();
    partners.clear();
    firstFree = 0;
    row = 0;
    column = 0;
    return buckets.expectedCount() == buckets.actualCount() ? ask(buckets) : finish(false);
  }

  private @Nullable Place takeFirstFree(HashBuckets buckets, boolean same) {
    if (same) {
      taken.set(column);
      firstFree = taken.nextClearBit(firstFree);
      column = firstFree;
      return ++row == buckets.expectedCount() ? nextBucket(buckets) : ask(buckets);
    }
    column = taken.nextClearBit(column + 1);
    if (column == buckets.actualCount()) {
      if (row == 0) {
        return finish(false);
      }
      // The stuck item goes first: most often it has no partner at all, which settles the matter.
      column = 0;
      partners.add(new BitSet());
    }
    return ask(buckets);
  }

  private @Nullable Place askEveryPair(HashBuckets buckets, boolean same) {
    int size = buckets.actualCount();
    BitSet current = partners.get(partners.size() - 1);
    current.set(column, same);
    if (++column < size) {
      return ask(buckets);
    }
    if (current.isEmpty()) {
      return finish(false);
    }
    if (partners.size() < size) {
      row = (row + 1) % size;
      column = 0;
      partners.add(new BitSet());
      return ask(buckets);
    }
    for (int partner : Pairing.maximum(size, size, (l, r) -> partners.get(l).get(r))) {
      if (partner < 0) {
        return finish(false);
      }
    }
    return nextBucket(buckets);
  }

  private Place ask(HashBuckets buckets) {
    return items.pair(buckets.expectedIndex(row), buckets.actualIndex(column));
  }
}
