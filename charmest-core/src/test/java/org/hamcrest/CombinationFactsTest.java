package org.hamcrest;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.containsStringIgnoringCase;
import static org.hamcrest.Matchers.describedAs;
import static org.hamcrest.Matchers.either;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItemInArray;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.oneOf;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hamcrest.testing.Samples.Counting;
import org.hamcrest.testing.Samples.Line;
import org.hamcrest.testing.Samples.Point;
import org.junit.jupiter.api.Test;

/** What combinators add beneath the message, and how facts pass through them. */
class CombinationFactsTest {
  private static final Line LINE = new Line(new Point(1, 2), new Point(3, 4));

  @Test
  void allOfReportsEveryFailingPart() {
    assertMessage(
        5,
        allOf(greaterThan(9), greaterThan(0), lessThan(3), is(7)),
"""
Expected: (a value greater than <9> and a value greater than <0> and a value less than <3> and is <7>)
     but: a value greater than <9> <5> was less than <9>

  also failed
    expected: a value less than <3>
    but     : <5> was greater than <3>
  also failed
    expected: is <7>
    but was : <5>
""");
    assertFacts(
        5,
        both(greaterThan(9)).and(lessThan(3)).and(is(7)),
"""
also failed
  expected: a value less than <3>
  but     : <5> was greater than <3>
also failed
  expected: is <7>
  but was : <5>
""");
    assertFacts(5, allOf(greaterThan(9), greaterThan(0)), "");
  }

  @Test
  void failingPartsPastTenAreCounted() {
    assertTrue(
        factsOf(5, allOf(Collections.nCopies(13, is(7))))
            .endsWith("but was : <5>\n… 2 more parts failed\n"));
    String ten = factsOf(5, allOf(Collections.nCopies(11, is(7))));
    assertEquals(30, ten.lines().count(), ten);
    assertEquals(31, factsOf(5, allOf(Collections.nCopies(12, is(7)))).lines().count());
  }

  @Test
  void aGuardedPartThatThrowsDoesNotReplaceTheFailure() {
    assertMessage(
        null,
        allOf(notNullValue(), new Counting(value -> value.hashCode() > 0)),
"""
Expected: (not null and custom)
     but: not null was null
""");
  }

  @Test
  void anyOfGivesTheReasonOfEachBranch() {
    assertMessage(
        5,
        either(greaterThan(9)).or(lessThan(3)).or(is(7)),
"""
Expected: ((a value greater than <9> or a value less than <3>) or is <7>)
     but: was <5>

  branch 1
    expected: a value greater than <9>
    but     : <5> was less than <9>
  branch 2
    expected: a value less than <3>
    but     : <5> was greater than <3>
  branch 3
    expected: is <7>
    but was : <5>
""");
    assertFacts(5, anyOf(is(1), is(2)), "");
    assertFacts(
        new Point(1, 2),
        anyOf(nullValue(), equalTo(new Point(1, 3))),
"""
branch 1
  expected: null
  but was : <Point[x=1, y=2]>
branch 2
  expected: <Point[x=1, y=3]>
  but was : <Point[x=1, y=2]>
  at y
    expected: 3
    but was : 2
""");
    assertTrue(
        factsOf(5, anyOf(Collections.nCopies(12, lessThan(3)))).endsWith("\n… 2 more branches\n"));
  }

  @Test
  void notSaysWhatMatched() {
    assertFacts(5, not(5), "");
    assertFacts(
        List.of(1, 5),
        not(hasItem(greaterThan(2))),
"""
at [1]: matched 5
""");
    assertFacts(
        List.of(1, 5),
        not(is(hasItems(5, 1))),
"""
at [1]: matched 5
at [0]: matched 1
""");
    assertFacts(
        new Integer[] {1, 5},
        not(hasItemInArray(5)),
"""
at [1]: matched 5
""");
    assertFacts(
        new TreeMap<>(Map.of("a", 1, "ab", 2, "b", 2)),
        not(hasEntry(startsWith("a"), is(2))),
"""
at ["ab"]: matched 2
""");
    assertFacts(
        5,
        not(either(is(1)).or(greaterThan(2)).or(is(5))),
"""
matched: a value greater than <2>
""");
    assertFacts(
        "log\nERROR here",
        not(containsString("ERROR")),
"""
matched at offset 4 (line 2): log\\nERROR here
""");
    assertFacts(
        "ERROR",
        not(containsStringIgnoringCase("error")),
"""
matched at offset 0: ERROR
""");
    assertFacts(
        "a b",
        not(anyOf(containsString("c"), allOf(containsString("b"), containsString("a")))),
"""
matched            : (a string containing "b" and a string containing "a")
matched at offset 2: a b
matched at offset 0: a b
""");
  }

