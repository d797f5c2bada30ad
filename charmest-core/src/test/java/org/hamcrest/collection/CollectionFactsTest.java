package org.hamcrest.collection;

import static org.hamcrest.Matchers.aMapWithSize;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.arrayWithSize;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasLength;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.hasValue;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.iterableWithSize;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Samples.numbers;
import static org.hamcrest.testing.Samples.readOnce;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hamcrest.Matcher;
import org.hamcrest.testing.Samples.Counting;
import org.hamcrest.testing.Samples.Point;
import org.junit.jupiter.api.Test;

class CollectionFactsTest {
  @Test
  void hasItemCountsWhatItLookedAt() {
    assertFacts(
        numbers(100_000),
        hasItem(-1),
"""
looked at 100,000 items
""");
    assertMessage(
        List.of(1),
        hasItem(-1),
"""
Expected: a collection containing <-1>
     but: mismatches were: [was <1>]

  looked at 1 item
""");
  }

  @Test
  void hasItemShowsTheClosestItem() {
    assertFacts(
        List.of(new Point(7, 7), new Point(1, 9), new Point(1, 8)),
        hasItem(new Point(1, 2)),
"""
looked at 3 items; [1] is the first of the 2 closest
at [1].y
  expected: 2
  but was : 9
""");
    List<Point> many = new ArrayList<>(Collections.nCopies(300, new Point(7, 7)));
    many.set(200, new Point(1, 9));
    assertFacts(
        many,
        hasItem(new Point(1, 2)),
"""
looked at 300 items; the closest is [200]
at [200].y
  expected: 2
  but was : 9
""");
    many.set(199, new Point(9, 2));
    assertFacts(
        many.subList(0, 200),
        hasItem(new Point(1, 2)),
"""
looked at 200 items; the closest is [199]
at [199].x
  expected: 1
  but was : 9
""");
    assertFacts(
        List.of(new Point(7, 7), new Point(1, 9)),
        hasItem(allOf(hasProperty("x", is(1)), hasProperty("y", is(2)))),
"""
looked at 2 items; the closest is [1]
at [1]: hasProperty("y", is <2>)  property 'y' was <9>
""");
  }

  @Test
  void hasItemsListsAllThatAreMissing() {
    assertMessage(
        List.of(1, 2),
        hasItems(1, 3, 4),
"""
Expected: (a collection containing <1> and a collection containing <3> and a collection containing <4>)
     but: a collection containing <3> mismatches were: [was <1>, was <2>]

  looked at 2 items
  missing: 3, 4
""");
    assertFacts(
        List.of(new Point(1, 2)),
        hasItems(new Point(1, 2), 3, 4),
"""
looked at 1 item
missing: 3, 4
""");
    assertFacts(
        List.of(1, 2),
        hasItems(3),
"""
looked at 2 items
""");
  }

  @Test
  void everyItemListsEachFailingItem() {
    assertMessage(
        List.of(1, -2, 3, 0),
        everyItem(greaterThan(0)),
"""
Expected: every item is a value greater than <0>
     but: an item <-2> was less than <0>

  2 of 4 items failed
  at [1]: <-2> was less than <0>
  at [3]: <0> was equal to <0>
""");
    assertFacts(
        numbers(200_000),
        everyItem(lessThan(1)),
"""
199,999 of 200,000 items failed
at [1]: <1> was equal to <1>
at [2]: <2> was greater than <1>
at [3]: <3> was greater than <1>
at [4]: <4> was greater than <1>
at [5]: <5> was greater than <1>
at [6]: <6> was greater than <1>
at [7]: <7> was greater than <1>
at [8]: <8> was greater than <1>
at [9]: <9> was greater than <1>
at [10]: <10> was greater than <1>
… 199,989 more
""");
    assertFacts(
        List.of(new Point(1, 2), new Point(1, 3)),
        everyItem(is(new Point(1, 2))),
"""
1 of 2 items failed
at [1].y
  expected: 2
  but was : 3
""");
  }

  @Test
  void sizeMatchersShowTheItems() {
    assertFacts(
        numbers(12),
        hasSize(3),
"""
items: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … 2 more
""");
    assertFacts(List.of(), hasSize(3), "");
    assertFacts(
        readOnce(List.of("a")),
        iterableWithSize(3),
"""
items: "a"
""");
    assertFacts(
        new String[] {"a"},
        arrayWithSize(3),
"""
items: "a"
""");
    assertFacts(
        Map.of("a", 1),
        aMapWithSize(3),
"""
entries: "a"=1
""");
    assertFacts(
        "a\u00A0",
        hasLength(1),
"""
text: "a\\u00A0"
""");
    assertFacts(
        List.of("a"),
        hasSize(allOf(greaterThan(2), is(5))),
"""
also failed
  expected: is <5>
  but was : <1>
items: "a"
""");
  }

