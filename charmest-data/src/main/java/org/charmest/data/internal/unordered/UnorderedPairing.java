package org.charmest.data.internal.unordered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.print.Counts;

/**
 * Pairs as many items of two lists as can be paired: a maximum bipartite matching on a sparse
 * graph.
 *
 * <p>Under a tolerance or a placeholder, taking the first item that fits may rob another of its
 * only partner. So identical items are paired by hash, the rest greedily among the candidates that
 * {@link CandidateSearch} finds, and then augmenting paths repair what greed got wrong. Time is
 * about O(n log n), and grows with the number of pairs that really overlap.
 */
public final class UnorderedPairing {

  private static final int NONE = Pairing.NONE;

  /** Up to this many pairs, comparing them all costs less than searching. */
  private static final int FEW_PAIRS = 64;

  private static final long COMPARISONS_TO_DECIDE = 50_000_000;
  private static final long COMPARISONS_TO_EXPLAIN = 1_000_000;
  private static final long COMPARISONS_PER_ITEM = 50;

  /** An item with more keys may hold lists of its own, so comparing it twice could compound. */
  private static final int KEYS_OF_A_LARGE_ITEM = 64;

  private final UnorderedItems items;
  private final int count;
  private final boolean stopsAtFirstUnpaired;
  private final long limit;
  private final int[] actualOf;
  private final int[] expectedOf;
  private final long[] hashes;
  private final BitSet large = new BitSet();
  private final Map<Long, Boolean> largeVerdicts = new HashMap<>();
  private long comparisons;

  private UnorderedPairing(UnorderedItems items, boolean stopsAtFirstUnpaired, long limit) {
    this.items = items;
    this.count = items.expectedCount();
    this.stopsAtFirstUnpaired = stopsAtFirstUnpaired;
    this.limit = limit + COMPARISONS_PER_ITEM * count;
    this.actualOf = Pairing.unpaired(count);
    this.expectedOf = Pairing.unpaired(items.actualCount());
    this.hashes = new long[count + items.actualCount()];
  }

  /** Whether all items pair off. Throws {@link PairingLimitException} if too many overlap. */
  public static boolean pairsAll(UnorderedItems items) {
    return pairsAll(items, COMPARISONS_TO_DECIDE);
  }

  static boolean pairsAll(UnorderedItems items, long limit) {
    int count = items.expectedCount();
    if (count != items.actualCount()) {
      return false;
    }
    if (count <= 1) {
      return count == 0 || items.same(0, 0);
    }
    if ((long) count * count <= FEW_PAIRS) {
      return Pairing.canPairAll(Pairing.unpaired(count), count, items::same);
    }
    UnorderedPairing pairing = new UnorderedPairing(items, true, limit);
    pairing.run();
    if (pairing.comparisons > pairing.limit) {
      throw new PairingLimitException(
          "so many items overlap that pairing them in any order is past the limit of "
              + Counts.of(pairing.limit, "comparison")
              + "; tighten the tolerance, or pair them by a key or in order");
    }
    return Pairing.firstUnpaired(pairing.actualOf) == NONE;
  }

  /**
   * The partner of each expected item, or {@link Pairing#NONE}. This is for messages: where very
   * many items overlap, it may find fewer pairs than there are.
   */
  public static int[] partners(UnorderedItems items) {
    if ((long) items.expectedCount() * items.actualCount() <= FEW_PAIRS) {
      return Pairing.maximum(items.expectedCount(), items.actualCount(), items::same);
    }
    UnorderedPairing pairing = new UnorderedPairing(items, false, COMPARISONS_TO_EXPLAIN);
    pairing.run();
    return pairing.actualOf;
  }

  private void run() {
    List<Long> refused = pairByHash();
    if (Pairing.firstUnpaired(actualOf) == NONE
        || (items.needsEqualHashes() && refused.isEmpty())) {
      return;
    }
    SearchKeys keys = new SearchKeys(items);
    for (int expected = 0; expected < count; expected++) {
      large.set(expected, keys.end(expected) - keys.start(expected) > KEYS_OF_A_LARGE_ITEM);
    }
    refused.forEach(pair -> largeVerdicts.put(pair, false));
    List<CandidateSearch.Group> groups = CandidateSearch.groups(keys, count, expectedOf.length);
    int[] groupOf = new int[count];
    for (int group = 0; group < groups.size(); group++) {
      for (int expected : groups.get(group).expected()) {
        groupOf[expected] = group;
      }
    }
    if (groups.stream().allMatch(this::pairGreedily)) {
      boolean grew;
      do {
        grew = new AugmentingRound(groups, groupOf).run();
      } while (grew);
    }
  }

