package org.hamcrest;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hamcrest.testing.Samples.Counting;
import org.junit.jupiter.api.Test;

/** Explaining never hides the failure, whatever the values and matchers do. */
class HostileValuesTest {
  private static final int DEEP = 20_000;

  private static final class Hostile {
    @Override
    public String toString() {
      throw new AssertionError("toString");
    }

    @Override
    public int hashCode() {
      throw new IllegalStateException("hashCode");
    }

    @Override
    public boolean equals(Object other) {
      return false;
    }
  }

  @Test
  void toStringAndHashCodeMayThrow() {
    List<Hostile> items = Stream.generate(Hostile::new).limit(30).toList();
    for (Matcher<?> matcher :
        List.of(
            nullValue(),
            equalTo(List.of(1)),
            hasItem(1),
            hasItems(items.toArray()),
            hasSize(1),
            contains(1),
            containsInAnyOrder(items.toArray()),
            everyItem(is(1)))) {
      String message = failureOf(items, matcher).getMessage();
      assertTrue(message.contains("$Hostile@") || message.contains("ListN@"), message);
    }
  }

  @Test
  void aMatcherMayThrowWhileDescribing() {
    RuntimeException fault = new IllegalStateException("no words");
    class Speechless extends BaseMatcher<Object> {
      private final String before;

      Speechless(String before) {
        this.before = before;
      }

      @Override
      public boolean matches(Object actual) {
        return false;
      }

      @Override
      public void describeTo(Description description) {
        throw fault;
      }

      @Override
      public void describeMismatch(Object actual, Description description) {
        description.appendText(before);
        throw fault;
      }
    }
    assertMessage(
        1,
        new Speechless(""),
"""
Expected: (describing Speechless threw java.lang.IllegalStateException: no words)
     but: was <1>

  describing the mismatch threw java.lang.IllegalStateException: no words
""");
    assertMessage(
        1,
        new Speechless("began"),
"""
Expected: (describing Speechless threw java.lang.IllegalStateException: no words)
     but: began

  describing the mismatch threw java.lang.IllegalStateException: no words
""");
    assertSame(fault, failureOf(1, new Speechless("")).getCause());
  }

  @Test
  void aSearchForFactsMayThrow() {
    Counting once = new Counting(value -> 1 / ((int) value - 2) > 0);
    assertFacts(
        List.of(1, 2),
        containsInAnyOrder(is(0), once),
"""
looking further threw java.lang.ArithmeticException: / by zero
""");
  }

  @Test
  void cyclesEnd() {
    Object[] array = new Object[1];
    array[0] = array;
    assertMessage(
        array,
        nullValue(),
"""
Expected: null
     but: was [[...]]
""");
    List<Object> list = new ArrayList<>();
    list.add(Map.of("self", list));
    assertMessage(
        list,
        nullValue(),
"""
Expected: null
     but: was <[{self=(cycle)}]>
""");
    Object[] twin = {new Object[1]};
    ((Object[]) twin[0])[0] = twin;
    assertTrue(equalTo(twin).matches(array));
  }

  @Test
  void deepNestingOverflowsNoStack() {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            List::of,
            Optional::of,
            inner -> Map.of("k", inner),
            inner -> new Object[] {inner},
            Box::new);
    for (UnaryOperator<Object> wrap : wrappers) {
      assertTrue(equalTo(nest(wrap, 1)).matches(nest(wrap, 1)));
      assertFalse(equalTo(nest(wrap, 1)).matches(nest(wrap, 2)));
      assertFalse(equalTo(nest(wrap, 1)).matches(nest(wrap, wrap.apply(1))));
      assertFalse(equalTo(nest(wrap, wrap.apply(1))).matches(nest(wrap, 1)));
    }
  }

  @Test
  void aDifferenceAHundredThousandDeepIsShown() {
    UnaryOperator<Object> fivefold = inner -> new Box(new Box(new Box(new Box(new Box(inner)))));
    String message = failureOf(nest(fivefold, 1), equalTo(nest(fivefold, 2))).getMessage();
    assertTrue(message.length() <= 4_000 && message.contains("but was : 1"), message);
  }

  @Test
  void deepContainersDifferInSizeKeysOrNull() {
    assertFalse(equalTo(nest(List::of, List.of(1))).matches(nest(List::of, List.of(1, 2))));
    assertFalse(equalTo(nest(List::of, Map.of(1, 1, 2, 2))).matches(nest(List::of, Map.of(1, 1))));
    assertFalse(equalTo(nest(Box::new, null)).matches(nest(Box::new, 1)));
    assertFalse(equalTo(nest(Box::new, 1)).matches(nest(Box::new, null)));
    assertTrue(equalTo(nest(Box::new, null)).matches(nest(Box::new, null)));
    assertFalse(equalTo(nest(Box::new, new int[0])).matches(nest(Box::new, new int[0])));
  }

  @Test
  void anEqualsOfTheUsersThatOverflowsIsNotSecondGuessed() {
    record Endless(int label) {
      @Override
      public boolean equals(Object other) {
        return other.equals(this);
      }

      @Override
      public int hashCode() {
        return label;
      }
    }
    assertThrows(StackOverflowError.class, () -> equalTo(new Endless(1)).matches(new Endless(1)));
  }

  @Test
  void terminalCodesAndLoneSurrogatesAreEscaped() {
    assertMessage(
        "\u001B[2J\u009B\b\uD83D \uD83D\uDE00",
        nullValue(),
"""
Expected: null
     but: was "\\u001B[2J\\u009B\\u0008\\uD83D 😀"
""");
    assertMessage(
        List.of("\u001B[2J"),
        nullValue(),
"""
Expected: null
     but: was <[\\u001B[2J]>
""");
  }

  @Test
  void aValueThatChangesIsSaidToHaveChanged() {
    Counting late = new Counting(value -> ((AtomicInteger) value).getAndIncrement() > 0);
    assertMessage(
        new AtomicInteger(),
        late,
"""
Expected: custom
     but: was <1>

  the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state
""");
    assertMessage(
        new AtomicInteger(),
        allOf(late, anything()),
"""
Expected: (custom and ANYTHING)
     but: was <2>

  the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state
""");
    assertFacts(
        new Box(new AtomicInteger()),
        hasProperty("content", late),
"""
the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state
""");
    AtomicInteger calls = new AtomicInteger();
    assertFacts(
        List.of(1),
        everyItem(allOf(List.of(new Counting(value -> calls.incrementAndGet() > 2)))),
"""
1 of 1 item failed
the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state
at [0]: was <1>
""");
  }

  @Test
  void plainValuesAndCodeAreNotMatchedASecondTime() {
    for (Object value :
        Arrays.asList(
            null,
            1,
            new Thread(),
            (Supplier<Integer>) () -> 1,
            java.util.concurrent.Executors.callable(() -> {}))) {
      Counting never = new Counting(any -> false);
      failureOf(value, never);
      assertEquals(1, never.calls);
    }
  }

  private record Box(Object content) {}

  private static Object nest(UnaryOperator<Object> wrap, Object innermost) {
    Object value = innermost;
    for (int depth = 0; depth < DEEP; depth++) {
      value = wrap.apply(value);
    }
    return value;
  }
}
