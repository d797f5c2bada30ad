package org.charmest.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;

/** Runs {@link FirstAssertions} in fresh JVMs. */
final class ColdStart {
  static final String TITLE = "cold start: a fresh JVM's first five assertions";

  private ColdStart() {}

  /** The libraries take turns, so that a slow moment of the machine hits them alike. */
  static Map<Library, Measurement> measure(Options options)
      throws IOException, InterruptedException {
    Map<Library, List<Measurement>> samples = new EnumMap<>(Library.class);
    for (int round = 0; round < (options.thorough() ? 41 : 11); round++) {
      for (Library library : options.libraries()) {
        samples.computeIfAbsent(library, unused -> new ArrayList<>()).add(once(library));
      }
    }
    Map<Library, Measurement> medians = new EnumMap<>(Library.class);
    samples.forEach((library, runs) -> medians.put(library, Measurement.median(runs)));
    return medians;
  }

  private static Measurement once(Library library) throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                library.minimalClassPath(),
                FirstAssertions.class.getName(),
                library.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] figures = new String(jvm.getInputStream().readAllBytes(), UTF_8).strip().split(" ", 2);
    if (jvm.waitFor() != 0) {
      throw new IllegalStateException("The cold start of " + library.title() + " failed");
    }
    return new Measurement(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
  }
}
