package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.deepEqualTo;
import static org.charmest.MoreMatchers.matcher;
import static org.charmest.matchers.Checks.fails;
import static org.charmest.matchers.Checks.passes;
import static org.charmest.matchers.Checks.senseless;
import static org.charmest.matchers.Checks.untyped;
import static org.charmest.matchers.structure.DeepChecks.undecided;
import static org.charmest.matchers.structure.DeepEqualToTest.order;
import static org.charmest.matchers.structure.DeepEqualToTest.ring;
import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.testing.Failures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.charmest.DeepEqualMatcher;
import org.charmest.matchers.structure.DeepEqualToTest.Box;
import org.charmest.matchers.structure.DeepEqualToTest.Line;
import org.charmest.matchers.structure.DeepEqualToTest.Node;
import org.charmest.matchers.structure.DeepEqualToTest.Order;
import org.charmest.matchers.structure.DeepEqualToTest.Page;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class DeepOptionsTest {
  record Shelf(
      Line[] lines, Map<String, Line> bySku, Comparable<?> any, Map.Entry<String, Line> best) {}

  private static final DeepEqualMatcher<Order> ORDER = deepEqualTo(order(1, 4, 0));

  @Test
  void ignoringLeavesOutOnlyItsPaths() {
    passes(order(2, 4, 7), ORDER.ignoring("id", "lines[*].created"));
    passes(order(2, 4, 7), ORDER.ignoring("id").ignoring("**.created"));
    passes(order(1, 5, 0), ORDER.ignoring("lines[0]"));
    passes(Map.of("a", 1, "at", 5), deepEqualTo(Map.of("a", 1)).ignoring("at"));
    passes(Map.of("a", 1), deepEqualTo(Map.of("a", 1, "at", 5)).ignoring("at"));
    passes(new Page(8, 1), deepEqualTo(new Page(9, 1)).ignoring("total"));
    passes(new Page(9, 2), deepEqualTo(new Page(9, 1)).ignoring("[0]"));
    passes(Map.entry(1, 2), deepEqualTo(Map.entry(3, 4)).ignoring("key", "value"));
    passes(ring(5, 2), deepEqualTo(ring(1, 2)).ignoring("value"));
    fails(order(2, 4, 0), ORDER);
    fails(order(1, 4, 7), ORDER.ignoring("lines[0].created"));
    fails(ring(5, 3), deepEqualTo(ring(1, 2)).ignoring("value"));
    fails(List.of(1), deepEqualTo(List.of(1, 2)).ignoring("[1]"));
    fails(
        Map.of("a", 2, "at", 5),
        deepEqualTo(Map.of("a", 1)).ignoring("at"),
        """
        Expected: deeply equal to <{a=1}> ignoring at
             but: differed at ["a"]

          at ["a"]
            expected: 1
            but was : 2
        """);
  }

  @Test
  void aPathThatNamesNothingIsAnError() {
    senseless(
        () -> ORDER.ignoring("lines[*].craeted"),
        "The path \"lines[*].craeted\" names nothing in the expected value: did you mean \"created\" for \"craeted\"?");
    senseless(
        () -> ORDER.ignoring("lines.created"),
        "The path \"lines.created\" names nothing in the expected value: write [*] for every item, or the index of one in an ordered list");
    senseless(
        () -> ORDER.ignoring("lines[2]"),
        "The path \"lines[2]\" names nothing in the expected value: write [*] for every item, or the index of one in an ordered list");
    senseless(
        () -> ORDER.ignoring("lines[0]").ignoringOrder(),
        "The path \"lines[0]\" names nothing in the expected value: write [*] for every item, or the index of one in an ordered list");
    senseless(
        () -> ORDER.ignoring("**.colour"),
        "The path \"**.colour\" names nothing in the expected value");
    senseless(
        () -> ORDER.ignoring("id.value"),
        "The path \"id.value\" names nothing in the expected value");
    senseless(
        () -> deepEqualTo(ring(1, 2)).ignoring("**.colour"),
        "The path \"**.colour\" names nothing in the expected value");
    undecided(
        Map.of("created", 2),
        deepEqualTo(Map.of("created", 1)).ignoring("craeted"),
        "the path \"craeted\" names nothing in the expected or the actual value: did you mean \"created\" for \"craeted\"?");
    fails("text", untyped(deepEqualTo(Map.of("a", 1)).ignoring("b")));
  }

  @Test
  void declaredTypesVouchForAPathWhereThereIsNoData() {
    Order empty = new Order(1, Optional.empty(), List.of());
    Shelf bare = new Shelf(null, Map.of(), null, null);

    passes(empty, deepEqualTo(empty).ignoring("lines[*].created", "gift.price"));
    passes(
        bare, deepEqualTo(bare).ignoring("lines[*].sku", "bySku.*.sku", "any.thing", "best.key"));
    passes(
        new Order(1, null, null),
        deepEqualTo(new Order(1, null, null)).ignoring("gift.sku", "lines[*].sku"));
    for (String path : List.of("lines[*].colour", "gift.colour")) {
      assertThrows(IllegalArgumentException.class, () -> deepEqualTo(empty).ignoring(path));
      assertThrows(
          IllegalArgumentException.class,
          () -> deepEqualTo(new Order(1, null, null)).ignoring(path));
    }
    assertThrows(
        IllegalArgumentException.class, () -> deepEqualTo(bare).ignoring("lines[*].colour"));
    assertThrows(
        IllegalArgumentException.class, () -> deepEqualTo(new Node(1, null)).ignoring("**.colour"));
  }

  @Test
  void whereAsksAMatcherInsteadOfTheValue() {
    passes(order(2, 4, 7), ORDER.where("id", greaterThan(1L)).where("lines[*].created", is(7L)));

    passes(Map.of("id", 7), untyped(deepEqualTo(Map.of()).where("id", is(7))));
    fails(Map.of("id", 8), untyped(deepEqualTo(Map.of()).where("id", is(7))));
    fails(Map.of(), untyped(deepEqualTo(Map.of("id", 7)).where("id", anything())));
    fails(order(5, 4, 0), ORDER.where("id", greaterThan(1L)).where("id", lessThan(3L)));
    int[] numbers = {1, 2};
    fails(numbers, deepEqualTo(numbers).where("[1]", is(3)));
    fails(
        order(1, 4, 0),
        ORDER.where("id", greaterThan(1L)),
        """
        Expected: deeply equal to <Order[id=1, gift=Optional.empty, lines=[Line[sku=tea, price=4.0, created=0], Line[sku=jam, price=3.0, created=0]]]> where id: a value greater than <1L>
             but: differed at id

          at id
            expected: a value greater than <1L>
            but     : <1L> was equal to <1L>
        """);
    fails(
        new Box(List.of(1, 2)),
        deepEqualTo(new Box(null)).where("content", contains(1, 3)),
        """
        Expected: deeply equal to <Box[content=null]> where content: iterable containing [<1>, <3>]
             but: differed at content

          at content[1]
            expected: 3
            but was : 2
        """);
  }

  @Test
  void aMatcherThatWouldNeverBeAskedIsAnError() {
    senseless(
        () -> deepEqualTo(ring(1, 2)).where("next.next.value", is(9)),
        "The path \"next.next.value\" names nothing in the expected value: it leads back to a value that holds it, so use the shorter path");
    Map<Object, Integer> mixed = Map.of("a", 1, new Box(1), 2);
    undecided(mixed, deepEqualTo(mixed).where("a", is(9)), "names nothing");
    fails(ring(1, 2), deepEqualTo(ring(1, 2)).where("next.value", is(9)));
    assertThrows(NullPointerException.class, () -> ORDER.where("id", null));
  }

  @Test
  void withinHoldsForNumbersOfOneClass() {
    passes(
        List.of(1.1, 1.1f, new BigDecimal("0.9")),
        deepEqualTo(List.of(1.0, 1.0f, BigDecimal.ONE)).within(0.1));
    passes(List.of(3, BigInteger.TWO), deepEqualTo(List.of(2, BigInteger.ONE)).within(1));
    passes(new double[] {-0.0, Double.NaN}, deepEqualTo(new double[] {0, Double.NaN}).within(0));
    fails(Long.MAX_VALUE - 2, deepEqualTo(Long.MAX_VALUE).within(1));
    fails(BigInteger.TEN, deepEqualTo(BigInteger.ONE).within(1));
    fails(Double.NaN, deepEqualTo(1.0).within(1));
    fails(1.0, deepEqualTo(Double.POSITIVE_INFINITY).within(1));
    fails("b", deepEqualTo("a").within(1));
    fails(1L, untyped(deepEqualTo(1).within(1)));
    fails(
        new double[] {1, 1.75},
        deepEqualTo(new double[] {1, 2}).within(0.1),
        """
        Expected: deeply equal to [<1.0>, <2.0>] within 0.1
             but: differed at [1]

          at [1]
            expected: 2.0
            but was : 1.75
            off by 0.25, more than 0.1
        """);
    senseless(
        () -> ORDER.within(-1), "The tolerance must be finite and not negative, but was -1.0");
    senseless(
        () -> ORDER.within(Double.NaN),
        "The tolerance must be finite and not negative, but was NaN");
  }

  @Test
  void ignoringOrderStillCountsDuplicates() {
    passes(
        List.of(new int[] {4, 3}, new int[] {1}),
        deepEqualTo(List.of(new int[] {1}, new int[] {3, 4})).ignoringOrder());
    passes(List.of(2, 0), deepEqualTo(List.of(1, 3)).ignoringOrder().within(1));
    // Each name is a group of its own, in which the first free partner is the wrong one.
    List<Line> wanted =
        List.of(new Line("a", 1, 0), new Line("a", 3, 0), new Line("b", 1, 0), new Line("b", 3, 0));
    passes(
        List.of(new Line("a", 2, 0), new Line("a", 0, 0), new Line("b", 2, 0), new Line("b", 0, 0)),
        deepEqualTo(wanted).ignoringOrder().within(1));
    fails(
        List.of(new Line("a", 2, 0), new Line("a", 0, 0), new Line("b", 2, 0), new Line("b", 9, 0)),
        deepEqualTo(wanted).ignoringOrder().within(1));
    fails(
        List.of(new Line("a", 2, 0), new Line("a", 9, 0), new Line("b", 2, 0), new Line("b", 0, 0)),
        deepEqualTo(wanted).ignoringOrder().within(1));
    passes(
        List.of(new Line("b", 1, 8), new Line("a", 1, 9)),
        deepEqualTo(List.of(new Line("a", 1, 0), new Line("b", 1, 0)))
            .ignoringOrder()
            .ignoring("[*].created"));
    passes(List.of(5, 6), deepEqualTo(List.of(1, 2)).ignoringOrder().where("[*]", greaterThan(4)));
    fails(new byte[] {2, 1}, deepEqualTo(new byte[] {1, 2}).ignoringOrder());
    fails(
        List.of(1, 1, 2),
        deepEqualTo(List.of(2, 2, 1)).ignoringOrder(),
        """
        Expected: deeply equal to <[2, 2, 1]> in any order
             but: was <[1, 1, 2]>

          missing   : 2
          unexpected: 1
        """);
    fails(
        List.of(new Line("b", 2, 5), new Line("x", 0, 0), new Line("a", 2, 4)),
        deepEqualTo(List.of(new Line("a", 1, 4), new Line("b", 2, 6))).ignoringOrder(),
        """
        Expected: deeply equal to <[Line[sku=a, price=1.0, created=4], Line[sku=b, price=2.0, created=6]]> in any order
             but: was <[Line[sku=b, price=2.0, created=5], Line[sku=x, price=0.0, created=0], Line[sku=a, price=2.0, created=4]]>

          3 differences
          unexpected: Line[sku="x", price=0.0, created=0]
          at [0].created
            expected: 6
            but was : 5
          at [2].price
            expected: 1.0
            but was : 2.0
        """);
  }

  @Test
  void describesItsOptions() {
    assertText(
        "deeply equal to <Line[sku=a, price=1.0, created=0]> ignoring sku, created in any order within 0.5 where price: is <1.0>",
        deepEqualTo(new Line("a", 1, 0))
            .ignoring("sku", "created")
            .ignoringOrder()
            .within(0.5)
            .where("price", is(1.0))
            .toString());
  }

  @Test
  void pairsUnorderedItemsInLinearWork() {
    AtomicInteger asked = new AtomicInteger();
    Matcher<Object> counting = untyped(matcher("counted", any -> asked.incrementAndGet() > 0));
    List<IntFunction<Object>> shapes =
        List.of(
            i -> i,
            i -> List.of(i, 0),
            i -> Map.of("k", i),
            i -> Map.of(i, "v"),
            i -> Optional.of(i),
            i -> Map.entry(i, 0),
            i -> new Box(BigDecimal.valueOf(i)));
    record Tagged(int tag, Object content) {}
    for (var shape : shapes) {
      List<Tagged> items =
          IntStream.range(0, 200).mapToObj(i -> new Tagged(i, shape.apply(i))).toList();
      List<Tagged> reversed = new ArrayList<>(items);
      Collections.reverse(reversed);
      asked.set(0);

      passes(reversed, deepEqualTo(items).ignoringOrder().where("[*].tag", counting));
      assertEquals(200, asked.get());
    }
  }

  @Test
  void inAnyOrderWithAToleranceAgreesWithTryingEveryOrder() {
    Random random = new Random(5);
    int passed = 0;
    for (int round = 0; round < 2_000; round++) {
      List<Sample> expected = new ArrayList<>();
      List<Sample> actual = new ArrayList<>();
      for (int i = 0; i < 7; i++) {
        String site = "site " + random.nextInt(3);
        expected.add(new Sample(site, random.nextInt(4)));
        actual.add(new Sample(site, random.nextInt(4)));
      }
      Collections.shuffle(actual, random);
      boolean matched = deepEqualTo(expected).ignoringOrder().within(1).matches(actual);
      assertEquals(pairOff(expected, actual), matched, () -> expected + " and " + actual);
      passed += matched ? 1 : 0;
    }
    assertTrue(passed > 200 && passed < 1_800, passed + " passed");
  }

  private record Sample(String site, double level) {}

  private static boolean pairOff(List<Sample> expected, List<Sample> actual) {
    for (Sample candidate : actual) {
      Sample first = expected.get(0);
      List<Sample> rest = new ArrayList<>(actual);
      rest.remove(candidate);
      if (first.site.equals(candidate.site)
          && Math.abs(first.level - candidate.level) <= 1
          && pairOff(expected.subList(1, expected.size()), rest)) {
        return true;
      }
    }
    return actual.isEmpty();
  }

  @Test
  void aKeyThatNeitherMapHasIsUndecidedWhateverElseDiffers() {
    Matcher<Object> matcher = untyped(deepEqualTo(new Box(Map.of("a", 1))).ignoring("content.b"));
    undecided(new Box(Map.of("a", 2)), matcher, "names nothing");
    fails("no box", matcher);
  }
}
