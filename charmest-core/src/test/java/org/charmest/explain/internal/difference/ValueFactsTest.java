package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class ValueFactsTest {
  @Test
  void plainValuesSpeakForThemselves() {
    differ(1, 2, "");
    differ(1, 2L, "");
    differ(1, null, "");
    differ(null, "a", "");
    differ(0.1, 0.2, "");
    differ(Double.POSITIVE_INFINITY, 1.0, "");
    differ(new BigDecimal("1.0"), new BigDecimal("1.10"), "");
    differ(new Date(0), new Date(5000), "");
    differ(Optional.of("a"), Optional.of("b"), "");
    differ(Optional.of("a"), Optional.empty(), "");
    differ(new Line("a", 1), new Box(new int[0]), "");
  }

  @Test
  void pathsLeadThroughAnyNesting() {
    differ(
        customer("10115", 2),
        customer("10117", 3),
        """
        2 differences
        at orders[1].address.zip
          expected: "10115"
          but was : "10117"
        at orders[1].lines["x"].count
          expected: 2
          but was : 3
        """);
    differ(
        new Bean("a", 1),
        new Bean("a", 2),
        """
        at size
          expected: 1
          but was : 2
        """);
    differ(
        new Box("a\nb"),
        new Box("a\nc"),
        """
        at content
          diff (- expected, + actual)
            1 | a
          - 2 | b
          + 2 | c
        """);
    differ(
        new Box("a"),
        new Box("A"),
        """
        at content
          expected: "a"
          but was : "A"
          hint: the texts differ only in case
        """);
  }

  @Test
  void valuesThatPrintAlikeShowTheirTypes() {
    differ(
        1,
        1L,
        """
        expected: 1 (Integer)
        but was : 1 (Long)
        """);
    differ(
        1,
        1.0,
        """
        expected: 1 (Integer)
        but was : 1.0 (Double)
        """);
    differ(
        0.1,
        0.1f,
        """
        expected: 0.1 (Double)
        but was : 0.1 (Float)
        """);
    differ(
        list(1, 2),
        list(1, 2L),
        """
        at [1]
          expected: 2 (Integer)
          but was : 2 (Long)
        """);
    differ(
        "a",
        new StringBuilder("a"),
        """
        expected: "a" (String)
        but was : "a" (StringBuilder)
        """);
    differ(
        "MONDAY",
        DayOfWeek.MONDAY,
        """
        expected: "MONDAY" (String)
        but was : MONDAY (DayOfWeek)
        """);
    differ(
        "null",
        null,
        """
        expected: "null" (String)
        but was : null
        """);
    differ(
        new Line("a", 1),
        new Other.Line("a", 1),
        """
        expected: Line[sku="a", count=1] (org.charmest.explain.internal.difference.Samples$Line)
        but was : Line[sku="a", count=1] (org.charmest.explain.internal.difference.Samples$Other$Line)
        """);
    differ(
        List.of(1),
        Set.of(2),
        """
        expected: [1] (List)
        but was : [2] (Set)
        """);
    differ(
        List.of(1),
        Map.of("a", 1).values(),
        """
        expected: [1] (List)
        but was : [1] (Collection)
        hint: this Collection does not override equals; contains compares its items
        """);
  }

  @Test
  void valuesThatPassForEqualGetAHint() {
    differ(
        new BigDecimal("1.0"),
        new BigDecimal("1.00"),
        """
        hint: the numbers are equal, but BigDecimal.equals also compares the scale: expected 1 but was 2
        """);
    differ(
        0.0,
        -0.0,
        """
        hint: equals tells 0.0 from -0.0; approx does not
        """);
    differ(
        0.3,
        0.1 + 0.2,
        """
        hint: the numbers differ only by rounding; closeTo and approx allow for that
        """);
    differ(
        1f,
        1f + 16 * Math.ulp(1f),
        """
        hint: the numbers differ only by rounding; closeTo and approx allow for that
        """);
    differ(1f, 1f + 17 * Math.ulp(1f), "");
    differ(
        new Date(1000),
        new Date(1001),
        """
        hint: the dates print alike, but the actual one is 1 ms later
        """);
    differ(
        new Date(1999),
        new Date(1000),
        """
        hint: the dates print alike, but the actual one is 999 ms earlier
        """);
    differ(
        OffsetDateTime.parse("2020-01-01T01:00+01:00"),
        OffsetDateTime.parse("2020-01-01T00:00Z"),
        """
        hint: the instant is the same, but equals also compares the zone
        """);
    differ(
        ZonedDateTime.parse("2020-01-01T00:00Z[UTC]"),
        ZonedDateTime.parse("2020-01-01T00:00Z"),
        """
        hint: the instant is the same, but equals also compares the zone
        """);
    differ(ZonedDateTime.parse("2020-01-01T00:01Z"), ZonedDateTime.parse("2020-01-01T00:00Z"), "");
    differ(
        new Odd(),
        new Odd(),
        """
        hint: the values print alike, but Odd.equals tells them apart
        """);
  }

  @Test
  void aMissingEqualsIsNamedOnce() {
    differ(
        new NoEquals("a"),
        new NoEquals("a"),
        """
        hint: NoEquals does not override equals, so no two instances are equal; deepEqualTo compares its fields
        """);
    differ(
        new NoEquals("a"),
        new NoEquals("b"),
        """
        at name
          expected: "a"
          but was : "b"
        hint: NoEquals does not override equals, so no two instances are equal; deepEqualTo compares its fields
        """);
    differ(
        list(new NoEquals("a"), new NoEquals("b")),
        list(new NoEquals("a"), new NoEquals("b")),
        """
        2 differences
        at [0]
          expected: a
          but was : a
          hint: NoEquals does not override equals, so no two instances are equal; deepEqualTo compares its fields
        at [1]
          expected: b
          but was : b
        """);
    differ(
        new StringBuilder("a"),
        new StringBuilder("a"),
        """
        hint: StringBuilder does not override equals, so no two instances are equal; deepEqualTo compares its state
        """);
    differ(
        new ArrayDeque<>(list(1, 2)),
        new ArrayDeque<>(list(1)),
        """
        at [1]
          missing: 2
        hint: this ArrayDeque does not override equals; contains compares its items
        """);
  }

  @Test
  void arraysInsideAreComparedByIdentity() {
    differ(
        new Box(new byte[] {1}),
        new Box(new byte[] {1}),
        """
        hint: Box.equals compares the arrays inside by identity; deepEqualTo compares their items
        """);
    differ(
        Map.of("a", new int[] {1}),
        Map.of("a", new int[] {1}),
        """
        hint: Map.equals compares the arrays inside by identity; deepEqualTo compares their items
        """);
    differ(
        list(1, new int[] {1}),
        List.of(1, new int[] {1}),
        """
        hint: List.equals compares the arrays inside by identity; deepEqualTo compares their items
        """);
  }

  @Test
  void longPrintedFormsAreCutAtTheirDifference() {
    differ(
        new BigInteger("1".repeat(200) + "2"),
        new BigInteger("1".repeat(200) + "3"),
        """
        expected: …1111111111111111111111112
        but was : …1111111111111111111111113
                                           ^
        """);
    differ(new BigInteger("1".repeat(120)), new BigInteger("2".repeat(120)), "");
  }

  @Test
  void sameInstanceSaysWhatElseHolds() {
    assertFacts(
        list(1),
        sameInstance(list(1)),
        """
        hint: the values are equal, but not the same instance
        """);
    assertFacts(
        1L,
        sameInstance(1),
        """
        expected: 1 (Integer)
        but was : 1 (Long)
        """);
    assertFacts(
        new NoEquals("a"),
        sameInstance(new NoEquals("a")),
        """
        hint: the values print alike, but are not the same instance
        """);
    assertFacts("a", sameInstance("b"), "");
    assertFacts(null, sameInstance("b"), "");
  }

  @Test
  void aPartAlwaysShowsItsValues() {
    assertText(
        """
          expected: "a"
          but was : "A"
          hint: the texts differ only in case
        """,
        Verdict.layOut(Differences.betweenParts("a", "A")) + "\n");
    assertEquals(Differences.between(1, 1L), Differences.betweenParts(1, 1L));
    assertEquals(Differences.between(list(1), list(2)), Differences.betweenParts(list(1), list(2)));
    assertEquals(Differences.between(set(1), set(2)), Differences.betweenParts(set(1), set(2)));
  }
}
