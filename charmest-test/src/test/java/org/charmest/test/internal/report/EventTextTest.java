package org.charmest.test.internal.report;

import static org.charmest.test.report.Outcome.Kind.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EventTextTest {
  private static final Source SOURCE = new Source("A.java", 3, "    check(x);");
  private static final String TRACE =
      """
      Bad: input\r
      \tat java.base/java.lang.Integer.parseInt(Integer.java:1)
      \tat A.b(A.java:3)
      \tat java.base/java.util.List.forEach(List.java:1)
      \tat A.c(A.java:9)
      \tat org.junit.Runner.run(Runner.java:1)
      \tat java.base/java.lang.Thread.run(Thread.java:1)
      Caused by: Worse
      \tat java.base/java.io.File.open(File.java:1)
      \t... 3 more""";

  private static Outcome.Builder assertionError(String frames) {
    return Outcome.builder(FAILURE)
        .expected("1")
        .actual("2")
        .message("wanted 1\nbut got 2")
        .thrown(
            new Thrown("Error", "\nwanted 1\nbut got 2", "Error: \nwanted 1\nbut got 2" + frames));
  }

  static Stream<Arguments> outcomes() {
    String oneFrame = "\n\tat org.hamcrest.M.a(M.java:1)\n\tat A.b(A.java:3)";
    return Stream.of(
        arguments(Outcome.builder(SUCCESS).source(SOURCE), "PASSED (A.java:3)"),
        arguments(Outcome.builder(FAILURE).expected("<1>"), "FAILED\n  Expected: <1>"),
        arguments(Outcome.builder(FAILURE).actual("2"), "FAILED\n  was 2"),
        arguments(
            Outcome.builder(FAILURE)
                .expected("<1>")
                .actual("2")
                .facts(List.of(new Fact.Note("why"))),
            "FAILED\n  Expected: <1>\n       but: was 2\n\n    why"),
        arguments(
            Outcome.builder(SKIP).expected("x").message("off").facts(List.of(new Fact.Skip("off"))),
            "SKIPPED\n  off"),
        arguments(
            Outcome.builder(FAILURE)
                .test(TestId.of("a\nb", "\u001b[2J"))
                .expression("f(\r\n x)")
                .message("\u0007\r"),
            "FAILED a\\nb > \\u001B[2J\n  f(\n   x)\n  \\u0007\\r"),
        arguments(assertionError(""), "FAILED\n  wanted 1\n  but got 2"),
        arguments(
            assertionError(oneFrame), "FAILED\n  wanted 1\n  but got 2\n    at A.b(A.java:3)"),
        arguments(
            assertionError(oneFrame).source(SOURCE),
            "FAILED (A.java:3)\n  check(x);\n  wanted 1\n  but got 2"),
        arguments(
            Outcome.builder(THROW).source(SOURCE).thrown(new Thrown("Bad", "input", TRACE)),
            """
            THREW (A.java:3)
              check(x);
              Bad: input
                at java.base/java.lang.Integer.parseInt(Integer.java:1)
                at A.b(A.java:3)
                at java.base/java.util.List.forEach(List.java:1)
                at A.c(A.java:9)
              Caused by: Worse
                at java.base/java.io.File.open(File.java:1)
                ... 3 more"""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("outcomes")
  void describes(Outcome.Builder outcome, String text) {
    assertEquals(text, EventText.describe(outcome.build()));
  }

  @Test
  void coloursTheHeadingTheExpressionAndADiff() {
    Fact diff =
        new Fact.Diff(
            List.of(
                new Fact.Diff.Line(Fact.Diff.Side.BOTH, 1, "- same"),
                new Fact.Diff.Line(Fact.Diff.Side.EXPECTED, 2, "old"),
                new Fact.Diff.Line(Fact.Diff.Side.ACTUAL, 2, "new")));
    Outcome failure =
        Outcome.builder(FAILURE).expression("x").source(SOURCE).facts(List.of(diff)).build();

    assertEquals(
        """
        ^[31mFAILED^[0m ^[2m(A.java:3)^[0m
          ^[1mx^[0m

            diff (- expected, + actual)
              1 | - same
          ^[32m  - 2 | old^[0m
          ^[31m  + 2 | new^[0m""",
        EventText.describe(failure, Palette.COLOR).replace("\u001b", "^"));
    assertEquals(
        "\u001b[33mSKIPPED\u001b[0m",
        EventText.describe(Outcome.builder(SKIP).build(), Palette.COLOR));
  }

  @Test
  void cutsOneLineShort() {
    Outcome outcome = Outcome.builder(THROW).message("x".repeat(1300)).build();

    assertEquals("x".repeat(300) + "… 1,000 more characters", EventText.oneLine(outcome));
  }

  @ParameterizedTest
  @CsvSource({
    "true, TERM, xterm, COLOR",
    "false, TERM, xterm, PLAIN",
    "true, TERM, dumb, PLAIN",
    "true, NO_COLOR, 1, PLAIN",
    "true, NO_COLOR, '', COLOR"
  })
  void coloursOnlyATerminalThatAllowsIt(
      boolean terminal, String name, String value, Palette palette) {
    assertEquals(palette, Palette.choose(terminal, Map.of(name, value)));
  }
}
