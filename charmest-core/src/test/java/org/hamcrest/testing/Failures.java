package org.hamcrest.testing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hamcrest.Matcher;

/** Provokes failures through {@code assertThat}, and checks them with JUnit's assertions. */
public final class Failures {
  private Failures() {}

  @SuppressWarnings("unchecked") // Tests pass values of the wrong type on purpose.
  public static AssertionError failureOf(Object value, Matcher<?> matcher) {
    return assertThrows(AssertionError.class, () -> assertThat(value, (Matcher<Object>) matcher));
  }

  public static String messageOf(Object value, Matcher<?> matcher) {
    String message = failureOf(value, matcher).getMessage();
    assertEquals(-1, message.replace(System.lineSeparator(), "").indexOf('\n'), "mixed line ends");
    return comparable(message);
  }

  /**
   * With the line ends of a text block, and without line numbers of tests or the last line of a cut
   * message.
   */
  public static String comparable(String message) {
    return message
        .replace(System.lineSeparator(), "\n")
        .replaceAll("\n+ +thrown at: org\\..*", "")
        .replaceFirst("\n+  -Dcharmest.messages=full shows what was left out$", "");
  }

  /** Compares the whole message with a text block. */
  public static void assertMessage(Object value, Matcher<?> matcher, String expected) {
    String message = messageOf(value, matcher);
    assertEquals('\n', message.charAt(0));
    assertText(expected, message.substring(1) + "\n");
  }

  /** Compares what stands beneath Hamcrest's two lines with a text block. */
  public static void assertFacts(Object value, Matcher<?> matcher, String expected) {
    assertText(expected, factsOf(value, matcher));
  }

  public static String factsOf(Object value, Matcher<?> matcher) {
    String message = messageOf(value, matcher);
    int blankLine = message.indexOf("\n\n");
    return blankLine < 0 ? "" : (message.substring(blankLine + 2) + "\n").replaceAll("(?m)^  ", "");
  }

  public static void assertText(String expected, String actual) {
    assertEquals(expected, actual);
  }

  /** Runs the code with {@code charmest.messages} set. */
  public static void inMode(String mode, Runnable code) {
    System.setProperty("charmest.messages", mode);
    try {
      code.run();
    } finally {
      System.clearProperty("charmest.messages");
    }
  }
}
