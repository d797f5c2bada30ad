package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.anyItems;
import static org.charmest.MoreMatchers.like;
import static org.charmest.MoreMatchers.matcher;
import static org.charmest.MoreMatchers.optional;
import static org.charmest.MoreMatchers.wild;
import static org.charmest.matchers.Checks.fails;
import static org.charmest.matchers.Checks.failsElsewhere;
import static org.charmest.matchers.Checks.passes;
import static org.charmest.matchers.Checks.refuseNullAndWrongType;
import static org.charmest.matchers.Checks.senseless;
import static org.charmest.matchers.Checks.untyped;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;

class LikeTest {
  record Pair(Object left, Object right) {}

  record Other(Object left, Object right) {}

  @Test
  void anyPositionMayHoldAMatcher() {
    passes(List.of(1, List.of("ab")), like(List.of(greaterThan(0), List.of(startsWith("a")))));
    passes(new int[] {1, 2}, like(new Object[] {1, wild()}));
    passes(new Pair(null, Optional.of(2)), like(new Pair(wild(), Optional.of(greaterThan(1)))));
    passes(Map.of("id", 7), like(Map.of("id", greaterThan(0))));
    passes(Map.of("id7", 1), like(Map.of(startsWith("id"), 1)));
    passes(Set.of(1, 2), like(Set.of(greaterThan(0), 1)));
    passes(Set.of(1, 2), like(Set.of(2, 1)));
    passes(Set.of("a", List.of(2)), like(Set.of(List.of(wild()), startsWith("a"))));
    passes(Map.of("a", 1, "b", 2), like(Map.of(wild(), 2, "a", wild())));
    passes(null, like(null));
    passes(List.of(List.of(1)), hasItem(like(List.of(wild()))));
  }

  @Test
  void allElseMustBeEqual() {
    fails(List.of(1, 2), like(List.of(wild())));
    fails(List.of(), like(List.of(wild())));
    fails(List.of(1L), like(List.of(1)));
    fails(Set.of(1), like(List.of(1)));
    fails(Set.of(1, 0), like(Set.of(greaterThan(0), 1)));
    fails(Map.of("id", 7, "x", 1), like(Map.of("id", wild())));
    fails(Map.of(), like(Map.of("id", wild())));
    fails(Map.of("id7", 2), like(Map.of(startsWith("id"), 1)));
    fails(new Other(1, 2), like(new Pair(1, 2)));
    fails(1, like(null));
    refuseNullAndWrongType(like(List.of(anyItems())), like(new Pair(wild(), wild())), like("a"));
  }

  @Test
  void runsAndOptionalItemsLetTheLengthVary() {
    Matcher<Object> pattern = like(List.of(1, optional(greaterThan(1)), 2, anyItems(), 9));
    passes(List.of(1, 2, 9), pattern);
    passes(List.of(1, 5, 2, 9), pattern);
    passes(List.of(1, 2, 9, 0, 9), pattern);
    fails(List.of(1, 0, 2, 9), pattern);
    fails(List.of(1, 5, 5, 2, 9), pattern);
    fails(List.of(1, 2, 9, 0), pattern);
    passes(new int[] {}, like(new Object[] {anyItems(), optional(1)}));
  }

  @Test
  void anOptionalKeyMayBeAbsent() {
    Matcher<Object> pattern = like(Map.of("note", optional(List.of(wild()))));
    passes(Map.of(), pattern);
    passes(Map.of("note", List.of(1)), pattern);
    fails(Collections.singletonMap("note", null), pattern);
    fails(
        Map.of("note", List.of()),
        pattern,
        """
        Expected: like <{note=optional([wild()])}>
             but: differed at ["note"][0]

          at ["note"][0]
            missing: wild()
        """);
  }

