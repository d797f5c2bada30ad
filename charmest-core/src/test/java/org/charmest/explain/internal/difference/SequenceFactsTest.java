package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Failures.inMode;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceFactsTest {
  @Test
  void oneEditIsOneDifference() {
    differ(
        list(1, 2, 3),
        list(1, 5, 3),
        """
        at [1]
          expected: 2
          but was : 5
        """);
    differ(
        list(1, 2, 3),
        list(1, 9, 2, 3),
        """
        at [1]
          unexpected: 9
        """);
    differ(
        list(1, 2, 3),
        new LinkedList<>(list(2, 3)),
        """
        at [0]
          missing: 1
        """);
    differ(
        list(1, 2, 3, 4, 5),
        list(2, 3, 4, 5, 6),
        """
        2 differences
        at [0]
          missing: 1
        at [4]
          unexpected: 6
        """);
    differ(
        list(1, 0, 0),
        list(0, 0, 2),
        """
        2 differences
        at [0]
          expected: 1
          but was : 0
        at [2]
          expected: 0
          but was : 2
        """);
    differ(
        list(1, 2, 3),
        list(1, 8, 9, 3),
        """
        2 differences
        at [1]
          expected: 2
          but was : 8
        at [2]
          unexpected: 9
        """);
    differ(
        list(1, null),
        list(null, null),
        """
        at [0]
          expected: 1
          but was : null
        """);
  }

  @Test
  void longListsAreCounted() {
    differ(
        numbers(10),
        with(numbers(10), items -> items.set(3, -7)),
        """
        at [3]
          expected: 3
          but was : -7
        """);
    differ(
        numbers(11),
        numbers(10),
        """
        1 difference in 10 items, expected 11
        at [10]
          missing: 10
        """);
    differ(
        numbers(100_000),
        with(numbers(100_000), items -> items.set(54_321, -7)),
        """
        1 difference in 100,000 items
        at [54321]
          expected: 54321
          but was : -7
        """);
    differ(
        numbers(1000),
        with(numbers(1000), items -> items.subList(100, 300).clear()),
        """
        200 differences in 800 items, expected 1,000
        at [100]
          missing: 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115,
                   116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131,
                   132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147,
                   … 152 more
        """);
    differ(
        numbers(1000),
        with(numbers(1000), items -> items.replaceAll(i -> i % 7 == 0 ? -i - 1 : i)),
        """
        143 differences in 1,000 items
        at [0]
          expected: 0
          but was : -1
        at [7]
          expected: 7
          but was : -8
        at [14]
          expected: 14
          but was : -15
        at [21]
          expected: 21
          but was : -22
        at [28]
          expected: 28
          but was : -29
        at [35]
          expected: 35
          but was : -36
        at [42]
          expected: 42
          but was : -43
        at [49]
          expected: 49
          but was : -50
        at [56]
          expected: 56
          but was : -57
        at [63]
          expected: 63
          but was : -64
        also at: [70], [77], [84], [91], [98], [105], [112], [119], [126], [133], [140], [147],
                 [154], [161], [168], [175], [182], [189], [196], [203], … 113 more
        """);
  }

  @Test
  void unrelatedListsFallBackToTheFirstDifference() {
    differ(
        numbers(600),
        with(numbers(601), items -> items.replaceAll(i -> i < 5 ? i : -i)),
        """
        at least 1 difference in 601 items, expected 600
        at [5]
          expected: 5
          but was : -5
        the rest is too large or too different to line up
        """);
    assertTrue(
        factsOf(with(numbers(600), items -> items.replaceAll(i -> -i)), equalTo(numbers(600)))
            .startsWith("599 differences in 600 items\nat [1]\n"));
  }

  @Test
  void surplusItemsFollowTheReplacedOnes() {
    differ(
        list(1),
        list(7, 8, 9),
        """
        3 differences
        at [0]
          expected: 1
          but was : 7
        at [1]
          unexpected: 8, 9
        """);
  }

  @Test
  void anotherOrderIsSaidSo() {
    differ(
        list(0, 1, 2, 3),
        list(0, 3, 1, 2),
        """
        same items, different order
        at [1]
          expected: 1
          but was : 3
        """);
    differ(
        new Box(numbers(2000)),
        new Box(with(numbers(2000), Collections::reverse)),
        """
        at content: same items, different order
        at content[0]
          expected: 0
          but was : 1999
        """);
    differ(
        list("Aa", "x"),
        list("x", "BB"),
        """
        2 differences
        at [0]
          expected: "Aa"
          but was : "x"
        at [1]
          expected: "x"
          but was : "BB"
        """);
  }

  @Test
  void aChangedRecordIsToldFromAnInsertedOne() {
    differ(
        list(new Line("a", 1), new Line("b", 2)),
        list(new Line("z", 9), new Line("a", 5), new Line("b", 2)),
        """
        2 differences
        at [0]
          unexpected: Line[sku="z", count=9]
        at [1].count
          expected: 1
          but was : 5
        """);
    differ(
        list(0, new Line("a", 1), new Line("x", 7), new Line("b", 2), new Line("c", 3)),
        list(0, new Line("a", 4), new Line("b", 5), new Line("c", 6)),
        """
        4 differences
        at [1].count
          expected: 1
          but was : 4
        at [2]
          missing: Line[sku="x", count=7]
        at [2].count
          expected: 2
          but was : 5
        at [3].count
          expected: 3
          but was : 6
        """);
  }

  @Test
  void arraysAreListsToo() {
    differ(
        new int[][] {{1, 2}, {3, 4}},
        new int[][] {{1, 2}, {3, 5}},
        """
        at [1][1]
          expected: 4
          but was : 5
        """);
    differ(
        new double[] {1, 2},
        new double[] {1},
        """
        at [1]
          missing: 2.0
        """);
    differ(
        new int[] {1},
        new long[] {1},
        """
        at [0]
          expected: 1 (Integer)
          but was : 1 (Long)
        """);
    differ(
        list(1, 2),
        new Integer[] {1, 3},
        """
        expected: [1, 2] (ArrayList)
        but was : [1, 3] (Integer[])
        """);
  }

  @Test
  void bytesAreShownInHex() {
    differ(
        new byte[100],
        with(new byte[100], bytes -> Arrays.fill(bytes, 40, 42, (byte) -1)),
        """
        2 differences in 100 bytes
        first difference at offset 40 (0x28)
        expected: … 00 00 00 00 00 00 00 00 [00] 00 00 00 00 00 00 00 00 …
        but was : … 00 00 00 00 00 00 00 00 [ff] ff 00 00 00 00 00 00 00 …
        """);
    differ(
        new byte[17],
        with(new byte[17], bytes -> bytes[8] = 1),
        """
        1 difference in 17 bytes
        first difference at offset 8 (0x8)
        expected: 00 00 00 00 00 00 00 00 [00] 00 00 00 00 00 00 00 00
        but was : 00 00 00 00 00 00 00 00 [01] 00 00 00 00 00 00 00 00
        """);
    differ(
        new Box(new byte[] {1}),
        new Box(new byte[] {2}),
        """
        at content
          1 difference in 1 byte
          first difference at offset 0 (0x0)
          expected: [01]
          but was : [02]
        """);
    differ(
        new byte[] {1, 2},
        new byte[] {1, 2, 3},
        """
        3 bytes, expected 2
        first difference at offset 2 (0x2)
        expected: 01 02 [end]
        but was : 01 02 [03]
        """);
  }

  @Test
  void fullModeListsEverything() {
    List<Integer> negated = with(numbers(50), items -> items.replaceAll(i -> -i - 1));
    inMode(
        "full",
        () -> assertEquals(1 + 3 * 50, factsOf(negated, equalTo(numbers(50))).lines().count()));
  }
}
