package org.charmest.test;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.Code;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Outcome;
import org.junit.jupiter.api.Test;

/** The heading of a failure gives the test's own line, and no label for the body. */
class TestLineTest {
  private static void expectOne(int number) {
    expectValue(number, 1);
  }

  private static void assertOne(int number) {
    List.of(number).forEach(it -> assertThat(it, is(1)));
  }

  @AssertionHelper
  private static void markedHelper(int number) {
    expectValue(number, 1);
  }

  /** The heading, with each line number replaced by the code on that line. */
  private static String headingOf(Code body) throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/java/org/charmest/test/TestLineTest.java"));
    Outcome failure = Scripts.outcomesOf(() -> test("A", "t", body)).get(0);
    String text = EventText.describe(failure);
    assertFalse(text.contains("called from:"), text);
    return Pattern.compile("TestLineTest.java:(\\d+)")
        .matcher(text.lines().findFirst().orElseThrow())
        .replaceAll(at -> lines.get(Integer.parseInt(at.group(1)) - 1).strip());
  }

  @Test
  void aFailureInAHelperNamesBothLines() throws IOException {
    Code expects = () -> expectOne(2);
    assertEquals(
        "FAILED A > t (expectValue(number, 1);, called from Code expects = () -> expectOne(2);)",
        headingOf(expects));
    Code asserts = () -> assertOne(2);
    assertEquals(
        "FAILED A > t (List.of(number).forEach(it -> assertThat(it, is(1)));,"
            + " called from Code asserts = () -> assertOne(2);)",
        headingOf(asserts));
  }

  @Test
  void aFailureInTheTestItselfNamesOneLine() throws IOException {
    Code marked = () -> markedHelper(2);
    assertEquals("FAILED A > t (Code marked = () -> markedHelper(2);)", headingOf(marked));
    Runnable inner = () -> fail();
    assertEquals("FAILED A > t (Runnable inner = () -> fail();)", headingOf(() -> inner.run()));
  }

  @Test
  void aUsersOwnLabelIsShown() throws IOException {
    assertTrue(headingOf(() -> expectValue(1, 2, "body")).startsWith("FAILED A > t > body ("));
  }
}