  @Test
  void saysWhereThePatternStopsFitting() {
    fails(
        List.of(1, 2, 3),
        like(List.of(1, wild(), greaterThan(5))),
        """
        Expected: like <[1, wild(), a value greater than <5>]>
             but: differed at [2]

          at [2]
            expected: a value greater than <5>
            but     : <3> was less than <5>
        """);
    assertFacts(
        List.of(1, 2, 2, 3),
        like(List.of(1, anyItems(), 4, 3)),
        """
        at [2]
          expected: 4
          but was : 2
        """);
    assertFacts(
        List.of(1, 2, 3),
        like(List.of(anyItems(), 2)),
        """
        at [2]
          unexpected: 3
        """);
    assertFacts(
        List.of(1, 2, 3),
        like(List.of(1, 5, anyItems())),
        """
        at [1]
          expected: 5
          but was : 2
        """);
    assertFacts(
        List.of(1),
        like(List.of(1, 5, anyItems())),
        """
        at [1]
          missing: 5
        """);
    assertFacts(
        Collections.nCopies(11, 0),
        like(List.of(anyItems(), 4, anyItems())),
        """
        1 difference in 11 items
        at [1]
          missing: 4
        """);
    assertFacts(
        Collections.nCopies(11, 0),
        like(Collections.nCopies(12, wild())),
        """
        1 difference in 11 items, expected 12
        at [11]
          missing: wild()
        """);
    assertFacts(
        List.of(2, 1),
        like(List.of(1, greaterThan(1))),
        """
        same items, different order
        at [0]
          expected: 1
          but was : 2
        """);
    assertFacts(
        List.of(1, 2),
        like(List.of(anyItems(), 4, anyItems())),
        """
        at [1]
          missing: 4
        """);
  }

  @Test
  void keepsTheFactsOfAMatcherInThePattern() {
    assertFacts(
        Map.of("tags", List.of("a")),
        like(Map.of("tags", contains("b"))),
        """
        at ["tags"][0]
          expected: "b"
          but was : "a"
        """);
    assertFacts(
        Map.of("n", List.of(0)),
        like(Map.of("n", equalTo(List.of(1)))),
        """
        at ["n"][0]
          expected: 1
          but was : 0
        """);
    failsElsewhere(null, like(List.of(1)), "was null");
    failsElsewhere(
        List.of(0),
        like(List.of(greaterThan(0))),
        "differed at [0]: expected a value greater than <0> but <0> was equal to <0>");
  }

  @Test
  void aRepeatOutOfPlaceIsAnError() {
    senseless(() -> like(anyItems()), "anyItems() must be an item of a list or array");
    senseless(
        () -> like(Map.of("a", anyItems())),
        "anyItems() at [\"a\"] must be an item of a list or array");
    senseless(
        () -> like(List.of(1, new Pair(optional(1), 2))),
        "optional(1) at [1].left must be an item of a list or array, or the value of a map's key");
    senseless(
        () -> like(Set.of(optional("a"))),
        "optional(\"a\") at [0] must be an item of a list or array, or the value of a map's key");
    senseless(
        () -> like(List.of(optional(anyItems()))),
        "anyItems() at [0] must be an item of a list or array");
  }

  @Test
  void eachPositionMeetsEachItemAtMostOnce() {
    AtomicInteger asked = new AtomicInteger();
    Matcher<Object> counting = untyped(matcher("counted", any -> asked.incrementAndGet() > 0));
    List<Object> pattern = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      pattern.addAll(List.of(anyItems(), optional(counting)));
    }
    pattern.add("end");

    assertFalse(like(pattern).matches(Collections.nCopies(100, 0)));
    assertEquals(30 * 100, asked.get());
  }

  @Test
  void aPatternMayBeCyclic() {
    List<Object> pattern = new ArrayList<>(List.of(greaterThan(0)));
    pattern.add(pattern);
    List<Object> value = new ArrayList<>(List.of(1));
    value.add(value);

    passes(value, like(pattern));
    fails(List.of(1, List.of(0, value)), like(pattern));
  }

  @Test
  void keysThatAreMatchersPairOffWithTheirValues() {
    Matcher<Object> pattern =
        untyped(like(Map.of(Matchers.startsWith("a"), 1, Matchers.startsWith("b"), 2)));
    passes(Map.of("ax", 1, "by", 2), pattern);
    fails(Map.of("ax", 2, "by", 1), pattern);
  }
}
