package org.hamcrest.collection;

import static org.hamcrest.Matchers.arrayContaining;
import static org.hamcrest.Matchers.arrayContainingInAnyOrder;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsInRelativeOrder;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.emptyCollectionOf;
import static org.hamcrest.Matchers.emptyIterable;
import static org.hamcrest.Matchers.emptyIterableOf;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.iterableWithSize;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.testing.Samples.Counting;
import org.junit.jupiter.api.Test;

class IterableMatchersTest {
  @Test
  void someItem() {
    trial(hasItem(2), "a collection containing <2>")
        .accepts(List.of(1, 2))
        .rejects(List.of(1, 3), "mismatches were: [was <1>, was <3>]")
        .rejects(List.of(), "was empty")
        .rejects(2, "was Integer <2>")
        .rejects(null, "was null");
    trial(hasItem(greaterThan(2)), "a collection containing a value greater than <2>")
        .accepts(Set.of(3))
        .rejects(List.of(1, 2), "mismatches were: [<1> was less than <2>, <2> was equal to <2>]");
    trial(hasItems(1, 2), "(a collection containing <1> and a collection containing <2>)")
        .accepts(List.of(2, 3, 1))
        .rejects(List.of(1, 3), "a collection containing <2> mismatches were: [was <1>, was <3>]")
        .rejectsNullAndWrongType();
    trial(hasItems(1, 1), "(a collection containing <1> and a collection containing <1>)")
        .accepts(List.of(1));
    trial(
            hasItems(lessThan(2), greaterThan(2)),
            "(a collection containing a value less than <2> and a collection containing a value greater than <2>)")
        .accepts(List.of(3, 1))
        .rejects(
            List.of(1),
            "a collection containing a value greater than <2> mismatches were: [<1> was less than <2>]")
        .rejectsNullAndWrongType();
  }

  @Test
  void everyItemMustMatch() {
    trial(everyItem(greaterThan(0)), "every item is a value greater than <0>")
        .accepts(List.of(1, 2))
        .accepts(List.of())
        .rejects(List.of(1, 0), "an item <0> was equal to <0>")
        .rejects(Arrays.asList(1, null), "an item was null")
        .rejectsNullAndWrongType();
  }

  @Test
  void inOrder() {
    for (Matcher<?> matcher :
        List.of(
            contains(1, 2),
            contains(equalTo(1), equalTo(2)),
            Matchers.<Integer>contains(List.of(equalTo(1), equalTo(2))))) {
      trial(matcher, "iterable containing [<1>, <2>]")
          .accepts(List.of(1, 2))
          .accepts(new LinkedList<>(List.of(1, 2)))
          .rejects(List.of(2, 1), "item 0: was <2>")
          .rejects(List.of(1, 3), "item 1: was <3>")
          .rejects(List.of(1), "no item was <2>")
          .rejects(List.of(1, 2, 3), "not matched: <3>")
          .rejectsNullAndWrongType();
    }
    trial(contains(greaterThan(1)), "iterable containing [a value greater than <1>]")
        .accepts(List.of(2))
        .rejects(List.of(1), "item 0: <1> was equal to <1>");
  }

  @Test
  void inAnyOrder() {
    for (Matcher<?> matcher :
        List.of(
            containsInAnyOrder(1, 2),
            containsInAnyOrder(equalTo(1), equalTo(2)),
            Matchers.<Integer>containsInAnyOrder(List.of(equalTo(1), equalTo(2))))) {
      trial(matcher, "iterable with items [<1>, <2>] in any order")
          .accepts(List.of(2, 1))
          .rejects(List.of(1, 1), "not matched: <1>")
          .rejects(List.of(2), "no item matches: <1> in [<2>]")
          .rejects(List.of(), "no item matches: <1>, <2> in []")
          .rejects(List.of(1, 2, 3), "no match for: <3>")
          .rejectsNullAndWrongType();
    }
    trial(
            containsInAnyOrder(greaterThan(1)),
            "iterable with items [a value greater than <1>] in any order")
        .accepts(List.of(2))
        .rejects(List.of(1), "not matched: <1>");
  }

  @Test
  void anyOrderFindsAPairingWhereThereIsOne() {
    trial(
            containsInAnyOrder(greaterThan(0), greaterThan(3)),
            "iterable with items [a value greater than <0>, a value greater than <3>] in any order")
        .accepts(List.of(5, 1))
        .accepts(List.of(1, 5))
        .rejects(List.of(2, 1), "not matched: <1>")
        .rejects(List.of(5), "no item matches: a value greater than <3> in [<5>]");
    assertTrue(
        arrayContainingInAnyOrder(greaterThan(0), greaterThan(3)).matches(new Integer[] {5, 1}));
  }

