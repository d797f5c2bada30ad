package org.charmest.test.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.Test;

class StackTracesTest {
  private static final String RECURSION = "\n\tat A.even(A.java:1)\n\tat A.odd(A.java:2)";
  private static final String THREE_LAPS = RECURSION.replace("\t", "  ").repeat(3);

  @Test
  void recursionIsCountedAfterThreeLaps() {
    assertEquals("Error" + THREE_LAPS, trimmed(RECURSION.repeat(3)));
    assertEquals(
        "Error" + THREE_LAPS + "\n  … 1,018 repeated frames", trimmed(RECURSION.repeat(512)));
    assertEquals(
        "Error" + THREE_LAPS + "\n  … 2 repeated frames\n  at A.main(A.java:3)",
        trimmed(RECURSION.repeat(4) + "\n\tat A.main(A.java:3)"));
  }

  @Test
  void repeatedLinesOfAMessageStay() {
    assertEquals("Error" + "\nagain".repeat(5), trimmed("\nagain".repeat(5)));
  }

  private static String trimmed(String frames) {
    return StackTraces.trimmed(new Thrown("Error", "", "Error" + frames));
  }
}
