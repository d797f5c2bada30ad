package org.charmest.explain.internal.difference;

import static org.charmest.matchers.Checks.untyped;
import static org.hamcrest.Matchers.arrayContaining;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasLength;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class InOrderFactsTest {
  @Test
  void containsAlignsMatchersAsItDoesValues() {
    assertFacts(
        List.of("a", "x", "y"),
        contains(startsWith("a"), startsWith("b"), hasLength(2)),
        """
        2 differences
        at [1]
          expected: a string starting with "b"
          but was : "x"
        at [2]
          expected: a CharSequence with length <2>
          but was : "y"
        """);
    assertFacts(
        List.of("b"),
        contains(startsWith("a"), startsWith("b")),
        """
        at [0]
          missing: a string starting with "a"
        """);
    assertFacts(
        List.of("b", "a"),
        contains(startsWith("a"), startsWith("b")),
        """
        same items, different order
        at [0]
          expected: a string starting with "a"
          but was : "b"
        items: "b", "a"
        """);
    assertFacts(
        new String[] {"x", "b"},
        arrayContaining(equalTo("a"), startsWith("b")),
        """
        at [0]
          expected: "a"
          but was : "x"
        """);
  }

  @Test
  void aNestedMatchersFactsAppearOnceAndOnlyForItsOwnItem() {
    Matcher<?> pairs = contains(contains(1, 2), contains(3, 4));
    assertFacts(
        List.of(List.of(1, 5), List.of(3, 5)),
        pairs,
        """
        2 differences
        at [0][1]
          expected: 2
          but was : 5
        at [1]
          expected: iterable containing [<3>, <4>]
          but was : [3, 5]
        """);
    assertFacts(
        List.of(List.of(9), List.of(1, 2), List.of(3, 4), List.of(8)),
        pairs,
        """
        2 differences
        at [0]
          unexpected: [9]
        at [3]
          unexpected: [8]
        hint: this matcher wants these items and no others; to allow others, use hasItems
        """);
    assertFacts(
        List.of("hello"),
        contains(startsWith("HE")),
        """
        at [0]
          expected: a string starting with "HE"
          but was : "hello"
          hint: "he" at offset 0 differs only in case
        """);
  }

  @Test
  void nestedMatchersDescribeTheirMismatchOnce() {
    AtomicInteger described = new AtomicInteger();
    Matcher<Object> matcher =
        new BaseMatcher<>() {
          @Override
          public boolean matches(Object item) {
            return false;
          }

          @Override
          public void describeTo(Description description) {
            description.appendText("nothing");
          }

          @Override
          public void describeMismatch(Object item, Description description) {
            described.incrementAndGet();
          }
        };
    Object value = 1;
    for (int depth = 0; depth < 12; depth++) {
      matcher = untyped(contains(matcher));
      value = List.of(value);
    }

    assertFacts(
        value,
        matcher,
        """
        at [0][0][0][0][0][0][0][0][0][0][0][0]
          expected: nothing
          but was : 1
        """);
    assertEquals(1, described.get());
  }
}
