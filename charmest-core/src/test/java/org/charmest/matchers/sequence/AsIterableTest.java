package org.charmest.matchers.sequence;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class AsIterableTest {

  @Test
  void arrays() {
    passes(new int[] {1, 2}, asIterable(contains(1, 2)));
    passes(new char[] {'a'}, asIterable(is(List.of('a'))));
    passes(new String[0], asIterable(empty()));
    passes(new double[] {0.1 + 0.2}, asIterable(everyItem(approx(0.3))));
    passes(List.of(1), asIterable(hasItem(1)));
    fails(
        new long[] {1, 3, 2},
        asIterable(isSorted()),
        """
        Expected: an iterable in natural order
             but: item 2 was <2L>, after <3L>
        """);
    fails(
        "ab",
        asIterable(anything()),
        """
        Expected: ANYTHING
             but: was a java.lang.String ("ab"), not an array, a stream or an iterator
        """);
    fails(
        null,
        asIterable(anything()),
        """
        Expected: ANYTHING
             but: was null
        """);
  }

  @Test
  void streamsAndIterators() {
    passes(IntStream.range(0, 3), asIterable(hasSize(3)));
    passes(Stream.of(1, 2), asIterable(is(List.of(1, 2))));
    passes(Stream.of(1, 2), asIterable(hasItemAt(1, 2)));
    passes(Stream.of(1, 2), asIterable(feature("second", (List<Integer> list) -> list.get(1), 2)));
    passes(Stream.empty(), asIterable(empty()));
    fails(Stream.of(1), asIterable(empty()));
    fails(Stream.of(1, 2), asIterable(is(List.of(1))));
    fails(
        Stream.of(1, 2, 3),
        asIterable(contains(1, 3)),
        """
        Expected: iterable containing [<1>, <3>]
             but: item 1: was <2>

          at [1]
            unexpected: 2
          hint: this matcher wants these items and no others; to allow others, use hasItems
        """);
    fails(
        List.of(1, 2).iterator(),
        asIterable(hasItem(3)),
        """
        Expected: a collection containing <3>
             but: mismatches were: [was <1>, was <2>]

          looked at 2 items
        """);
    assertEquals(
        "collection size was <2000>",
        Verdict.of(IntStream.range(0, 2_000), asIterable(hasSize(1))).mismatch());
  }

  @Test
  void oneReadingServesEveryMatcher() {
    passes(Stream.of(1, 2), allOf(asIterable(hasItem(2)), asIterable(hasItem(1))));
    fails(List.of(1, 2).iterator(), allOf(asIterable(hasItem(2)), not(asIterable(hasItem(1)))));
  }

  @Test
  void anEndlessStreamIsReadOnlyAsFarAsNeeded() {
    AtomicInteger read = new AtomicInteger();
    passes(Stream.generate(read::incrementAndGet), asIterable(hasItem(3)));
    assertEquals(3, read.get());
    fails(
        Stream.iterate(1, n -> n + 1),
        asIterable(startsWithItems(1, 3)),
        """
        Expected: an iterable starting with [<1>, <3>]
             but: item 1: was <2>
        """);
    fails(
        Stream.iterate(1, n -> n + 1),
        asIterable(nullValue()),
        """
        Expected: null
             but: was <[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, …]>
        """);
    fails(Stream.iterate(1, n -> n + 1), asIterable(contains(1, 2)));
    fails(Stream.iterate(1, n -> n + 1), asIterable(everyItem(lessThan(3))));
  }

  @Test
  void anotherLibraryGetsTheExplanationToo() {
    assertTrue(
        allOf(asIterable(hasItem(2)), asIterable(hasItem(1))).matches(List.of(1, 2).iterator()));
    failsElsewhere(Stream.of(1, 2), asIterable(endsWithItems(3)), "item 1: was <2>");
    failsElsewhere(
        Stream.of(1, 2),
        allOf(asIterable(hasItem(1)), asIterable(endsWithItems(3))),
        "an iterable ending with [<3>] item 1: was <2>");
  }

  @Test
  void aStreamThatWasReadShowsAsItsItems() {
    fails(
        Stream.of(1, 2),
        not(asIterable(hasItem(1))),
        """
        Expected: not a collection containing <1>
             but: was <[1, 2]>
        """);
    fails(
        Stream.iterate(1, n -> n + 1),
        not(asIterable(hasItem(1))),
        """
        Expected: not a collection containing <1>
             but: was <[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, …]>
        """);
  }
}
