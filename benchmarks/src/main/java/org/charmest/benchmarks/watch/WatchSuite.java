package org.charmest.benchmarks.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;

/**
 * The time from a save to its result under the runner, against {@code mvn test}.
 *
 * <p>Saves make the tests fail and pass in turn, so a stale result is noticed.
 */
public final class WatchSuite implements Suite {
  private static final Path FOLDER = Path.of("benchmarks/target/watch").toAbsolutePath();

  /** A person takes longer than this between saves. The runner starts its next JVMs meanwhile. */
  private static final long PAUSE_MILLIS = 3000;

  /** In seconds: from a failing save to the first failure, and from a passing one to the end. */
  private record Times(List<Double> firstFailure, List<Double> allPassed) {
    Times() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  @Override
  public String name() {
    return "watch";
  }

  @Override
  public String run(Options options) throws IOException, InterruptedException {
    int pairs = options.thorough() ? 10 : 3;
    MarkdownTable table =
        new MarkdownTable(List.of("Project", "Command", "First failure", "All passed"));
    for (SampleProject project :
        List.of(
            SampleProject.oneFile(FOLDER.resolve("one")),
            SampleProject.fiveModules(FOLDER.resolve("five")))) {
      String folder = project.folder().toString();
      if (options.selects(project.name() + " watch")) {
        addRow(table, project, "charmest watch", timeWatch(project, pairs));
      }
      if (options.selects(project.name() + " run")) {
        addRow(
            table,
            project,
            "charmest run",
            time(project, pairs, List.of("./charmest", "run", folder)));
      }
      if (options.selects(project.name() + " mvn")) {
        addRow(
            table,
            project,
            "mvn -o test",
            time(project, pairs, List.of("mvn", "-B", "-o", "-f", folder, "test")));
      }
    }
    return table + String.format(Locale.ROOT, "%nMedians of %d saves each.%n", pairs);
  }

  private static void addRow(
      MarkdownTable table, SampleProject project, String command, Times times) {
    table.row(
        List.of(
            project.name(),
            "`" + command + "`",
            median(times.firstFailure()),
            median(times.allPassed())));
  }

  private static Times timeWatch(SampleProject project, int pairs)
      throws IOException, InterruptedException {
    project.save(true);
    Process watch = start(project, List.of("./charmest", "watch", project.folder().toString()));
    Times times = new Times();
    try (BufferedReader screen = watch.inputReader(UTF_8);
        OutputStream keys = watch.getOutputStream()) {
      follow(screen, project, true, System.nanoTime(), new Times());
      // The first pair of saves is not timed.
      for (int i = 0; i < 2 * (pairs + 1); i++) {
        Thread.sleep(PAUSE_MILLIS);
        long start = System.nanoTime();
        project.save(i % 2 == 1);
        follow(screen, project, i % 2 == 1, start, i < 2 ? new Times() : times);
      }
      keys.write('q');
    } finally {
      watch.destroy();
      watch.waitFor();
    }
    return times;
  }

  private static Times time(SampleProject project, int pairs, List<String> command)
      throws IOException, InterruptedException {
    Times times = new Times();
    for (int i = -1; i < 2 * pairs; i++) {
      // The first run is not timed, and may download.
      boolean passing = i % 2 != 0;
      long start = System.nanoTime();
      project.save(passing);
      Process process =
          start(
              project,
              i < 0 ? command.stream().filter(word -> !word.equals("-o")).toList() : command);
      try (BufferedReader screen = process.inputReader(UTF_8)) {
        follow(screen, project, passing, start, i < 0 ? new Times() : times);
      }
      process.waitFor();
    }
    return times;
  }

  private static Process start(SampleProject project, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // This repository's .mvn/jvm.config would otherwise apply to the sample too.
    builder.environment().put("MAVEN_BASEDIR", project.folder().toString());
    return builder.start();
  }

  /** Reads one run to its end, and checks its verdict. */
  private static void follow(
      BufferedReader screen, SampleProject project, boolean passing, long start, Times times)
      throws IOException {
    List<String> lines = new ArrayList<>();
    boolean failed = false;
    for (String line = screen.readLine();
        line != null && !line.startsWith("Watching");
        line = screen.readLine()) {
      if (!failed && (line.startsWith("FAILED ") || line.contains("<<< FAILURE!"))) {
        failed = true;
        times.firstFailure().add(secondsSince(start));
      }
      lines.add(line);
    }
    boolean passed =
        lines.contains(project.tests() + " passed, 0 failed, 0 skipped")
            || lines.contains("[INFO] BUILD SUCCESS");
    if (passed != passing || failed == passing) {
      throw new IllegalStateException("wrong result:\n" + String.join("\n", lines));
    }
    if (passed) {
      times.allPassed().add(secondsSince(start));
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String median(List<Double> seconds) {
    List<Double> sorted = seconds.stream().sorted().toList();
    double median = (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    return String.format(Locale.ROOT, "%.2f s", median);
  }
}
