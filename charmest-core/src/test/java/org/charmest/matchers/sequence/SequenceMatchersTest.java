package org.charmest.matchers.sequence;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.Test;

class SequenceMatchersTest {

  private final List<Integer> numbers = List.of(1, 2, 3, 4, 5);

  @Test
  void firstItems() {
    passes(numbers, startsWithItems(1, 2));
    passes(numbers, startsWithItems(is(1), lessThan(3)));
    passes(Arrays.asList(null, 1), startsWithItems((Integer) null));
    passes(endless(), startsWithItems(0, 1));
    fails(
        numbers,
        startsWithItems(1, 9, 3, 8),
        """
        Expected: an iterable starting with [<1>, <9>, <3>, <8>]
             but: item 1: was <2>

          at [3]
            expected: <8>
            but was : <4>
        """);
    fails(
        List.of(1),
        startsWithItems(1, 2),
        """
        Expected: an iterable starting with [<1>, <2>]
             but: had 1 item: [<1>]
        """);
    senseless(() -> startsWithItems(new Integer[0]), "at least one item is needed");
  }

  @Test
  void lastItems() {
    passes(numbers, endsWithItems(3, 4, 5));
    fails(
        numbers,
        endsWithItems(is(4), greaterThan(5)),
        """
        Expected: an iterable ending with [is <4>, a value greater than <5>]
             but: item 4: <5> was equal to <5>
        """);
    fails(
        List.of(),
        endsWithItems(1),
        """
        Expected: an iterable ending with [<1>]
             but: had 0 items: []
        """);
    fails(
        Collections.nCopies(13, 0),
        endsWithItems(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1),
        """
        Expected: an iterable ending with [<1>, <1>, <1>, <1>, <1>, <1>, <1>, <1>, <1>, <1>, <1>, <1>]
             but: item 1: was <0>

          at [2]
            expected: <1>
            but was : <0>
          at [3]
            expected: <1>
            but was : <0>
          at [4]
            expected: <1>
            but was : <0>
          at [5]
            expected: <1>
            but was : <0>
          at [6]
            expected: <1>
            but was : <0>
          at [7]
            expected: <1>
            but was : <0>
          at [8]
            expected: <1>
            but was : <0>
          at [9]
            expected: <1>
            but was : <0>
          at [10]
            expected: <1>
            but was : <0>
          at [11]
            expected: <1>
            but was : <0>
          and 1 more difference
        """);
  }

  @Test
  void adjacentItems() {
    passes(List.of(1, 1, 1, 2), hasSublist(1, 1, 2));
    passes(endless(), hasSublist(greaterThan(5), is(9)));
    fails(
        numbers,
        hasSublist(2, 3, 5),
        """
        Expected: an iterable with the adjacent items [<2>, <3>, <5>]
             but: the longest run matched 2 items from index 1, then item 3: was <4>
        """);
    fails(
        numbers,
        hasSublist(5, 6),
        """
        Expected: an iterable with the adjacent items [<5>, <6>]
             but: the longest run matched 1 item from index 4, then the items ended
        """);
    fails(
        numbers,
        hasSublist(9),
        """
        Expected: an iterable with the adjacent items [<9>]
             but: was [<1>, <2>, <3>, <4>, <5>]
        """);
    failsElsewhere(
        List.of(1, 2, 1, 3),
        hasSublist(1, 4),
        "the longest run matched 1 item from index 0, then item 1: was <2>");
  }