  @Test
  void anyOrderListsAllThatIsLeftOver() {
    assertMessage(
        List.of(1, 1, 1, 4),
        containsInAnyOrder(1, 2, 3),
"""
Expected: iterable with items [<1>, <2>, <3>] in any order
     but: not matched: <1>

  missing   : 2, 3
  unexpected: 1 (2 times), 4
""");
    assertFacts(
        List.of(5, 1, 0),
        containsInAnyOrder(greaterThan(0), greaterThan(3), greaterThan(9)),
"""
missing   : a value greater than <9>
unexpected: 0
at [2]
  expected: a value greater than <9>
  but     : <0> was less than <9>
""");
    assertFacts(
        List.of(1, 0),
        containsInAnyOrder(is(1), greaterThan(3), is(7)),
"""
missing   : a value greater than <3>, 7
unexpected: 0
""");
    assertFacts(
        List.of(1, 0, 2),
        containsInAnyOrder(is(1), greaterThan(3)),
"""
missing   : a value greater than <3>
unexpected: 0, 2
""");
  }

  @Test
  void inOrderFactsSitAtTheirIndex() {
    assertFacts(
        List.of(1, 9, 2, 3),
        contains(1, 2, 3),
"""
at [1]
  unexpected: 9
hint: this matcher wants these items and no others; to allow others, use hasItems
""");
    assertFacts(
        List.of(1, 2),
        contains(1, 2, 3),
"""
at [2]
  missing: 3
""");
    assertTrue(
        factsOf(List.of(1, 0.25), contains(anything(), is(anyType(closeTo(1, 0.5)))))
            .contains("distance: 0.75"));
  }

  @Test
  void hasEntryShowsWhatTheKeyHas() {
    assertMessage(
        Map.of("a", 2),
        hasEntry("a", 1),
"""
Expected: map containing ["a"-><1>]
     but: map was [<a=2>]

  at ["a"]
    expected: <1>
    but was : <2>
""");
    Map<Integer, Point> points = new TreeMap<>();
    numbers(300).forEach(n -> points.put(n, new Point(n, n)));
    assertFacts(
        points,
        hasEntry(lessThan(2), is(new Point(1, 7))),
"""
looked at 2 entries; the closest is [1]
at [1].y
  expected: 7
  but was : 1
""");
    assertFacts(
        points,
        hasValue(new Point(199, 200)),
"""
looked at 300 entries; [199] is the first of the 2 closest
at [199].y
  expected: 200
  but was : 199
""");
    assertFacts(
        Map.of("a", 1L),
        hasEntry("a", 1),
"""
at ["a"]
  expected: 1 (Integer)
  but was : 1 (Long)
""");
    assertFacts(
        points,
        hasValue(-1),
"""
looked at 300 entries
""");
  }

  @Test
  void aMissingKeySuggestsTheOneThatWasMeant() {
    assertFacts(
        Map.of("colour", 1),
        hasKey("color"),
"""
no such key among 1 entry
hint: did you mean "colour"?
""");
    assertFacts(
        Map.of("size", 1),
        hasKey("color"),
"""
no such key among 1 entry
""");
    assertFacts(
        Map.of(1L, 1),
        hasKey(1),
"""
no such key among 1 entry
hint: the key 1 (Long) prints like the wanted one (Integer), but does not equal it
""");
    assertFacts(
        Collections.singletonMap(null, 1),
        hasKey("null"),
"""
no such key among 1 entry
hint: the key null (null) prints like the wanted one (String), but does not equal it
""");
    assertFacts(
        Map.of(1, 1),
        hasKey(greaterThan(1)),
"""
no such key among 1 entry
""");
    assertFacts(Map.of(), hasKey(1), "");
  }

  @Test
  void searchesForFactsAreBoundedAndSaySo() {
    Counting none = new Counting(value -> false);
    assertTrue(
        factsOf(
                numbers(5_000),
                containsInAnyOrder(Collections.<Matcher<? super Integer>>nCopies(5_000, none)))
            .startsWith("pairing was cut short"));
    assertTrue(none.calls < 20_100_000);
    assertTrue(
        factsOf(Collections.nCopies(100_000, new Point(0, 0)), hasItems(numbers(300).toArray()))
            .contains("more may be missing: the search was cut short"));
    assertTrue(
        factsOf(Collections.nCopies(1_000_002, 0), containsInAnyOrder(1))
            .startsWith("only the first 1,000,001 items were compared"));
  }

  @SuppressWarnings("unchecked")
  private static Matcher<Object> anyType(Matcher<?> matcher) {
    return (Matcher<Object>) matcher;
  }
}
