package org.charmest.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
    assertEquals(message.strip(), verdict(value, matcher).message().strip().replace("\r\n", "\n"));
  }

  static void refuses(Executable code, String message) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, code).getMessage());
  }

  @SuppressWarnings("unchecked") // Values of the wrong type are among those tested.
  private static Verdict verdict(Object value, Matcher<?> matcher) {
    return Verdict.of(value, (Matcher<Object>) matcher);
  }
}
