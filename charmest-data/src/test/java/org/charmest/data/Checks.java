package org.charmest.data;

import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.function.Executable;

/** Checks verdicts and whole messages with JUnit's own assertions. */
final class Checks {

  private Checks() {}

  /** A table from text in which ~ ends a line. */
  static Table table(String text) {
    return Table.parse(text.replace('~', '\n'));
  }

  static void passes(Object value, Matcher<?> matcher) {
    assertTrue(matcher.matches(value), () -> verdict(value, matcher).message());
  }

  static void fails(Object value, Matcher<?> matcher, String mismatch) {
    assertFalse(matcher.matches(value), "the verdict");
    assertEquals(mismatch, verdict(value, matcher).mismatch());
  }

  static void explains(Object value, Matcher<?> matcher, String message) {
    assertFalse(matcher.matches(value), "the verdict");
    assertEquals(message.strip(), messageOf(value, matcher));
  }

  /** Neither the matcher nor its negation passes, and the message says why. */
  static void undecided(Object value, Matcher<?> matcher, String why) {
    assertFalse(matcher.matches(value), "the verdict");
    assertFalse(not(matcher).matches(value), "the verdict of the negation");
    assertTrue(verdict(value, matcher).undecided(), "undecided");
    for (String message : List.of(messageOf(value, matcher), messageOf(value, not(matcher)))) {
      assertTrue(message.contains(why), message);
    }
  }

  /** A plain mismatch, whose negation passes. */
  static void differs(Object value, Matcher<?> matcher) {
    assertFalse(matcher.matches(value), "the verdict");
    passes(value, not(matcher));
  }

  static String messageOf(Object value, Matcher<?> matcher) {
    return verdict(value, matcher)
        .message()
        .strip()
        .replace(System.lineSeparator(), "\n")
        .replaceFirst("\n+  -Dcharmest.messages=full shows what was left out$", "");
  }

  static void refuses(Executable code, String message) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, code).getMessage());
  }

  @SuppressWarnings("unchecked") // Values of the wrong type are among those tested.
  private static Verdict verdict(Object value, Matcher<?> matcher) {
    return Verdict.of(value, (Matcher<Object>) matcher);
  }
}
