package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.deepEqualTo;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;

/** Checks a matcher plain and negated, which tells a mismatch from an undecided answer. */
final class DeepChecks {

  private DeepChecks() {}

  static void matches(Object value, Matcher<?> matcher) {
    Verdict verdict = Verdict.of(value, typed(matcher));
    assertTrue(verdict.matched(), verdict::message);
    assertFalse(Verdict.of(value, not(typed(matcher))).matched());
  }

  /** Checks for a real mismatch, and returns its message. */
  static String mismatches(Object value, Matcher<?> matcher, String... inMessage) {
    Verdict negated = Verdict.of(value, not(typed(matcher)));
    assertTrue(negated.matched(), negated::message);
    return failure(value, matcher, inMessage);
  }

  static void undecided(Object value, Matcher<?> matcher, String... inMessage) {
    assertFalse(
        Verdict.of(value, not(typed(matcher))).matched(), () -> "passed under not: " + matcher);
    assertFalse(not(typed(matcher)).matches(value));
    failure(value, matcher, inMessage);
  }

  static void same(Object one, Object other) {
    matches(one, deepEqualTo(other));
    matches(other, deepEqualTo(one));
  }

  static void differ(Object one, Object other, String... inMessage) {
    for (String message :
        List.of(
            mismatches(one, deepEqualTo(other), inMessage), mismatches(other, deepEqualTo(one)))) {
      assertFalse(message.contains("equals") || message.contains("deepEqualTo"), message);
    }
  }

  /**
   * Makes two equal values and a twin that differs, and compares them alone and inside a list with
   * no order.
   */
  static void tellsApart(IntFunction<Object> maker) {
    same(maker.apply(1), maker.apply(1));
    differ(maker.apply(1), maker.apply(2));
    Matcher<?> inAnyOrder = deepEqualTo(List.of(maker.apply(1), maker.apply(2))).ignoringOrder();
    matches(List.of(maker.apply(2), maker.apply(1)), inAnyOrder);
    mismatches(List.of(maker.apply(1), maker.apply(1)), inAnyOrder);
  }

  static <T> T filled(T value, Consumer<T> filler) {
    filler.accept(value);
    return value;
  }

  static String failure(Object value, Matcher<?> matcher, String... inMessage) {
    Verdict verdict = Verdict.of(value, typed(matcher));
    assertFalse(verdict.matched(), () -> "matched " + matcher);
    String message = verdict.message().replaceAll("\\s+", " ");
    for (String part : inMessage) {
      assertTrue(message.contains(part), () -> "no " + part + " in " + verdict.message());
    }
    assertFalse(message.contains("could not be compared further"), verdict::message);
    return message;
  }

  @SuppressWarnings("unchecked")
  private static Matcher<Object> typed(Matcher<?> matcher) {
    return (Matcher<Object>) matcher;
  }
}
