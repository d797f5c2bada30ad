package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.testing.Failures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class HostileDifferencesTest {
  private static final class Link {
    Link next = this;

    @Override
    public boolean equals(Object other) {
      return other instanceof Link link && next.equals(link.next);
    }

    @Override
    public int hashCode() {
      return next.hashCode();
    }

    @Override
    public String toString() {
      return "link";
    }
  }

  @Test
  void equalsHashCodeAndToStringMayThrow() {
    Set<Object> hostile = Collections.newSetFromMap(new IdentityHashMap<>());
    hostile.add(new Hostile());
    Map<Object, Object> hostileKey = new IdentityHashMap<>();
    hostileKey.put(new Hostile(), 1);

    assertText(
        """
          2 differences
          at [0]
            expected: 1
            but was : 0
          at [1]
            expected: 2
            but was : (object)
            comparing the values threw java.lang.IllegalStateException: no equals
        """,
        anonymous(Differences.between(list(1, 2), list(0, new Hostile()))));
    assertText(
        """
          missing   : 1
          unexpected: (object)
          comparing these two: comparing the values threw java.lang.IllegalStateException: no equals
        """,
        anonymous(Differences.between(set(1), hostile)));
    assertText(
        """
          missing   : "a"=1, "b"=2
          unexpected: (object)=1
        """,
        anonymous(Differences.between(map("a", 1, "b", 2), hostileKey)));
  }

  @Test
  void aListThatCannotBeReadKeepsTheFailure() {
    List<Object> broken =
        new AbstractList<>() {
          @Override
          public Object get(int index) {
            throw new IllegalStateException("closed");
          }

          @Override
          public int size() {
            return 1;
          }
        };
    assertText(
        """
          2 differences
          at [0]
            expected: 1
            but was : 0
          at [1]
            expected: [2]
            but was : (object)
            comparing the values threw java.lang.IllegalStateException: closed
        """,
        anonymous(Differences.between(list(1, list(2)), list(0, broken))));
    assertText(
        """
          the values could not be compared further: java.lang.IllegalStateException: closed
        """,
        anonymous(Differences.unpaired(broken, List.of())));
  }

  @Test
  void cyclesOfAnyLengthEnd() {
    differ(
        ring(1, "a"),
        ring(1, "b"),
        """
        at [1]
          expected: "a"
          but was : "b"
        """);
    differ(
        ring(24, "a"),
        ring(24, "b"),
        """
        at [0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][0][1]
          expected: "a"
          but was : "b"
        """);
    differ(
        ring(20_000, "a"),
        ring(20_000, "b"),
        """
        at [0][0][0][0][0][0].(… 19,988 steps …)[0][0][0][0][0][1]
          expected: "a"
          but was : "b"
        """);
  }

  @Test
  void anEqualsThatOverflowsLeavesTheOtherDifferences() {
    differ(
        list(1, new Link()),
        list(2, new Link()),
        """
        at [0]
          expected: 1
          but was : 2
        """);
  }

  @Test
  void equalsIsCalledOnTheTopLevelsOnly() {
    AtomicInteger calls = new AtomicInteger();
    Object counted =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return calls.incrementAndGet() < 0;
          }

          @Override
          public int hashCode() {
            return 0;
          }

          @Override
          public String toString() {
            return "counted";
          }
        };

    differ(
        nested(200, 1),
        nested(200, counted),
        """
        at content.content.content.content.content.content.(… 188 steps …).content.content.content.content.content.content
          expected: 1
          but was : counted
        """);
    assertTrue(calls.get() < 100, calls::toString);
  }

  @Test
  void anIterableThatIsNoCollectionIsNotRead() {
    assertText(
        """
          at [0]
            expected: Endless{}
            but was : Endless{}
            hint: Endless does not override equals, so no two instances are equal; deepEqualTo compares its fields
        """,
        anonymous(Differences.between(list(new Endless()), list(new Endless()))));
  }

  @Test
  void aCollectionIsReadOnlyOnePastItsSize() {
    Object endless =
        new AbstractSet<Integer>() {
          @Override
          public Iterator<Integer> iterator() {
            return Stream.iterate(1, i -> i + 1).iterator();
          }

          @Override
          public int size() {
            return 1;
          }
        };
    assertText(
        """
          missing   : 5
          unexpected: 2
        """,
        anonymous(Differences.between(set(1, 5), endless)));
  }

  @Test
  void aSetTooLargeToCopyIsNotRead() {
    Object huge =
        new AbstractSet<Integer>() {
          @Override
          public Iterator<Integer> iterator() {
            return List.of(2).iterator();
          }

          @Override
          public int size() {
            return 2_000_001;
          }
        };
    assertEquals(List.of(), Differences.between(set(1), huge));
  }

  private static String anonymous(List<Fact> facts) {
    return Verdict.layOut(facts).replaceAll("[\\w.$]+@\\p{XDigit}+", "(object)") + "\n";
  }
}
