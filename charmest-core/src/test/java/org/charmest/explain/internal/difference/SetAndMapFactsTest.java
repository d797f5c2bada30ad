package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.testing.Failures.assertFacts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetAndMapFactsTest {
  @Test
  void setsListWhatIsMissingAndUnexpected() {
    differ(
        set(1, 2, 3),
        set(2, 3, 4, 5),
        """
        missing   : 1
        unexpected: 4, 5
        """);
    differ(
        new Box(set(1, 2)),
        new Box(set(1)),
        """
        at content
          missing: 2
        """);
    differ(
        set(numbers(200).toArray()),
        set(199, -1),
        """
        200 differences in 2 items, expected 200
        missing   : 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,
                    23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42,
                    43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62,
                    … 136 more
        unexpected: -1
        """);
    assertFacts(
        List.of(1, 2, 2, 2, 5),
        containsInAnyOrder(1, 2, 3, 3, 4),
        """
        missing   : 3 (2 times), 4
        unexpected: 2 (2 times), 5
        """);
  }

  @Test
  void duplicatesAreCountedByEquals() {
    assertFacts(
        list(
            new Line("a", 1),
            new Line("a", 1),
            new int[] {1},
            new int[] {1},
            new int[] {2},
            new NoHashCode("n"),
            new NoHashCode("n"),
            new NoHashCode("m")),
        containsInAnyOrder(0),
        """
        missing   : 0
        unexpected: Line[sku="a", count=1] (2 times), [1] (2 times), [2], n (2 times), m
        """);
  }

  @Test
  void longItemsStopAtTen() {
    Object[] items = IntStream.range(0, 12).mapToObj(i -> new Line("peppermint", i)).toArray();
    differ(
        set(),
        set(items),
        """
        12 differences in 12 items, expected 0
        unexpected: Line[sku="peppermint", count=0]
                    Line[sku="peppermint", count=1]
                    Line[sku="peppermint", count=2]
                    Line[sku="peppermint", count=3]
                    Line[sku="peppermint", count=4]
                    Line[sku="peppermint", count=5]
                    Line[sku="peppermint", count=6]
                    Line[sku="peppermint", count=7]
                    Line[sku="peppermint", count=8]
                    Line[sku="peppermint", count=9]
                    … 2 more
        """);
  }

  @Test
  void leftoversAreComparedWithTheirNearest() {
    differ(
        set(1, new Line("b", 2)),
        set(1, new Line("b", 3)),
        """
        missing   : Line[sku="b", count=2]
        unexpected: Line[sku="b", count=3]
        comparing these two
          at count
            expected: 2
            but was : 3
        """);
    differ(
        set(new Box(set(new Line("a", 1)))),
        set(new Box(set(new Line("a", 2)))),
        """
        missing   : Box[content=[Line[sku="a", count=1]]]
        unexpected: Box[content=[Line[sku="a", count=2]]]
        comparing these two
          at content
            missing   : Line[sku="a", count=1]
            unexpected: Line[sku="a", count=2]
        """);
    differ(
        set(new Line("a", 1), new Line("b", 2)),
        set(new Line("b", 3)),
        """
        missing   : Line[sku="a", count=1], Line[sku="b", count=2]
        unexpected: Line[sku="b", count=3]
        comparing missing item 2 with unexpected item 1
          at count
            expected: 2
            but was : 3
        """);
    differ(
        set(new Line("a", 1), new Line("b", 2), new Line("c", 3)),
        set(new Line("x", 9), new Line("b", 5), new Line("a", 4)),
        """
        missing   : Line[sku="a", count=1], Line[sku="b", count=2], Line[sku="c", count=3]
        unexpected: Line[sku="x", count=9], Line[sku="b", count=5], Line[sku="a", count=4]
        comparing missing item 1 with unexpected item 3
          at count
            expected: 1
            but was : 4
        comparing missing item 2 with unexpected item 2
          at count
            expected: 2
            but was : 5
        """);
  }

  @Test
  void leftoversThatLookAlikeGetAHint() {
    differ(
        set(1, 2),
        set(1L, 2L),
        """
        missing   : 1, 2
        unexpected: 1, 2
        hint: the types differ: expected Integer but was Long
        """);
    differ(
        set("a", "b", "c", "d"),
        set("A", "B", "C", "D"),
        """
        missing   : "a", "b", "c", "d"
        unexpected: "A", "B", "C", "D"
        hint: "a" and "A" differ only in case
        hint: "b" and "B" differ only in case
        hint: "c" and "C" differ only in case
        """);
    differ(
        set(new BigDecimal("1.0")),
        set(new BigDecimal("1.00")),
        """
        missing   : 1.0
        unexpected: 1.00
        hint: the numbers are equal, but BigDecimal.equals also compares the scale: expected 1 but was 2
        """);
    differ(
        set(new NoEquals("a")),
        set(new NoEquals("a")),
        """
        missing   : a
        unexpected: a
        hint: NoEquals does not override equals, so no two instances are equal; deepEqualTo compares its fields
        """);
    differ(
        set(new NoHashCode("a")),
        set(new NoHashCode("a")),
        """
        hint: NoHashCode overrides equals but not hashCode, so sets and maps cannot find it
        """);
    differ(
        map(new NoHashCode("a"), 1),
        map(new NoHashCode("a"), 1),
        """
        missing key   : a=1
        unexpected key: a=1
        hint: NoHashCode overrides equals but not hashCode, so sets and maps cannot find it
        """);
  }

  @Test
  void mapsCountTheirEqualEntries() {
    differ(
        map("a", 1, "b", 2, "c", 3, "e", 5),
        map("a", 1, "b", 7, "d", 4, "e", 5),
        """
        3 differences; 2 equal entries
        missing key   : "c"=3
        unexpected key: "d"=4
        at ["b"]
          expected: 2
          but was : 7
        """);
    differ(
        map("a", null, "b", 1),
        map(),
        """
        missing keys: "a"=null, "b"=1
        """);
    differ(
        map(1, "x"),
        map(1L, "x"),
        """
        missing key   : 1="x"
        unexpected key: 1="x"
        hint: the types differ: expected Integer but was Long
        """);
    differ(
        map("u", map(7, list(1, 2))),
        map("u", map(7, list(1, 3))),
        """
        at ["u"][7][1]
          expected: 2
          but was : 3
        """);
    differ(
        Map.entry("a", 1),
        Map.entry("b", 2),
        """
        2 differences
        at key
          expected: "a"
          but was : "b"
        at value
          expected: 1
          but was : 2
        """);
  }

  @Test
  void manyKeysAreCounted() {
    differ(
        map(),
        new TreeMap<>(numbers(100).stream().collect(Collectors.toMap(i -> i, i -> i))),
        """
        unexpected keys: 0=0, 1=1, 2=2, 3=3, 4=4, 5=5, 6=6, 7=7, 8=8, 9=9, 10=10, 11=11, 12=12, 13=13,
                         14=14, 15=15, 16=16, 17=17, 18=18, 19=19, 20=20, 21=21, 22=22, 23=23, 24=24,
                         25=25, 26=26, 27=27, 28=28, 29=29, 30=30, 31=31, 32=32, 33=33, 34=34, 35=35,
                         36=36, 37=37, … 62 more
        """);
  }

  @Test
  void aMapIsNotAskedForKeysThatItWouldRefuse() {
    differ(
        map(null, 1),
        new TreeMap<>(Map.of("a", 1)),
        """
        missing key   : null=1
        unexpected key: "a"=1
        """);
  }
}
