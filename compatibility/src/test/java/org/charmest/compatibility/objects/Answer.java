package org.charmest.compatibility.objects;

import static org.charmest.MoreMatchers.deepEqualTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;

/** The answer of a matcher, as an assertion and its negation show it. */
enum Answer {
  MATCH,
  MISMATCH,
  UNDECIDED;

  /** Checks that this is the answer, and returns the failure's message on one line. */
  @SuppressWarnings("unchecked")
  String of(Object value, Matcher<?> matcher, String... inMessage) {
    Verdict plain = Verdict.of(value, (Matcher<Object>) matcher);
    boolean negated = Verdict.of(value, Matchers.not((Matcher<Object>) matcher)).matched();
    assertEquals(this, plain.matched() ? MATCH : negated ? MISMATCH : UNDECIDED, plain::message);
    String message = plain.message().replaceAll("\\s+", " ");
    for (String part : inMessage) {
      assertTrue(message.contains(part), () -> "no " + part + " in " + plain.message());
    }
    return message;
  }

  /** Checks that this is the answer of {@code deepEqualTo}, both ways round. */
  void between(Object one, Object other, String... inMessage) {
    String messages = of(one, deepEqualTo(other), inMessage) + of(other, deepEqualTo(one));
    assertFalse(messages.matches(".*(equals|deepEqualTo|compared further).*"), messages);
  }

  /**
   * Two values made from one number must be the same, even if only one was used. A third must
   * differ.
   */
  static <T> void tellsApart(IntFunction<T> maker, Consumer<T> use) {
    IntFunction<T> used =
        n -> {
          T value = maker.apply(n);
          use.accept(value);
          return value;
        };
    MATCH.of(used.apply(1), deepEqualTo(maker.apply(1)));
    MATCH.of(maker.apply(1), deepEqualTo(used.apply(1)));
    MATCH.of(
        List.of(used.apply(2), maker.apply(1)),
        deepEqualTo(List.of(used.apply(1), maker.apply(2))).ignoringOrder());
    MISMATCH.between(maker.apply(1), maker.apply(2));
    MISMATCH.between(used.apply(1), maker.apply(2));
  }

  /** As the other, where using a value is printing and hashing it. */
  static void tellsApart(IntFunction<Object> maker) {
    tellsApart(maker, value -> assertFalse((value.toString() + value.hashCode()).isEmpty()));
  }
}