  /** Offers each actual item to one expected item with its hash, and returns the refused pairs. */
  private List<Long> pairByHash() {
    Arrays.setAll(hashes, items::hash);
    Map<Long, Integer> firstFree = new HashMap<>(2 * count);
    int[] nextFree = new int[count];
    for (int expected = count - 1; expected >= 0; expected--) {
      nextFree[expected] =
          Objects.requireNonNullElse(firstFree.put(hashes[expected], expected), NONE);
    }
    List<Long> refused = new ArrayList<>();
    for (int actual = 0; actual < expectedOf.length; actual++) {
      int expected = firstFree.getOrDefault(hashes[count + actual], NONE);
      if (expected != NONE && same(expected, actual)) {
        pair(expected, actual);
        firstFree.put(hashes[expected], nextFree[expected]);
      } else if (expected != NONE) {
        refused.add(idOf(expected, actual));
      }
    }
    return refused;
  }

  /** Gives each item its first free candidate. Returns false if one has no partner at all. */
  private boolean pairGreedily(CandidateSearch.Group group) {
    int[] candidates = group.actual();
    BitSet free = new BitSet();
    for (int i = 0; i < candidates.length; i++) {
      free.set(i, expectedOf[candidates[i] - count] == NONE);
    }
    // Identical items refuse the same candidates, so each goes on where the last one stopped.
    Map<Long, Integer> resumeAt = new HashMap<>();
    int firstFree = 0;
    boolean anyStuck = false;
    for (int expected : group.expected()) {
      if (actualOf[expected] != NONE) {
        continue;
      }
      int at = free.nextSetBit(Math.max(firstFree, resumeAt.getOrDefault(hashes[expected], 0)));
      while (at >= 0 && !same(expected, candidates[at] - count)) {
        at = free.nextSetBit(at + 1);
      }
      resumeAt.put(hashes[expected], at < 0 ? candidates.length : at);
      if (at >= 0) {
        pair(expected, candidates[at] - count);
        free.clear(at);
        firstFree = Math.max(firstFree, free.nextSetBit(firstFree));
      } else if (stopsAtFirstUnpaired && !anyStuck) {
        anyStuck = true;
        if (Arrays.stream(candidates).noneMatch(actual -> same(expected, actual - count))) {
          return false;
        }
      }
    }
    return true;
  }

  /** One breadth-first search from each unpaired item. No two searches visit the same item. */
  private final class AugmentingRound {
    private final List<CandidateSearch.Group> groups;
    private final int[] groupOf;
    private final int[] reachedFrom = Pairing.unpaired(expectedOf.length);
    private final int[] queue = new int[count];

    /** Items whose candidates were all tried. Their twins would reach nothing new. */
    private final Map<Long, Integer> searchedByHash = new HashMap<>();

    /** For each group, how many of its candidates, from the first on, may still be unreached. */
    private final int[] unreached;

    AugmentingRound(List<CandidateSearch.Group> groups, int[] groupOf) {
      this.groups = groups;
      this.groupOf = groupOf;
      this.unreached = groups.stream().mapToInt(group -> group.actual().length).toArray();
    }

    /** Whether the pairing grew. */
    boolean run() {
      boolean grew = false;
      for (int start = 0; start < count && comparisons <= limit; start++) {
        if (actualOf[start] == NONE) {
          grew |= augmentFrom(start);
          if (!grew && stopsAtFirstUnpaired) {
            // The first search of a round sees every item, so its failure is final.
            return false;
          }
        }
      }
      return grew;
    }

    private boolean augmentFrom(int start) {
      queue[0] = start;
      int queued = 1;
      for (int next = 0; next < queued && comparisons <= limit; next++) {
        int expected = queue[next];
        Integer twin = searchedByHash.get(hashes[expected]);
        if (twin != null && items.areTwins(twin, expected)) {
          continue;
        }
        int group = groupOf[expected];
        int[] candidates = groups.get(group).actual();
        for (int i = unreached[group] - 1; i >= 0; i--) {
          int actual = candidates[i] - count;
          if (reachedFrom[actual] == NONE && same(expected, actual)) {
            reachedFrom[actual] = expected;
            if (expectedOf[actual] == NONE) {
              flipPathTo(actual);
              return true;
            }
            queue[queued++] = expectedOf[actual];
          }
          if (reachedFrom[actual] != NONE) {
            candidates[i] = candidates[--unreached[group]];
            candidates[unreached[group]] = actual + count;
          }
        }
        searchedByHash.putIfAbsent(hashes[expected], expected);
      }
      return false;
    }

    private void flipPathTo(int end) {
      int actual = end;
      while (actual != NONE) {
        int expected = reachedFrom[actual];
        int released = actualOf[expected];
        pair(expected, actual);
        actual = released;
      }
    }
  }

  private boolean same(int expected, int actual) {
    if (++comparisons > limit) {
      return false;
    }
    return large.get(expected)
        ? largeVerdicts.computeIfAbsent(idOf(expected, actual), id -> items.same(expected, actual))
        : items.same(expected, actual);
  }

  private long idOf(int expected, int actual) {
    return (long) expected * expectedOf.length + actual;
  }

  private void pair(int expected, int actual) {
    actualOf[expected] = actual;
    expectedOf[actual] = expected;
  }
}
