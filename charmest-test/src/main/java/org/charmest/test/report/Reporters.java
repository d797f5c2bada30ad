package org.charmest.test.report;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.charmest.test.internal.report.Palette;
import org.charmest.test.internal.reporter.CompositeReporter;
import org.charmest.test.internal.reporter.HtmlReporter;
import org.charmest.test.internal.reporter.JUnitXmlReporter;
import org.charmest.test.internal.reporter.ReportFile;

/**
 * The built-in reporters, all of which are safe to share between threads.
 *
 * <p>One that writes a whole file does so each time a run ends, in one step, with all it has heard
 * so far. It creates missing folders.
 */
public final class Reporters {
  private Reporters() {}

  /**
   * A reporter that ignores everything.
   *
   * <pre>{@code
   * setReporter(Reporters.silent());
   * }</pre>
   */
  public static Reporter silent() {
    return composite();
  }

  /**
   * A reporter that prints to standard output, in colour on a terminal unless {@code NO_COLOR} is
   * set.
   *
   * <pre>{@code
   * setReporter(Reporters.streaming().ignoringSkips());
   * }</pre>
   */
  public static StreamingReporter streaming() {
    return streaming(System.out).withColor(Palette.ofStandardOutput() == Palette.COLOR);
  }

  /**
   * A reporter that prints to a stream, without colour.
   *
   * <pre>{@code
   * setReporter(Reporters.streaming(System.err));
   * }</pre>
   */
  public static StreamingReporter streaming(PrintStream out) {
    Objects.requireNonNull(out, "out");
    return new StreamingReporter(text -> out.append(text).flush(), Palette.PLAIN, true);
  }

  /**
   * A streaming reporter that adds to the end of a file, so a crash loses nothing it has heard.
   *
   * <pre>{@code
   * setReporter(Reporters.appendingTo(Path.of("nightly.log")));
   * }</pre>
   */
  public static StreamingReporter appendingTo(Path file) {
    return new StreamingReporter(new ReportFile(file)::append, Palette.PLAIN, true);
  }

  /**
   * A reporter that counts, and gives its report when asked.
   *
   * <pre>{@code
   * var results = Reporters.collecting();
   * withReporter(results, () -> expectThat(() -> 1 + 1, 2));
   * System.out.println(results.summary());
   * }</pre>
   */
  public static CollectingReporter collecting() {
    return new CollectingReporter();
  }

  /**
   * A reporter that keeps a row for each outcome.
   *
   * <pre>{@code
   * var table = Reporters.table();
   * withReporter(table, () -> expectThat(() -> 1 + 1, 2));
   * table.saveCsv(Path.of("outcomes.csv"));
   * }</pre>
   */
  public static TableReporter table() {
    return new TableReporter();
  }

  /**
   * A reporter that writes the rows of a {@linkplain #table table} as CSV.
   *
   * <pre>{@code
   * setReporter(Reporters.csv(Path.of("outcomes.csv")));
   * }</pre>
   */
  public static Reporter csv(Path file) {
    ReportFile report = new ReportFile(file);
    TableReporter table = table();
    return event -> {
      table.report(event);
      if (event instanceof Event.RunFinished) {
        table.saveCsv(report);
      }
    };
  }

  /**
   * A reporter that writes JUnit XML for a CI server, with unexpected throws as errors.
   *
   * <pre>{@code
   * setReporter(Reporters.junitXml(Path.of("results.xml")));
   * }</pre>
   */
  public static Reporter junitXml(Path file) {
    return new JUnitXmlReporter(new ReportFile(file));
  }

  /**
   * A reporter that writes one HTML file, which loads nothing else.
   *
   * <pre>{@code
   * setReporter(Reporters.html(Path.of("results.html")));
   * }</pre>
   */
  public static Reporter html(Path file) {
    return new HtmlReporter(new ReportFile(file));
  }

  /**
   * A reporter that passes each event to several others, in order.
   *
   * <pre>{@code
   * setReporter(Reporters.composite(Reporters.streaming(), Reporters.html(Path.of("r.html"))));
   * }</pre>
   *
   * <p>Where one throws, the rest still get the event, and then the exception is thrown on.
   */
  public static Reporter composite(Reporter... reporters) {
    return new CompositeReporter(List.of(reporters));
  }
}
