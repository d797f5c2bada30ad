package org.charmest.benchmarks.peers;

import java.util.EnumMap;
import java.util.Map;
import org.charmest.benchmarks.Jmh;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;
import org.openjdk.jmh.runner.RunnerException;

/** Every workload in every library, each pair in a JVM of its own. */
public final class PeersSuite implements Suite {
  @Override
  public String name() {
    return "peers";
  }

  @Override
  public String run(Options options) throws Exception {
    Comparison comparison = new Comparison(options.libraries());
    for (Workload workload : Workload.values()) {
      if (options.selects(workload.title())) {
        System.err.println("Measuring " + workload.title());
        comparison.add(workload.title(), measure(workload, options));
      }
    }
    if (options.selects(ColdStart.TITLE)) {
      System.err.println("Measuring " + ColdStart.TITLE);
      comparison.add(ColdStart.TITLE, ColdStart.measure(options));
    }
    return comparison.toString();
  }

  private static Map<Library, Measurement> measure(Workload workload, Options options)
      throws RunnerException {
    Map<Library, Measurement> results = new EnumMap<>(Library.class);
    String method = workload.timesFailure() ? "failing" : "passing";
    // The libraries take turns, so that a slow minute of the machine hits them alike.
    for (int fork = 0; fork < options.forks(); fork++) {
      for (Library library : options.libraries()) {
        if (workload.existsIn(library)) {
          Map<String, String> parameters =
              Map.of("workload", workload.name(), "library", library.name());
          results.merge(
              library,
              Jmh.measure(AssertionBenchmark.class, method, parameters, library),
              Measurement::quicker);
        }
      }
    }
    return results;
  }
}
