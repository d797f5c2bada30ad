package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.deepEqualTo;
import static org.charmest.MoreMatchers.like;
import static org.charmest.matchers.Checks.fails;
import static org.charmest.matchers.Checks.passes;
import static org.charmest.matchers.Checks.refuseNullAndWrongType;
import static org.charmest.matchers.Checks.untyped;
import static org.charmest.matchers.structure.DeepChecks.differ;
import static org.charmest.matchers.structure.DeepChecks.same;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class DeepEqualToTest {
  record Line(String sku, double price, long created) {}

  record Order(long id, Optional<Line> gift, List<Line> lines) {}

  record Box(Object content) {}

  record Crate(Object content) {}

  static class Node {
    private int value;
    Node next;

    Node(int value, Node next) {
      this.value = value;
      this.next = next;
    }

    @Override
    public boolean equals(Object other) {
      return true;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Leaf extends Node {
    private final String name;

    Leaf(int value, String name) {
      super(value, null);
      this.name = name;
    }
  }

  static final class Page extends ArrayList<Integer> {
    private static final long serialVersionUID = 1;
    private final int total;

    Page(int total, Integer... items) {
      super(List.of(items));
      this.total = total;
    }
  }

  static Order order(long id, double price, long created) {
    return new Order(
        id,
        Optional.empty(),
        List.of(new Line("tea", price, created), new Line("jam", 3, created)));
  }

  static Node chain(int length, int last) {
    Node node = new Node(last, null);
    for (int i = 1; i < length; i++) {
      node = new Node(0, node);
    }
    return node;
  }

  static Node ring(int... values) {
    Node first = new Node(values[0], null);
    Node last = first;
    for (int i = 1; i < values.length; i++) {
      last.next = new Node(values[i], null);
      last = last.next;
    }
    last.next = first;
    return first;
  }

  @Test
  void comparesFieldsAndNeverAUsersEquals() {
    same(null, null);
    same(new Leaf(1, "a"), new Leaf(1, "a"));
    differ(new Leaf(1, "a"), new Leaf(1, "b"));
    differ(new Leaf(1, "a"), new Leaf(2, "a"));
    differ(new Leaf(1, "a"), new Node(1, null));
    differ(new Box(1), new Crate(1));
    differ(new Box(1), new Box(null));
    differ(new Box(1), "Box");
    refuseNullAndWrongType(deepEqualTo(new Box(1)), deepEqualTo(List.of()), deepEqualTo(1));
  }

  @Test
  void leavesJdkValuesToEquals() {
    same(new Box(LocalDate.of(2020, 1, 2)), new Box(LocalDate.of(2020, 1, 2)));
    same(Double.NaN, Double.NaN);
    differ(0.0, -0.0);
    differ(1, 1L);
    differ(new BigDecimal("1.0"), new BigDecimal("1.00"));

    differ(
        new Date(1),
        new Date(1) {
          private static final long serialVersionUID = 1;

          @Override
          public long getTime() {
            return 2;
          }
        });
    differ(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  }

  @Test
  void looksIntoContainersOfTheSameKind() {
    same(
        List.of(new int[] {1}, new byte[] {2}),
        new LinkedList<>(List.of(new int[] {1}, new byte[] {2})));
    same(new ArrayDeque<>(List.of(1, 2)), List.of(1, 2));
    same(new PriorityQueue<>(List.of(1, 2, 3)), new PriorityQueue<>(List.of(1, 3, 2)));
    same(Set.of(new int[] {1}, new int[] {2}), Set.of(new int[] {2}, new int[] {1}));
    same(Map.of(new Box(new int[] {1}), 1), Map.of(new Box(new int[] {1}), 1));
    same(Optional.of(new int[] {1}), Optional.of(new int[] {1}));
    same(Optional.empty(), Optional.empty());
    same(Map.entry(1, new int[] {1}), Map.entry(1, new int[] {1}));
    differ(new int[] {1}, new int[] {2});
    differ(new byte[] {1}, new byte[] {2});
    differ(List.of(1, 2), List.of(2, 1));
    differ(List.of(1), List.of(1, 1));
    differ(List.of(1), Set.of(1));
    differ(List.of(1), new int[] {1});
    differ(Set.of(1), Set.of(1, 2));
    differ(Map.of(), Collections.singletonMap("a", null));
    differ(Map.of(new Leaf(1, "a"), 1), Map.of(new Leaf(2, "a"), 1));
    differ(Map.of(new Box(1), 1), Map.of(new Box(1), 2));
    differ(Optional.of(1), Optional.empty());
    differ(Map.entry(1, 1), Map.entry(1, 2));
  }

  @Test
  void equalKeysOfAnIdentityMapCountOneByOne() {
    Map<String, Integer> twice = new IdentityHashMap<>();
    twice.put(new StringBuilder("a").toString(), 1);
    twice.put(new StringBuilder("a").toString(), 1);

    same(twice, new IdentityHashMap<>(twice));
    differ(twice, Map.of("a", 1));
  }

  @Test
  void aSubclassOfAJdkClassCountsWithItsOwnFields() {
    same(new Page(9, 1, 2), new Page(9, 1, 2));
    differ(new Page(9, 1, 2), new Page(8, 1, 2));
    differ(new Page(9, 1, 2), new Page(9, 1, 3));
    fails(List.of(1, 2), untyped(deepEqualTo(new Page(9, 1, 2))));
    passes(new Page(9, 1, 2), deepEqualTo(List.of(1, 2)));
    fails(new Page(9, 1, 2), deepEqualTo(List.of(1, 3)));
    List<Integer> captured = List.of(1);
    same(
        List.of(1),
        new ArrayList<>(captured) {
          private static final long serialVersionUID = 1;

          @Override
          public String toString() {
            return captured.toString();
          }
        });
    final class Refusal extends Exception {
      private static final long serialVersionUID = 1;

      Refusal(String message, Throwable cause) {
        super(message, cause);
      }
    }
    same(new Refusal("a", new Refusal("b", null)), new Refusal("a", new Refusal("b", null)));
    differ(new Refusal("a", null), new Refusal("b", null));
    differ(new Refusal("a", null), new Refusal("a", new Refusal("b", null)));
  }

  @Test
  void endsOnCyclesAndGoesAHundredThousandDeep() {
    same(ring(1, 2), ring(1, 2));
    same(ring(1), ring(1, 1, 1));
    differ(ring(1), ring(1, 1, 2));
    passes(chain(100_000, 1), deepEqualTo(chain(100_000, 1)));
    fails(
        chain(100_000, 2),
        deepEqualTo(chain(100_000, 1)),
        """
        Expected: deeply equal to <Node{value=0, next=Node{value=0, next=Node{value=0, next=Node{…}}}}>
             but: differed at next.next.next.next.next.next.(… 99,988 steps …).next.next.next.next.next.value

          at next.next.next.next.next.next.(… 99,988 steps …).next.next.next.next.next.value
            expected: 1
            but was : 2
        """);
  }

  @Test
  void agreesWithEqualsOnRandomValuesAndFindsWhereTheyDiffer() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      long seed = random.nextLong();
      int changeAt = random.nextInt(12);
      Object expected = value(new Random(seed), 3, new AtomicInteger(-1));
      Object actual = value(new Random(seed), 3, new AtomicInteger(changeAt));
      Verdict deep = Verdict.of(new Box(actual), deepEqualTo(new Box(expected)));
      Verdict equal = Verdict.of(new Box(actual), equalTo(new Box(expected)));

      assertEquals(expected.equals(actual), deep.matched());
      assertEquals(expected.equals(actual), like(expected).matches(actual));
      for (Verdict verdict : List.of(deep, equal)) {
        assertEquals(
            !expected.equals(actual),
            Verdict.layOut(verdict.facts()).contains("changed"),
            verdict::message);
      }
    }
  }

  /** A random value, in which the leaf at the countdown's zero is "changed". */
  private static Object value(Random random, int depth, AtomicInteger countdown) {
    Supplier<Object> part = () -> value(random, depth - 1, countdown);
    int leaf = random.nextInt(3);
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> countdown.getAndDecrement() == 0 ? "changed" : leaf;
      case 1 -> List.of(part.get(), part.get(), part.get());
      case 2 -> new HashSet<>(List.of(part.get(), part.get()));
      case 3 -> Map.of("a", part.get(), "b", part.get());
      case 4 -> Optional.of(part.get());
      default -> new Crate(part.get());
    };
  }

  @Test
  void listsEveryDifferingPath() {
    fails(
        order(2, 4.5, 7),
        deepEqualTo(order(1, 4.0, 0)),
        """
        Expected: deeply equal to <Order[id=1, gift=Optional.empty, lines=[Line[sku=tea, price=4.0, created=0], Line[sku=jam, price=3.0, created=0]]]>
             but: differed at id, lines[0].price, lines[0].created and elsewhere

          4 differences
          at id
            expected: 1
            but was : 2
          at lines[0].price
            expected: 4.0
            but was : 4.5
          at lines[0].created
            expected: 0
            but was : 7
          at lines[1].created
            expected: 0
            but was : 7
        """);
    fails(
        1,
        deepEqualTo(2),
        """
        Expected: deeply equal to <2>
             but: was <1>
        """);
    fails(
        new Crate(1),
        untyped(deepEqualTo(new Box(1))),
        """
        Expected: deeply equal to <Box[content=1]>
             but: was <Crate[content=1]>

          expected: Box[content=1] (Box)
          but was : Crate[content=1] (Crate)
        """);
    fails(
        Map.of(new Box(1), 2),
        deepEqualTo(Map.of(new Box(1), 3)),
        """
        Expected: deeply equal to <{Box[content=1]=3}>
             but: differed at [Box[content=1]]

          at [Box[content=1]]
            expected: 3
            but was : 2
        """);
  }

  @Test
  void printsTheFieldsOfAnObjectWithNoText() {
    fails(
        null,
        deepEqualTo(new Leaf(1, "a")),
        """
        Expected: deeply equal to <Leaf{value=1, next=null, name="a"}>
             but: was null
        """);
    fails(
        List.of(new Leaf(1, "a"), new Leaf(2, "b")),
        deepEqualTo(List.of(new Leaf(1, "a"))),
        """
        Expected: deeply equal to <[Leaf{value=1, next=null, name="a"}]>
             but: differed at [1]

          at [1]
            unexpected: Leaf{value=2, next=null, name="b"}
        """);
    fails(
        null,
        deepEqualTo(new Node[] {ring(1)}),
        """
        Expected: deeply equal to <[Node{value=1, next=Node{value=1, next=Node{value=1, next=Node{…}}}}]>
             but: was null
        """);
  }

  @Test
  void aContainerNeverEqualsAnotherKindEvenIfThatClaimsIt() {
    fails((Object) new AnyDate(), deepEqualTo((Object) List.of()));
  }

  @Test
  void theItemsOfAnArrayAreComparedByTheirFieldsToo() {
    record Lenient(int value) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Lenient;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    differ(new Object[] {new Lenient(1)}, new Object[] {new Lenient(2)});
  }

  @SuppressWarnings("serial")
  private static final class AnyDate extends Date {
    @Override
    public boolean equals(Object other) {
      return true;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
