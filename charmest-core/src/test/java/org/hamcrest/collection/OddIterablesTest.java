package org.hamcrest.collection;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsInRelativeOrder;
import static org.hamcrest.Matchers.emptyIterable;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasToString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.iterableWithSize;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Samples.endless;
import static org.hamcrest.testing.Samples.readOnce;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.hamcrest.testing.Failures;
import org.hamcrest.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Iterables that can be read once, never end, or change. */
class OddIterablesTest {
  private static final List<Integer> ITEMS = List.of(1, 2, 3);

  @Test
  void anIterableThatCanBeReadOncePasses() {
    for (Matcher<?> matcher :
        List.of(
            hasItem(3),
            hasItems(3, 1),
            hasItems(is(3), is(1)),
            everyItem(greaterThan(0)),
            contains(1, 2, 3),
            containsInAnyOrder(3, 2, 1),
            containsInRelativeOrder(1, 3),
            iterableWithSize(3),
            all(hasItem(3), hasItem(1), not(emptyIterable())),
            anyOf(hasItem(9), hasItem(1)))) {
      assertTrue(matcher.matches(readOnce(ITEMS)), matcher.toString());
    }
  }

  @Test
  void anIterableThatCanBeReadOnceFailsAsAListDoes() {
    for (Matcher<?> matcher :
        List.of(
            hasItem(9),
            hasItems(is(1), is(9)),
            everyItem(lessThan(2)),
            contains(1, 3),
            contains(1, 2, 3, 4),
            containsInAnyOrder(3, 2),
            containsInAnyOrder(4, 3, 2, 1),
            containsInRelativeOrder(3, 1),
            iterableWithSize(2),
            emptyIterable())) {
      String message = failureOf(ITEMS, matcher).getMessage();
      assertEquals(message, failureOf(readOnce(ITEMS), matcher).getMessage());
      Iterator<Integer> only = ITEMS.iterator();
      assertEquals(message, failureOf((Iterable<Integer>) () -> only, matcher).getMessage());
    }
  }

  @Test
  void aSecondMatcherDoesNotMistakeAUsedIteratorForAnEmptyOne() {
    Iterator<Integer> only = ITEMS.iterator();
    assertFalse(all(hasItem(3), everyItem(greaterThan(1))).matches((Iterable<Integer>) () -> only));
  }

  @Test
  void aDirectoryStreamIsReadOnce(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("a"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      assertTrue(hasItem(file).matches(files));
    }
  }

  @Test
  void anEndlessIterableIsExplainedFromItsStart() {
    String message = Failures.messageOf(endless(), emptyIterable());
    assertTrue(
        message.startsWith("\nExpected: an empty iterable\n     but: [<0>,<1>,<2>,"), message);
    assertTrue(message.endsWith(",<99998>,<99999>,and so on]"), message);
    assertFacts(
        endless(),
        everyItem(not(2)),
"""
1 of the first 100,003 items failed
at [2]: was <2>
""");
    assertTrue(
        factsOf(endless(), contains(0, 1))
            .startsWith("only the first 100,002 items were compared"));
    assertTrue(
        factsOf(endless(), containsInAnyOrder(0, 1))
            .startsWith("only the first 100,002 items were compared"));
    assertFacts(
        endless(), all(contains(is(-1)), hasItem(-1)), factsOf(endless(), contains(is(-1))));
  }

  @Test
  void itemsPastWhatIsKeptAreReadAgainWherePossible() {
    Iterable<Integer> many = () -> Collections.nCopies(1_000_002, 7).iterator();
    assertTrue(all(iterableWithSize(1_000_002), iterableWithSize(1_000_002)).matches(many));
    assertFacts(
        many,
        hasItem(1),
"""
looked at 1,000,002 items
""");
  }

  @Test
  void itemsThatCannotBeReadAgainAreNeverTakenForTheEnd() {
    List<Integer> many = Collections.nCopies(1_000_001, 7);
    assertText(
        "This iterable can be read only once, and its 1,000,001 items are too many to keep for a second matcher. Copy it into a list.",
        assertThrows(
                IllegalStateException.class,
                () -> all(not(hasItem(1)), everyItem(is(7))).matches(readOnce(many)))
            .getMessage());
    assertTrue(
        all(not(hasItem(1)), everyItem(is(7))).matches(readOnce(many.subList(0, 1_000_000))));
    assertFacts(
        readOnce(many),
        hasItem(1),
"""
looked at 1,000,001 items
the iterable can be read only once, and was too long to keep whole for this message
""");
  }

  @Test
  void aMatcherThatPollsSeesNewItems() {
    List<Integer> growing = new ArrayList<>();
    Iterable<Integer> view = growing::iterator;
    Matcher<?> arrived = hasItem(2);
    assertTrue(
        Verdict.of(
                view,
                new Samples.Counting(
                    items -> {
                      while (!arrived.matches(items) && growing.size() < 5) {
                        growing.add(growing.size());
                      }
                      return growing.size() == 3;
                    }))
            .matched());
  }

  @Test
  void aCursorThatReusesOneObjectIsReadAgain() {
    AtomicInteger row = new AtomicInteger();
    Iterable<AtomicInteger> cursor =
        () ->
            new Iterator<>() {
              private int next;

              @Override
              public boolean hasNext() {
                return next < 3;
              }

              @Override
              public AtomicInteger next() {
                row.set(next++);
                return row;
              }
            };
    assertTrue(all(hasItem(hasToString("2")), hasItem(hasToString("0"))).matches(cursor));
    assertFalse(all(hasItem(hasToString("2")), everyItem(hasToString("2"))).matches(cursor));
  }

  @Test
  void manyIterablesInOneAssertion() {
    List<Iterable<Integer>> rows = Stream.generate(() -> readOnce(ITEMS)).limit(10_050).toList();
    assertTrue(Verdict.of(rows, everyItem(all(hasItem(3), hasItem(1)))).matched());
  }

  @Test
  void partsMayComeFromAnIterableThatCanBeReadOnce() {
    trial(allOf(readOnce(List.<Matcher<? super Integer>>of(is(1)))), "(is <1>)")
        .accepts(1)
        .rejects(2, "is <1> was <2>");
    trial(anyOf(readOnce(List.<Matcher<? super Integer>>of(is(1)))), "(is <1>)")
        .accepts(1)
        .rejects(2, "was <2>");
  }

  /** Hamcrest's wildcards keep {@code hasItem} and {@code everyItem} out of one {@code allOf}. */
  @SuppressWarnings("unchecked")
  private static Matcher<Object> all(Matcher<?>... parts) {
    return allOf((Matcher<Object>[]) parts);
  }
}
