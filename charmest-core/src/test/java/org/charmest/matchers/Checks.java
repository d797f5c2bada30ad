package org.charmest.matchers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.charmest.explain.Verdict;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.hamcrest.testing.Failures;
import org.junit.jupiter.api.function.Executable;

/** The columns of the tables that test MoreMatchers: value, matcher, verdict and whole message. */
public final class Checks {

  private Checks() {}

  public static <T> void passes(T value, Matcher<? super T> matcher) {
    Verdict verdict = Verdict.of(value, matcher);
    assertTrue(verdict.matched(), verdict::message);
  }

  public static <T> void fails(T value, Matcher<? super T> matcher) {
    assertFalse(Verdict.of(value, matcher).matched(), () -> "matched " + matcher);
  }

  public static <T> void fails(T value, Matcher<? super T> matcher, String message) {
    Verdict verdict = Verdict.of(value, matcher);
    assertFalse(verdict.matched(), () -> "matched " + matcher);
    same(message.strip(), Failures.comparable(verdict.message()).strip());
  }

  /** A plain mismatch, which passes under {@code not}. */
  public static <T> void mismatches(T value, Matcher<? super T> matcher) {
    Verdict verdict = Verdict.of(value, matcher);
    assertFalse(verdict.matched(), () -> "matched " + matcher);
    assertFalse(verdict.undecided(), verdict::message);
  }

  public static <T> void undecided(T value, Matcher<? super T> matcher) {
    assertTrue(Verdict.of(value, matcher).undecided(), () -> "decided by " + matcher);
  }

  /** As another library sees a failure: with no scope, and no facts. */
  public static void failsElsewhere(Object value, Matcher<?> matcher, String mismatch) {
    assertFalse(matcher.matches(value));
    Description text = new StringDescription();
    matcher.describeMismatch(value, text);
    same(mismatch, text.toString());
  }

  public static void refuseNullAndWrongType(Matcher<?>... matchers) {
    for (Matcher<?> matcher : matchers) {
      for (Object value : new Object[] {null, Thread.State.NEW}) {
        assertFalse(matcher.matches(value), () -> matcher + " matched " + value);
        Description text = new StringDescription();
        matcher.describeMismatch(value, text);
        assertFalse(text.toString().isBlank(), () -> matcher + " did not explain " + value);
      }
    }
  }

  public static void senseless(Executable factoryCall, String message) {
    same(message, assertThrows(IllegalArgumentException.class, factoryCall).getMessage());
  }

  /** A matcher that lets a value of any type through the compiler. */
  public static Matcher<Object> untyped(Matcher<?> matcher) {
    return Arguments.retyped(matcher);
  }

  private static void same(String expected, String actual) {
    assertEquals(expected, actual);
  }
}
