package org.charmest.benchmarks.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;

/**
 * Times comparing 5 MB of JSON or XML beside JSONassert, JsonUnit and XMLUnit, each in a fresh JVM.
 */
public final class DocumentsSuite implements Suite {
  private static final int MOST_SECONDS = 20;

  @Override
  public String name() {
    return "documents";
  }

  @Override
  public String run(Options options) throws IOException, InterruptedException {
    List<String> header = new ArrayList<>(List.of("Quickest run (first run)"));
    for (DocumentLibrary library : DocumentLibrary.values()) {
      header.add(library.title);
    }
    MarkdownTable table = new MarkdownTable(header);
    for (DocumentWorkload workload : DocumentWorkload.values()) {
      if (options.selects(workload.title)) {
        List<String> row = new ArrayList<>(List.of(workload.title));
        for (DocumentLibrary library : DocumentLibrary.values()) {
          row.add(library.canRun(workload) ? measure(library, workload) : "");
        }
        table.row(row);
      }
    }
    return table.toString();
  }

  private static String measure(DocumentLibrary library, DocumentWorkload workload)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("nanos", ".txt");
    try {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xms2g",
                  "-Xmx2g",
                  "-XX:+UseParallelGC",
                  "-cp",
                  Library.CHARMEST.classPath(),
                  DocumentLibrary.class.getName(),
                  library.name(),
                  workload.name())
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      } else if (process.exitValue() != 0) {
        throw new IllegalStateException(library.title + " failed at: " + workload.title);
      }
      List<Double> runs = Files.readAllLines(output).stream().map(Double::valueOf).toList();
      return runs.isEmpty()
          ? "stopped at " + MOST_SECONDS + " s"
          : time(Collections.min(runs)) + " (" + time(runs.get(0)) + ")";
    } finally {
      Files.delete(output);
    }
  }

  private static String time(double nanos) {
    return new Measurement(nanos, Double.NaN).time();
  }
}
