package org.charmest.internal.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairingTest {
  @Test
  void findsAsManyPairsAsBruteForce() {
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      int lefts = random.nextInt(8);
      int rights = random.nextInt(8);
      double density = random.nextDouble();
      boolean[][] edges = new boolean[lefts][rights];
      for (boolean[] row : edges) {
        IntStream.range(0, rights).forEach(right -> row[right] = random.nextDouble() < density);
      }
      int most = mostPairs(edges, 0, 0);
      int[] start = somePairing(edges, rights, random);
      assertEquals(most, countValid(Pairing.maximum(lefts, rights, askedOnce(edges)), edges));
      assertEquals(most, countValid(Pairing.extend(start, rights, askedOnce(edges)), edges));
      assertEquals(most == lefts, Pairing.canPairAll(start, rights, askedOnce(edges)));
    }
  }

  @Test
  void firstComeFirstServedStopsAtTheFirstUnserved() {
    boolean[][] edges = {{true, true, false}, {true, false, false}, {false, false, true}};
    int[] partners = Pairing.firstComeFirstServed(Pairing.unpaired(3), 3, askedOnce(edges));
    assertArrayEquals(new int[] {0, -1, -1}, partners);
    assertEquals(1, Pairing.firstUnpaired(partners));
    assertEquals(Pairing.NONE, Pairing.firstUnpaired(new int[] {1, 0}));
  }

  @Test
  void aMemberThatFitsNothingEndsTheSearch() {
    assertFalse(
        Pairing.canPairAll(
            Pairing.unpaired(3),
            3,
            (left, right) -> {
              assertEquals(0, left);
              return false;
            }));
  }

  @Test
  void longAugmentingPathsNeedNoStack() {
    int size = 3_000;
    Pairing.Edge chain =
        (left, right) -> left == size - 1 ? right == 0 : right == left || right == left + 1;
    assertTrue(Pairing.canPairAll(Pairing.unpaired(size), size, chain));
  }

  @Test
  void hashingPairsEachItemWithTheFirstFreeEqualValue() {
    Random random = new Random(2);
    for (int round = 0; round < 1_000; round++) {
      Object[] items = randomValues(random);
      Object[] values = randomValues(random);
      int[] expected = new int[items.length];
      List<Object> free = new ArrayList<>(Arrays.asList(values));
      for (int i = 0; i < items.length; i++) {
        expected[i] = free.indexOf(items[i]);
        if (expected[i] >= 0) {
          free.set(expected[i], new Object());
        }
      }
      assertArrayEquals(expected, EqualPairs.of(items, values));
      assertArrayEquals(expected, EqualPairs.of(items, values, 2 + random.nextInt(5)));
      assertArrayEquals(
          expected, Arrays.stream(items).mapToInt(new ValueIndex(values)::take).toArray());
    }
  }

  @Test
  void hashingPairsShuffledItemsAtASizeThatIsSplit() {
    List<Integer> order = IntStream.range(0, 50_000).boxed().collect(Collectors.toList());
    Collections.shuffle(order, new Random(3));
    assertArrayEquals(
        order.stream().mapToInt(i -> i).toArray(),
        EqualPairs.of(
            order.stream().map(i -> "k" + i).toArray(),
            IntStream.range(0, order.size()).mapToObj(i -> "k" + i).toArray()));
  }

  @Test
  void aHashCodeThatThrowsLeavesThePairingToOthers() {
    Object[] withUnhashable = {1, List.of(new Unhashable())};
    Object[] plain = {2, 1};
    for (int batches = 1; batches < 3; batches++) {
      assertArrayEquals(Pairing.unpaired(2), EqualPairs.of(withUnhashable, plain, batches));
      assertArrayEquals(Pairing.unpaired(2), EqualPairs.of(plain, withUnhashable, batches));
    }
    assertEquals(Pairing.NONE, new ValueIndex(plain).take(new Unhashable()));
    assertEquals(Pairing.NONE, new ValueIndex(withUnhashable).take(1));
  }

  private record Unhashable() {
    @Override
    public boolean equals(Object other) {
      return other instanceof Unhashable;
    }

    @Override
    public int hashCode() {
      throw new UnsupportedOperationException();
    }
  }

  private static Object[] randomValues(Random random) {
    Object[] pool = {null, "Aa", "BB", 0, 0L, 1, 2, 3, 1 << 20, 'a', 97, 0.0, -0.0, Double.NaN};
    return random.ints(random.nextInt(40), 0, pool.length).mapToObj(i -> pool[i]).toArray();
  }

  private static Pairing.Edge askedOnce(boolean[][] edges) {
    Set<List<Integer>> asked = new HashSet<>();
    return (left, right) -> {
      assertTrue(asked.add(List.of(left, right)), "a pair was tested twice");
      return edges[left][right];
    };
  }

  private static int[] somePairing(boolean[][] edges, int rights, Random random) {
    int[] partners = Pairing.unpaired(edges.length);
    BitSet taken = new BitSet();
    for (int left = 0; left < edges.length && rights > 0; left++) {
      int right = random.nextInt(rights);
      if (edges[left][right] && !taken.get(right)) {
        partners[left] = right;
        taken.set(right);
      }
    }
    return partners;
  }

  private static int countValid(int[] partners, boolean[][] edges) {
    Set<Integer> taken = new HashSet<>();
    for (int left = 0; left < partners.length; left++) {
      assertTrue(
          partners[left] == Pairing.NONE
              || (edges[left][partners[left]] && taken.add(partners[left])));
    }
    return taken.size();
  }

  private static int mostPairs(boolean[][] edges, int left, int taken) {
    if (left == edges.length) {
      return 0;
    }
    int most = mostPairs(edges, left + 1, taken);
    for (int right = 0; right < edges[left].length; right++) {
      if (edges[left][right] && (taken >> right & 1) == 0) {
        most = Math.max(most, 1 + mostPairs(edges, left + 1, taken | 1 << right));
      }
    }
    return most;
  }
}
