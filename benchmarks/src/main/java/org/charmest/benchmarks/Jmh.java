package org.charmest.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark method in a JVM of its own. */
public final class Jmh {
  private static final String CLASS_PATH = "java.class.path";

  private Jmh() {}

  /** The median iteration of {@code benchmark.method}, given a value for each {@code @Param}. */
  public static Measurement measure(
      Class<?> benchmark, String method, Map<String, String> parameters, Library library)
      throws RunnerException {
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(450))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(180))
            .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(jmh::param);

    // JMH has no option for a fork's class path: it passes on this property.
    String ownClassPath = System.setProperty(CLASS_PATH, library.classPath());
    try {
      return Measurement.median(iterations(new Runner(jmh.build()).runSingle()));
    } finally {
      System.setProperty(CLASS_PATH, ownClassPath);
    }
  }

  private static List<Measurement> iterations(RunResult run) {
    List<Measurement> samples = new ArrayList<>();
    for (BenchmarkResult fork : run.getBenchmarkResults()) {
      for (IterationResult iteration : fork.getIterationResults()) {
        var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        samples.add(
            new Measurement(
                iteration.getPrimaryResult().getScore(),
                Objects.requireNonNull(allocation, "JMH measured no allocation").getScore()));
      }
    }
    return samples;
  }
}
