package org.hamcrest.core;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.any;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.describedAs;
import static org.hamcrest.Matchers.either;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.equalToObject;
import static org.hamcrest.Matchers.eventFrom;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasToString;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.isA;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.oneOf;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.Matchers.theInstance;
import static org.hamcrest.Matchers.typeCompatibleWith;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EventObject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.hamcrest.testing.Samples.Counting;
import org.junit.jupiter.api.Test;

class LogicMatchersTest {
  private static final Matcher<Integer> A = greaterThan(1);
  private static final Matcher<Integer> B = greaterThan(2);
  private static final Matcher<Integer> C = greaterThan(3);
  private static final Matcher<Integer> D = greaterThan(4);
  private static final Matcher<Integer> E = greaterThan(5);
  private static final Matcher<Integer> F = greaterThan(6);

  @Test
  void equality() {
    trial(equalTo("a"), "\"a\"")
        .accepts(new String("a"))
        .rejects("b", "was \"b\"")
        .rejectsNullAndWrongType();
    trial(equalTo(null), "null").accepts(null).rejects(1, "was <1>");
    trial(equalTo(7L), "<7L>").accepts(7L).rejects(7, "was <7>");
    trial(equalToObject(1), "<1>").accepts(1).rejects("1", "was \"1\"");
    trial(is(2), "is <2>").accepts(2).rejects(1, "was <1>").rejectsNullAndWrongType();
    trial(not(2), "not <2>").accepts(1).accepts(null).rejects(2, "was <2>");
  }

  @Test
  void arraysAreEqualByContent() {
    trial(equalTo(new int[] {1, 2}), "[<1>, <2>]")
        .accepts(new int[] {1, 2})
        .accepts(new Integer[] {1, 2})
        .rejects(new int[] {1, 3}, "was [<1>, <3>]")
        .rejects(new int[] {1}, "was [<1>]")
        .rejects(new long[] {1, 2}, "was [<1L>, <2L>]")
        .rejects(List.of(1, 2), "was <[1, 2]>")
        .rejectsNullAndWrongType();
    trial(equalTo(new double[] {Double.NaN, 0.0}), "[<NaN>, <0.0>]")
        .accepts(new double[] {Double.NaN, 0.0})
        .rejects(new double[] {Double.NaN, -0.0}, "was [<NaN>, <-0.0>]");
    trial(equalTo(new Object[] {new int[] {1}, null}), "[[<1>], null]")
        .accepts(new int[][] {{1}, null})
        .rejects(new int[][] {{2}, null}, "was [[<2>], null]")
        .rejects(new int[][] {{1}, {}}, "was [[<1>], []]")
        .rejects(new int[][] {null, null}, "was [null, null]");
    trial(equalTo("a"), "\"a\"").rejects(new String[] {"a"}, "was [\"a\"]");
    trial(equalTo(null), "null").rejects(new String[0], "was []");
  }

  @Test
  void identityAndNull() {
    String text = new String("a");
    trial(sameInstance(text), "sameInstance(\"a\")")
        .accepts(text)
        .rejects("a", "was \"a\"")
        .rejectsNullAndWrongType();
    trial(theInstance(text), "sameInstance(\"a\")").accepts(text).rejects("a", "was \"a\"");
    trial(nullValue(), "null").accepts(null).rejects("a", "was \"a\"");
    trial(nullValue(String.class), "null").accepts(null).rejects(1, "was <1>");
    trial(notNullValue(), "not null").accepts("a").rejects(null, "was null");
    trial(notNullValue(String.class), "not null").accepts(1).rejects(null, "was null");
    trial(anything(), "ANYTHING").accepts(null).accepts(1);
    trial(anything("whatever"), "whatever").accepts(null);
  }

  @Test
  void types() {
    trial(instanceOf(Number.class), "an instance of java.lang.Number")
        .accepts(1)
        .rejects("a", "\"a\" is a java.lang.String")
        .rejects(null, "null");
    trial(instanceOf(int.class), "an instance of int")
        .accepts(1)
        .rejects(1L, "<1L> is a java.lang.Long");
    trial(any(String.class), "an instance of java.lang.String")
        .accepts("a")
        .rejectsNullAndWrongType();
    trial(isA(String.class), "is an instance of java.lang.String")
        .accepts("a")
        .rejectsNullAndWrongType();
    trial(typeCompatibleWith(Number.class), "type < java.lang.Number")
        .accepts(Long.class)
        .rejects(String.class, "\"java.lang.String\"")
        .rejectsNullAndWrongType();
  }

  @Test
  void allOfAsksEveryPart() {
    trial(allOf(A, B), "(a value greater than <1> and a value greater than <2>)")
        .accepts(3)
        .rejects(2, "a value greater than <2> <2> was equal to <2>")
        .rejects(1, "a value greater than <1> <1> was equal to <1>")
        .rejectsNullAndWrongType();
    trial(allOf(List.of(A, B)), "(a value greater than <1> and a value greater than <2>)")
        .accepts(3)
        .rejects(2, "a value greater than <2> <2> was equal to <2>");
    trial(
            both(A).and(B).and(C),
            "((a value greater than <1> and a value greater than <2>) and a value greater than <3>)")
        .accepts(4)
        .rejects(3, "a value greater than <3> <3> was equal to <3>")
        .rejectsNullAndWrongType();
    assertEquals(
        List.of(4, 5, 6, 7, 8),
        Stream.of(
                allOf(A, B, C),
                allOf(A, B, C, D),
                allOf(A, B, C, D, E),
                allOf(A, B, C, D, E, F),
                allOf(A, B, C, D, E, F, greaterThan(7)))
            .map(LogicMatchersTest::leastAccepted)
            .toList());
  }