  @Test
  void factsPassThroughOtherMatchersAndJoinTheirPaths() {
    Line other = new Line(new Point(1, 2), new Point(3, 5));
    assertFacts(
        LINE,
        is(describedAs("it", hasProperty("to", equalTo(other.to())))),
"""
at to.y
  expected: 5
  but was : 4
""");
    assertFacts(
        Map.of("k", LINE),
        hasEntry("k", other),
"""
at ["k"].to.y
  expected: 5
  but was : 4
""");
    assertFacts(
        List.of(LINE),
        hasItem(other),
"""
looked at 1 item
at [0].to.y
  expected: 5
  but was : 4
""");
    assertFacts(
        List.of(Map.of("k", LINE)),
        everyItem(hasEntry(is("k"), hasProperty("to", is(other.to())))),
"""
1 of 1 item failed
at [0]["k"].to.y
  expected: 5
  but was : 4
""");
    assertFacts(
        LINE,
        new FeatureMatcher<Line, Point>(is(other.to()), "a line to", "end ") {
          @Override
          protected Point featureValueOf(Line line) {
            return line.to();
          }
        },
"""
at end.y
  expected: 5
  but was : 4
""");
  }

  @Test
  void classicSlipsGetAHint() {
    assertFacts(
        List.of(1, 2),
        contains(List.of(1, 2)),
"""
2 differences
at [0]
  expected: [1, 2]
  but was : 1
at [1]
  unexpected: 2
hint: the collection was taken as one expected item. Pass its items as varargs, or call toArray()
""");
    assertHint(List.of(1, 2), containsInAnyOrder(Set.of(1)), "was taken as one expected item");
    assertHint(List.of(1, 2), hasItem(new int[] {1}), "the int[] was taken as one expected item");
    assertHint(1, oneOf(List.of(1, 2)), "was taken as one expected item");
    assertFacts(
        1,
        equalTo(is(1)),
"""
hint: a matcher was passed where a value was meant, so it was compared with equals. Pass it to a factory that takes matchers, and wrap any values beside it in equalTo
""");
    assertHint(1, oneOf(is(1), 2), "a matcher was passed");
    assertHint(List.of(1, 2), contains(1, is(2)), "a matcher was passed");
    assertHint(List.of(1, 2), containsInAnyOrder(1, is(2)), "a matcher was passed");
    assertHint(Map.of(1, 2), hasEntry(is(1), 2), "a matcher was passed");
    assertHint(List.of(1, 2), contains(2), "to allow others, use hasItem\n");
    assertHint(numbers(11), contains(numbers(10).toArray()), "to allow others, use hasItems\n");
  }

  @Test
  void noHintIsGivenWithoutCause() {
    for (String facts :
        List.of(
            factsOf(List.of(1, 2), contains(3)),
            factsOf(List.of(2, 1), contains(1, 2)),
            factsOf(List.of(1), contains(new Object[0])),
            factsOf(numbers(12), contains(numbers(11).toArray())),
            factsOf(List.of(List.of(1)), containsInAnyOrder(List.of(2))),
            factsOf(List.of(), containsInAnyOrder(List.of(2))),
            factsOf(List.of(), contains(List.of(2))),
            factsOf(1, oneOf(List.of(1), 2)))) {
      assertFalse(facts.contains("hint"), facts);
    }
  }

  private static void assertHint(Object value, Matcher<?> matcher, String hint) {
    String facts = factsOf(value, matcher);
    assertTrue(facts.contains(hint), facts);
  }
}