  @Property(seed = "5", tries = 300)
  void agreeWithTheJdk(
      @ForAll @Size(max = 9) List<@IntRange(max = 2) Integer> items,
      @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 2) Integer> part) {
    Integer[] array = part.toArray(Integer[]::new);
    int last = Collections.lastIndexOfSubList(items, part);
    assertEquals(last >= 0, hasSublist(array).matches(items));
    assertEquals(
        Collections.indexOfSubList(items, part) == 0, startsWithItems(array).matches(items));
    assertEquals(
        last >= 0 && last == items.size() - part.size(), endsWithItems(array).matches(items));
    assertEquals(Collections.disjoint(items, part), containsNoneOf(array).matches(items));
    assertEquals(Set.copyOf(items).size() == items.size(), hasNoDuplicates().matches(items));
    assertEquals(items.stream().sorted().toList().equals(items), isSorted().matches(items));
  }

  @Test
  void exactContents() {
    passes(numbers, containsExactly(new TreeSet<>(numbers)));
    passes(List.of(), containsExactly(List.of()));
    passes(List.of(1, 2), containsExactly(List.of(1, greaterThan(1))));
    fails(
        List.of(2, 1),
        containsExactly(List.of(1, 2)),
        """
        Expected: iterable containing [<1>, <2>]
             but: item 0: was <2>

          same items, different order
          at [0]
            expected: 1
            but was : 2
          items: 2, 1
        """);
    passes(List.of(2, 1), containsExactlyInAnyOrder(List.of(1, 2)));
    passes(List.of(2, 1), containsExactlyInAnyOrder(List.of(greaterThan(0), 2)));
    fails(List.of(1, 1, 2), containsExactlyInAnyOrder(List.of(1, 2, 2)));
    fails(List.of(1), containsExactlyInAnyOrder(List.of()));
  }

  @Test
  void noneOf() {
    passes(numbers, containsNoneOf(lessThan(1), greaterThan(5)));
    fails(
        numbers,
        containsNoneOf(2, 4, 9),
        """
        Expected: an iterable with none of [<2>, <4>, <9>]
             but: item 1: was <2>

          unwanted: 2 at [1], 4 at [3]
        """);
  }

  @Test
  void itemAtAnIndex() {
    passes(numbers, hasItemAt(0, 1));
    passes(endless(), hasItemAt(7, 7));
    passes(new TreeSet<>(numbers), hasItemAt(4, 5));
    fails(
        numbers,
        hasItemAt(4, lessThan(5)),
        """
        Expected: an iterable with item 4: a value less than <5>
             but: item 4: <5> was equal to <5>
        """);
    fails(
        numbers,
        hasItemAt(5, anything()),
        """
        Expected: an iterable with item 5: ANYTHING
             but: had 5 items
        """);
    senseless(() -> hasItemAt(-1, 1), "the index must not be negative, but was -1");
  }

  @Test
  void countOfMatchingItems() {
    passes(numbers, hasItemCount(0, 9));
    passes(numbers, hasItemCount(greaterThan(1), greaterThan(3)));
    fails(
        numbers,
        hasItemCount(1, greaterThan(3)),
        """
        Expected: an iterable where the count of items matching a value greater than <3> is <1>
             but: 2 of 5 items matched

          matching: 4 at [3], 5 at [4]
        """);
    fails(
        numbers,
        hasItemCount(1, 9),
        """
        Expected: an iterable where the count of items matching <9> is <1>
             but: 0 of 5 items matched
        """);
    fails(
        Collections.nCopies(11, 0),
        hasItemCount(1, 0),
        """
        Expected: an iterable where the count of items matching <0> is <1>
             but: 11 of 11 items matched

          matching: 0 at [0], 0 at [1], 0 at [2], 0 at [3], 0 at [4], 0 at [5], 0 at [6], 0 at [7],
                    0 at [8], 0 at [9], … 1 more
        """);
    senseless(() -> hasItemCount(-1, 1), "a count must not be negative, but was -1");
  }

  @Test
  void anIterableThatCanBeReadOnceServesEveryMatcherAndTheExplanation() {
    Iterable<Integer> once = numbers.stream()::iterator;
    fails(
        once,
        allOf(
            startsWithItems(1),
            hasSublist(2, 3),
            hasNoDuplicates(),
            isSorted(),
            whenSorted(hasSize(5)),
            hasItemAt(1, 2),
            hasItemCount(1, 1),
            endsWithItems(6)),
        """
        Expected: (an iterable starting with [<1>] and an iterable with the adjacent items [<2>, <3>] and an iterable with no duplicates and an iterable in natural order and when sorted into natural order, a collection with size <5> and an iterable with item 1: <2> and an iterable where the count of items matching <1> is <1> and an iterable ending with [<6>])
             but: an iterable ending with [<6>] item 4: was <5>
        """);
  }

  @Test
  void nullAndWrongTypes() {
    refuseNullAndWrongType(
        startsWithItems(1),
        endsWithItems(1),
        hasSublist(1),
        containsNoneOf(1),
        containsExactly(List.of()),
        containsExactlyInAnyOrder(List.of()),
        hasNoDuplicates(),
        isSorted(),
        whenSorted(anything()),
        hasItemAt(0, anything()),
        hasItemCount(0, 1));
  }

  private static Iterable<Integer> endless() {
    return () -> Stream.iterate(0, n -> n + 1).iterator();
  }

  @Test
  void noneOfACollection() {
    passes(numbers, containsNoneOf(Set.of(6, 7)));
    passes(numbers, containsNoneOf(List.of()));
    passes(List.of(List.of(1)), containsNoneOf(List.of(2)));
    fails(
        numbers,
        containsNoneOf(List.of(9, 5)),
        """
        Expected: an iterable with none of [<9>, <5>]
             but: item 4: was <5>
        """);
    fails(numbers, containsNoneOf(List.of(9, greaterThan(4))));
    fails(List.of(List.of(1), List.of(2)), containsNoneOf(List.of(2)));
    fails(List.of(List.of(1), List.of(2)), containsNoneOf(List.of(List.of(2))));
    passes(List.of(List.of(1)), containsNoneOf(List.of(2), List.of(3)));
    fails(Arrays.asList(1, null), containsNoneOf((Integer) null));
    failsElsewhere(endless(), containsNoneOf(greaterThan(2)), "item 3: was <3>");
    senseless(() -> containsNoneOf(new Integer[0]), "at least one item is needed");
  }

  @Test
  void aValueThatMatchesWhenExplainedStillGetsAText() {
    assertEquals("had no item that is known to be one of them", explanation(containsNoneOf(9)));
    assertEquals("had no duplicates", explanation(hasNoDuplicates()));
    assertEquals("was in natural order", explanation(isSorted()));
    assertEquals("was [<1>, <2>, <3>, <4>, <5>]", explanation(hasSublist(2, 3)));
    assertEquals("had 5 items: [<5>]", explanation(endsWithItems(5)));
  }

  private String explanation(Matcher<?> matcher) {
    Description text = new StringDescription();
    matcher.describeMismatch(numbers, text);
    return text.toString();
  }
}
