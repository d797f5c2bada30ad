package org.charmest.matchers.sequence;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderAndDuplicatesTest {
  private final List<Integer> numbers = List.of(1, 2, 3, 4, 5);

  @Test
  void duplicates() {
    class EqualsOnly extends ArrayDeque<Object> {
      @Override
      @SuppressWarnings("checkstyle:EqualsHashCode")
      public boolean equals(Object other) {
        return other instanceof EqualsOnly;
      }
    }
    passes(Arrays.asList(1, 1L, null, new int[] {1}, new int[] {2}), hasNoDuplicates());
    fails(
        Arrays.asList(null, null),
        hasNoDuplicates(),
        """
        Expected: an iterable with no duplicates
             but: items 0 and 1 were both null
        """);
    fails(
        List.of("a", "b", "a", "b", "a"),
        hasNoDuplicates(),
        """
        Expected: an iterable with no duplicates
             but: items 0 and 2 were both "a"

          duplicate  at   first at
          "a"        [2]  [0]
          "b"        [3]  [1]
          "a"        [4]  [0]
        """);
    fails(List.of(new int[][] {{1}}, new Integer[][] {{1}}), hasNoDuplicates());
    fails(List.of(new EqualsOnly(), new EqualsOnly()), hasNoDuplicates());
    failsElsewhere(
        (Iterable<Integer>) () -> Stream.generate(() -> 7).iterator(),
        hasNoDuplicates(),
        "items 0 and 1 were both <7>");
  }

  @Test
  void manyDuplicatesAreCounted() {
    fails(
        Collections.nCopies(13, 0),
        hasNoDuplicates(),
        """
        Expected: an iterable with no duplicates
             but: items 0 and 1 were both <0>

          duplicate  at    first at
          0          [1]   [0]
          0          [2]   [0]
          0          [3]   [0]
          0          [4]   [0]
          0          [5]   [0]
          0          [6]   [0]
          0          [7]   [0]
          0          [8]   [0]
          0          [9]   [0]
          0          [10]  [0]
          and 2 more duplicates
        """);
  }

  @Test
  void order() {
    passes(List.of(2, 2, 1), isSorted(Comparator.reverseOrder()));
    fails(
        List.of(1, 3, 2),
        isSorted(),
        """
        Expected: an iterable in natural order
             but: item 2 was <2>, after <3>
        """);
    fails(
        numbers,
        isSorted(Comparator.reverseOrder()),
        """
        Expected: an iterable in the given order
             but: item 1 was <2>, after <1>
        """);
    fails(
        Arrays.asList(1, null),
        isSorted(),
        """
        Expected: an iterable in natural order
             but: could not compare 1 with null
        """);
    fails(
        List.of(1, "a"),
        untyped(isSorted()),
        """
        Expected: an iterable in natural order
             but: could not compare 1 with "a"
        """);
  }

  @Test
  void sortThenMatch() {
    List<Integer> unsorted = new ArrayList<>(List.of(2, 3, 1));
    passes(unsorted, whenSorted(is(List.of(1, 2, 3))));
    passes(unsorted, whenSorted(Comparator.reverseOrder(), contains(3, 2, 1)));
    assertEquals(List.of(2, 3, 1), unsorted);
    fails(
        unsorted,
        whenSorted(startsWithItems(2)),
        """
        Expected: when sorted into natural order, an iterable starting with [<2>]
             but: when sorted, item 0: was <1>
        """);
    fails(
        Arrays.asList(1, null),
        whenSorted(hasSize(2)),
        """
        Expected: when sorted into natural order, a collection with size <2>
             but: could not compare null with 1
        """);
  }
}