  @Test
  void anyOfAsksEveryBranch() {
    trial(anyOf(B, A), "(a value greater than <2> or a value greater than <1>)")
        .accepts(2)
        .rejects(1, "was <1>")
        .rejectsNullAndWrongType();
    trial(anyOf(List.of(B, A)), "(a value greater than <2> or a value greater than <1>)")
        .accepts(2)
        .rejects(1, "was <1>");
    trial(
            either(C).or(B).or(A),
            "((a value greater than <3> or a value greater than <2>) or a value greater than <1>)")
        .accepts(2)
        .rejects(1, "was <1>")
        .rejectsNullAndWrongType();
    assertEquals(
        List.of(5, 4, 3, 2, 1),
        Stream.of(
                anyOf(F, E, D),
                anyOf(F, E, D, C),
                anyOf(F, E, D, C, B),
                anyOf(F, E, D, C, B, A),
                anyOf(F, E, D, C, B, A, greaterThan(0)))
            .map(LogicMatchersTest::leastAccepted)
            .toList());
  }

  @Test
  void verdictsShortCircuit() {
    Counting later = new Counting(value -> true);
    assertFalse(allOf(A, later).matches(0));
    assertTrue(anyOf(A, later).matches(2));
    assertEquals(0, later.calls);
  }

  @Test
  void nullReachesThePartsOfBothAndEither() {
    trial(either(equalTo("a")).or(nullValue()), "(\"a\" or null)")
        .accepts(null)
        .rejects("b", "was \"b\"");
    trial(both(not("a")).and(nullValue()), "(not \"a\" and null)")
        .accepts(null)
        .rejects("b", "null was \"b\"");
    trial(both(nullValue()).and(equalTo("a")), "(null and \"a\")").rejects(null, "was null");
  }

  @Test
  void aPartThatCannotTakeNullStillRejectsIt() {
    assertFalse(either(new Counting(value -> value.equals("a"))).or(equalTo("b")).matches(null));
  }

  @Test
  void aNullMatcherMeansNullValue() {
    Matcher<Object> none = null;
    for (Matcher<?> matcher :
        List.of(
            is(none),
            allOf(none, none),
            anyOf(none, none),
            describedAs("x", none),
            both(none).and(none))) {
      assertTrue(matcher.matches(null), matcher.toString());
      failureOf(1, matcher);
    }
    trial(not(none), "not null").accepts(1).rejects(null, "was null");
    assertThat(null, none);
    assertMessage(
        1,
        none,
"""
Expected: null
     but: was <1>
""");
  }

  @Test
  void describedAsFillsInOnlyTheValuesItHas() {
    trial(describedAs("%1 to %0 inclusive", A, "a", 2L), "<2L> to \"a\" inclusive")
        .accepts(2)
        .rejects(1, "<1> was equal to <1>")
        .rejectsNullAndWrongType();
    trial(describedAs("%0", A, 1), "<1>");
    trial(describedAs("a%20b", A), "a%20b");
    trial(describedAs("%0 %1 100%", A, 1), "<1> %1 100%");
    trial(describedAs("%99999999999", A, 1), "%99999999999");
  }

  @Test
  void membership() {
    trial(in(List.of(1, 2)), "one of {<1>, <2>}")
        .accepts(2)
        .rejects(3, "was <3>")
        .rejectsNullAndWrongType();
    trial(in(new Integer[] {1, null}), "one of {<1>, null}").accepts(null).rejects(3, "was <3>");
    trial(oneOf(1, 2), "one of {<1>, <2>}").accepts(1).rejects(3, "was <3>");
    trial(in(new TreeSet<>(Set.of(1))), "one of {<1>}").accepts(1).rejectsNullAndWrongType();
    trial(not(in(Set.of(1))), "not one of {<1>}").accepts(null).rejects(1, "was <1>");
  }

  @Test
  void aFaultInTheCollectionIsNoVerdict() {
    Set<String> faulty =
        new TreeSet<>((first, second) -> Objects.requireNonNull(first.isEmpty() ? null : 0));
    faulty.add("a");
    assertThrows(NullPointerException.class, () -> not(in(faulty)).matches(""));
    assertThrows(NullPointerException.class, () -> not(in((Set<String>) null)).matches(null));
  }

  @Test
  void objects() {
    trial(hasToString("1"), "with toString() \"1\"")
        .accepts(1)
        .rejects(2, "toString() was \"2\"")
        .rejectsNullAndWrongType();
    trial(hasToString(startsWith("1")), "with toString() a string starting with \"1\"")
        .accepts(12)
        .rejects(2, "toString() was \"2\"");
    trial(eventFrom("a"), "an event of type java.util.EventObject from \"a\"")
        .accepts(new EventObject("a"))
        .rejects(new EventObject(new String("a")), "source was \"a\"")
        .rejectsNullAndWrongType();
    trial(
            eventFrom(Click.class, "a"),
            "an event of type org.hamcrest.core.LogicMatchersTest$Click from \"a\"")
        .accepts(new Click("a"))
        .rejects(new EventObject("a"), "item type was java.util.EventObject")
        .rejects(new Click("b"), "source was \"b\"");
  }

  @Test
  void aSubclassOfAnyOfMayStopAtTheFirstRefusal() {
    Matcher<Object> all =
        new AnyOf<Object>(IsInstanceOf.instanceOf(Integer.class), IsEqual.equalTo(1)) {
          @Override
          public boolean matches(Object value) {
            return matches(value, false);
          }
        };
    assertEquals(List.of(true, false), List.of(all.matches(1), all.matches(2)));
  }

  private static int leastAccepted(Matcher<?> matcher) {
    return IntStream.range(0, 10).filter(matcher::matches).findFirst().orElseThrow();
  }

  private static final class Click extends EventObject {
    Click(Object source) {
      super(source);
    }
  }
}
