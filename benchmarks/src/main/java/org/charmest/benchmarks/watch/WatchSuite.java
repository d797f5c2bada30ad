package org.charmest.benchmarks.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;

/**
 * Save to result under {@code charmest watch}, against {@code mvn test} on the same project.
 *
 * <p>Each save turns the one test from passing to failing or back, so a stale result is noticed.
 */
public final class WatchSuite implements Suite {
  private static final Path PROJECT = Path.of("benchmarks/target/watch-project").toAbsolutePath();
  private static final int WARM_UP_SAVES = 3;

  /** A person takes longer than this between saves. The runner starts its next JVM meanwhile. */
  private static final long PAUSE_MILLIS = 1500;

  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>sample</groupId><artifactId>sample</artifactId><version>1</version>
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        <dependencies>
          <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>6.1.3</version></dependency>
          <dependency><groupId>org.hamcrest</groupId><artifactId>hamcrest</artifactId><version>3.0</version></dependency>
        </dependencies>
        <build><plugins>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
        </plugins></build>
      </project>
      """;
  private static final String TEST =
      """
      import static org.hamcrest.MatcherAssert.assertThat;
      import static org.hamcrest.Matchers.hasSize;

      class SizeTest {
        @org.junit.jupiter.api.Test
        void hasTwoItems() {
          assertThat(java.util.List.of("a", "b"), hasSize(%d));
        }
      }
      """;

  @Override
  public String name() {
    return "watch";
  }

  @Override
  public String run(Options options) throws IOException, InterruptedException {
    int saves = options.thorough() ? 20 : 6;
    Files.createDirectories(PROJECT.resolve("src/test/java"));
    Files.writeString(PROJECT.resolve("pom.xml"), POM);
    List<Double> watch = timeWatch(saves);
    List<Double> maven = timeMaven(saves);

    MarkdownTable table = new MarkdownTable(List.of("Save to result", "Median", "Slowest"));
    table.row(List.of("`charmest watch`", seconds(median(watch)), seconds(watch.get(saves - 1))));
    table.row(
        List.of("`mvn --offline test`", seconds(median(maven)), seconds(maven.get(saves - 1))));
    return table
        + String.format(
            Locale.ROOT,
            "%nWatching is %.1f times as fast, over %d saves each.%n",
            median(maven) / median(watch),
            saves);
  }

  private static List<Double> timeWatch(int saves) throws IOException, InterruptedException {
    save(true);
    Process watch =
        new ProcessBuilder("./charmest", "watch", PROJECT.toString())
            .redirectErrorStream(true)
            .start();
    List<Double> times = new ArrayList<>();
    try (BufferedReader screen = watch.inputReader(UTF_8);
        OutputStream keys = watch.getOutputStream()) {
      awaitResult(screen, true);
      for (int i = 0; i < WARM_UP_SAVES + saves; i++) {
        Thread.sleep(PAUSE_MILLIS);
        long start = System.nanoTime();
        save(i % 2 == 1);
        awaitResult(screen, i % 2 == 1);
        times.add(secondsSince(start));
      }
      keys.write('q');
    } finally {
      watch.destroy();
      watch.waitFor();
    }
    return times.stream().skip(WARM_UP_SAVES).sorted().toList();
  }

  private static void awaitResult(BufferedReader screen, boolean passing) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = screen.readLine();
        line != null && !line.startsWith("Watching");
        line = screen.readLine()) {
      lines.add(line);
    }
    if (!lines.contains(
        passing ? "1 passed, 0 failed, 0 skipped" : "0 passed, 1 failed, 0 skipped")) {
      throw new IllegalStateException(
          "wrong result from charmest watch:\n" + String.join("\n", lines));
    }
  }

  private static List<Double> timeMaven(int saves) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    // The first run is not timed, and may download.
    for (int i = 0; i <= saves; i++) {
      boolean passing = i % 2 == 0;
      ProcessBuilder command =
          new ProcessBuilder(
              i == 0 ? List.of("mvn", "-B", "test") : List.of("mvn", "-B", "--offline", "test"));
      // This repository's .mvn/jvm.config would otherwise apply to the sample too.
      command.environment().put("MAVEN_BASEDIR", PROJECT.toString());
      long start = System.nanoTime();
      save(passing);
      Process maven = command.directory(PROJECT.toFile()).redirectErrorStream(true).start();
      String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
      maven.waitFor();
      times.add(secondsSince(start));
      if (!output.contains("Tests run: 1, Failures: " + (passing ? 0 : 1))) {
        throw new IllegalStateException("wrong result from Maven:\n" + output);
      }
    }
    return times.stream().skip(1).sorted().toList();
  }

  private static void save(boolean passing) throws IOException {
    Files.writeString(
        PROJECT.resolve("src/test/java/SizeTest.java"), TEST.formatted(passing ? 2 : 3));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(List<Double> sorted) {
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }
}
