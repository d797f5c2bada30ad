package org.charmest.test.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.charmest.test.internal.reporter.CsvReport;
import org.charmest.test.internal.reporter.ReportFile;
import org.charmest.test.internal.reporter.TestCounter;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a row for each outcome. A test without any, such as a plain JUnit test that passes, gets
 * one row of its own. See {@link Reporters#table}.
 */
public final class TableReporter implements Reporter {

  /**
   * One outcome. Text that is unknown is empty.
   *
   * @param testCase the name of the test case
   * @param test the name of the test
   * @param label the expectation's label, or the step that threw
   * @param number the expectation's place in its test, from 1; otherwise 0
   * @param outcome what came of it
   * @param expression the source text of what was checked
   * @param expected what the matcher wanted
   * @param actual the value, printed
   * @param message the mismatch, the exception, or the reason for a skip
   * @param lre the lowest log relative error, or null
   * @param file the source file's name
   * @param line the line in it, or 0
   * @param seconds how long it took
   * @param payload what the test attached, or null
   */
  public record Row(
      String testCase,
      String test,
      String label,
      long number,
      Outcome.Kind outcome,
      String expression,
      String expected,
      String actual,
      String message,
      @Nullable Double lre,
      String file,
      int line,
      double seconds,
      @Nullable Object payload) {}

  private final TestCounter tally = new TestCounter();
  private final List<Row> rows = new ArrayList<>();
  private final Set<TestId> withoutRows = new HashSet<>();

  TableReporter() {}

  @Override
  public synchronized void report(Event event) {
    tally.add(event).forEach(this::addRow);
    if (event instanceof Outcome outcome) {
      addRow(outcome);
    } else if (event instanceof Event.TestStarted start) {
      withoutRows.add(start.test());
      start.test().parent().ifPresent(withoutRows::remove);
    } else if (event instanceof Event.TestFinished end && withoutRows.contains(end.test())) {
      addRow(Outcome.builder(kindOf(end)).test(end.test()).duration(end.duration()).build());
    }
  }

  /** The rows so far, in order. */
  public synchronized List<Row> rows() {
    return List.copyOf(rows);
  }

  /**
   * Writes the rows so far as CSV in UTF-8, replacing the file in one step.
   *
   * <p>Text that a spreadsheet would take for a formula gets an apostrophe in front.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public void saveCsv(Path file) {
    saveCsv(new ReportFile(file));
  }

  synchronized void saveCsv(ReportFile file) {
    file.replace(out -> CsvReport.write(rows, out));
  }

  private void addRow(Outcome outcome) {
    outcome.test().ifPresent(withoutRows::remove);
    OptionalDouble lre = outcome.lre();
    rows.add(
        new Row(
            outcome.testCase(),
            outcome.testName(),
            outcome.label(),
            outcome.number(),
            outcome.kind(),
            outcome.expression(),
            outcome.expected(),
            outcome.actual(),
            outcome.message().isEmpty()
                ? outcome.thrown().map(Thrown::toString).orElse("")
                : outcome.message(),
            lre.isPresent() ? lre.getAsDouble() : null,
            outcome.source().map(Source::file).orElse(""),
            outcome.source().map(Source::line).orElse(0),
            seconds(outcome.duration()),
            outcome.payload().orElse(null)));
  }

  private static Outcome.Kind kindOf(Event.TestFinished end) {
    return switch (end.status()) {
      case PASSED -> Outcome.Kind.SUCCESS;
      case FAILED -> Outcome.Kind.FAILURE;
      case SKIPPED -> Outcome.Kind.SKIP;
    };
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }
}
