package org.charmest.test.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamingReporterTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final StreamingReporter reporter =
      Reporters.streaming(new PrintStream(new BufferedOutputStream(bytes), false, UTF_8));

  private String printed() {
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n").replace("\u001b", "^");
  }

  @Test
  void printsAllButSuccessesAndThenTheCounts() {
    feed(reporter, mixed());

    assertEquals(CollectingReporterTest.MIXED + "\n", printed());
    assertFalse(reporter.wantsSuccessDetails());
  }

  @Test
  void printsAFailureAtOnce() {
    reporter.report(Outcome.builder(Outcome.Kind.FAILURE).message("now").build());

    assertEquals("FAILED\n  now\n\n", printed());
  }

  @Test
  void stillCountsTheSkipsThatItIgnores() {
    feed(reporter.ignoringSkips().withColor(false), mixed());

    assertEquals(
        CollectingReporterTest.MIXED.replace("SKIPPED Archive > syncs\n  offline\n\n", "") + "\n",
        printed());
  }

  @Test
  void coloursTheCountsByVerdict() {
    Event start = new Event.TestStarted(TestId.of("", "hangs"));

    feed(reporter.withColor(true), List.of(END, start, END));

    assertEquals(
        """
        ^[32m0 passed, 0 failed, 0 skipped^[0m
        ^[31mFAILED^[0m hangs
          the run ended before this test did

        ^[31m0 passed, 1 failed, 0 skipped^[0m
        """,
        printed());
  }

  @Test
  void printsToStandardOutputByDefault() {
    PrintStream before = System.out;
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      Reporters.streaming().withColor(false).report(END);
    } finally {
      System.setOut(before);
    }

    assertEquals("0 passed, 0 failed, 0 skipped\n", printed());
  }

  @Test
  void appendsToAFileAsItGoes(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("new folder/tests.log");

    Reporters.appendingTo(log).report(END);
    Reporters.appendingTo(log)
        .report(Outcome.builder(Outcome.Kind.FAILURE).message("é\ud800").build());

    assertEquals(
        List.of("0 passed, 0 failed, 0 skipped", "FAILED", "  é\\uD800", ""),
        Files.readAllLines(log));
  }

  @Test
  void namesAFileThatItCannotAppendTo(@TempDir Path folder) throws IOException {
    Path log = Files.createFile(folder.resolve("file")).resolve("tests.log");

    var error =
        assertThrows(UncheckedIOException.class, () -> Reporters.appendingTo(log).report(END));

    assertEquals("cannot write the report " + log + ": " + error.getCause(), error.getMessage());
  }
}