  @Test
  void inRelativeOrder() {
    for (Matcher<?> matcher :
        List.of(
            containsInRelativeOrder(1, 3),
            containsInRelativeOrder(equalTo(1), equalTo(3)),
            Matchers.<Integer>containsInRelativeOrder(List.of(equalTo(1), equalTo(3))))) {
      trial(matcher, "iterable containing [<1>, <3>] in relative order")
          .accepts(List.of(0, 1, 2, 3, 4))
          .rejects(List.of(3, 1), "<3> was not found after <1>")
          .rejects(List.of(3), "<1> was not found")
          .rejectsNullAndWrongType();
    }
  }

  @Test
  void emptyExpectationsMatchEmptyValues() {
    trial(contains(new Object[0]), "iterable containing []")
        .accepts(List.of())
        .rejects(List.of(1), "not matched: <1>");
    trial(containsInAnyOrder(new Object[0]), "iterable with items [] in any order")
        .accepts(List.of())
        .rejects(List.of(1), "no match for: <1>");
    trial(arrayContaining(new Object[0]), "[] ")
        .accepts(new Object[0])
        .rejects(new Object[1], "not matched: null");
    trial(containsInRelativeOrder(new Object[0]), "iterable containing [] in relative order")
        .accepts(List.of())
        .accepts(List.of(1));
  }

  @Test
  void aNullMatcherMeansNullValue() {
    Matcher<Object> none = null;
    for (Matcher<?> matcher :
        List.of(
            contains(none, none),
            containsInAnyOrder(none, none),
            containsInRelativeOrder(none, none),
            hasItem(none),
            hasItems(none, none),
            everyItem(none),
            hasItems((Object[]) null))) {
      assertTrue(matcher.matches(Arrays.asList(null, null)), matcher.toString());
      failureOf(List.of(1, 2), matcher);
    }
    assertTrue(contains((Matcher<Object>[]) null).matches(Collections.singleton(null)));
  }

  @Test
  void sizes() {
    trial(hasSize(1), "a collection with size <1>")
        .accepts(List.of(1))
        .rejects(List.of(), "collection size was <0>")
        .rejectsNullAndWrongType();
    trial(hasSize(greaterThan(1)), "a collection with size a value greater than <1>")
        .accepts(List.of(1, 2))
        .rejects(List.of(1), "collection size <1> was equal to <1>");
    trial(iterableWithSize(2), "an iterable with size <2>")
        .accepts(Path.of("a", "b"))
        .rejects(List.of(1), "iterable size was <1>")
        .rejectsNullAndWrongType();
    trial(iterableWithSize(lessThan(1)), "an iterable with size a value less than <1>")
        .accepts(List.of())
        .rejects(List.of(1), "iterable size <1> was equal to <1>");
    trial(empty(), "an empty collection")
        .accepts(List.of())
        .rejects(List.of(1), "<[1]>")
        .rejectsNullAndWrongType();
    trial(emptyCollectionOf(String.class), "an empty collection")
        .accepts(Set.of())
        .rejects(Set.of(1), "<[1]>");
    trial(emptyIterable(), "an empty iterable")
        .accepts(List.of())
        .rejects(List.of(1, 2), "[<1>,<2>]")
        .rejectsNullAndWrongType();
    trial(emptyIterableOf(String.class), "an empty iterable")
        .accepts(Set.of())
        .rejects(Set.of(1), "[<1>]");
  }

  @Test
  void nestedSearchesAskTheInnerMatcherOncePerItem() {
    Counting inner = new Counting(value -> false);
    Matcher<?> matcher = inner;
    Object value = 1;
    for (int depth = 0; depth < 20; depth++) {
      matcher = hasItem(matcher);
      value = List.of(value);
    }
    assertFalse(matcher.matches(value));
    assertEquals(1, inner.calls);
    failureOf(value, matcher);
    assertTrue(inner.calls < 50, "calls: " + inner.calls);
  }

  @Test
  void laterChangesToTheVarargsDoNotCount() {
    Integer[] expected = {1};
    List<Matcher<?>> matchers =
        List.of(contains(expected), containsInAnyOrder(expected), hasItems(expected));
    expected[0] = 2;
    matchers.forEach(matcher -> assertTrue(matcher.matches(List.of(1))));
  }
}
