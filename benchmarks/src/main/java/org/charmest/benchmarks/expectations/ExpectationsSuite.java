package org.charmest.benchmarks.expectations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.charmest.benchmarks.Jmh;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;

/** Times {@link MillionExpectations}, and runs it in a small heap. */
public final class ExpectationsSuite implements Suite {
  private static final String SMALL_HEAP = "-Xmx8m";

  @Override
  public String name() {
    return "expectations";
  }

  @Override
  public String run(Options options) throws Exception {
    MarkdownTable table = new MarkdownTable(List.of("Passing expectation", "Time", "Allocated"));
    for (String workload : List.of("matcher", "value")) {
      if (options.selects(workload)) {
        Measurement each =
            Jmh.measure(MillionExpectations.class, workload, Map.of(), Library.CHARMEST);
        table.row(List.of("with a " + workload, each.time(), each.allocation()));
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String main = MillionExpectations.class.getName();
    Process small =
        new ProcessBuilder(java, SMALL_HEAP, "-cp", Library.CHARMEST.classPath(), main)
            .inheritIO()
            .start();
    if (small.waitFor() != 0) {
      throw new IllegalStateException("a million expectations failed with " + SMALL_HEAP);
    }
    return table + "\nA million of each ran with " + SMALL_HEAP + ".\n";
  }
}
