package org.charmest.benchmarks.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.SamplePom;
import org.charmest.benchmarks.Suite;

/** Times whole processes with and without the agent. They take turns, so noise hits both alike. */
public final class AgentSuite implements Suite {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin/java").toString();
  private static final String AGENT = "charmest-agent.jar";
  private static final int CLASSES = 50;

  private record Workload(String title, List<String> without, List<String> with, String output) {}

  @Override
  public String name() {
    return "agent";
  }

  @Override
  public String run(Options options) throws IOException, InterruptedException {
    MarkdownTable table = new MarkdownTable(List.of("Run", "Without", "With the agent", "Added"));
    // Inside the repository, charmest run would take the tests for a part of it.
    Path project = Files.createTempDirectory("charmest-agent");
    try {
      for (Workload workload : prepare(project)) {
        if (options.selects(workload.title())) {
          table.row(measure(workload, options.thorough() ? 31 : 11));
        }
      }
    } finally {
      try (Stream<Path> files = Files.walk(project)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return table.toString();
  }

  private static List<Workload> prepare(Path project) throws IOException, InterruptedException {
    Path tests = project.resolve("tests");
    List<Path> sources = new ArrayList<>(SampleSuite.writeTests(tests, CLASSES));
    sources.add(SampleSuite.writePrograms(project));
    String classes = project.resolve("classes").toString();
    String path =
        String.join(File.pathSeparator, unpackLibraries(project)) + File.pathSeparator + classes;
    List<String> javac = new ArrayList<>(List.of("-g", "-proc:none", "-cp", path, "-d", classes));
    sources.forEach(source -> javac.add(source.toString()));
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The sample tests did not compile");
    }
    String agent = "-javaagent:" + project.resolve(AGENT);
    String passed = CLASSES * SampleSuite.TESTS_PER_CLASS + " passed";
    Path maven = project.resolve("maven");
    SampleSuite.writeTests(maven.resolve("src/test/java"), CLASSES);
    String pom = Files.writeString(maven.resolve("pom.xml"), SamplePom.with("")).toString();
    String testsRun = "Tests run: " + CLASSES * SampleSuite.TESTS_PER_CLASS + " Failures: 0";
    // This run is not timed. It compiles, and may download.
    time(List.of("mvn", "-B", "-f", pom, "test"), testsRun);
    return List.of(
        new Workload(
            "Start a JVM",
            List.of(JAVA, "-cp", classes, "Hello"),
            List.of(JAVA, agent, "-cp", classes, "Hello"),
            "hello"),
        new Workload(
            "1,000 tests, JUnit's launcher alone",
            List.of(JAVA, "-cp", path, "Launch", "" + CLASSES),
            List.of(JAVA, agent, "-cp", path, "Launch", "" + CLASSES),
            passed),
        new Workload(
            "1,000 tests, `mvn -o test`",
            List.of("mvn", "-B", "-o", "-f", pom, "test"),
            List.of("mvn", "-B", "-o", "-f", pom, "test", "-DargLine=" + agent),
            testsRun),
        new Workload(
            "1,000 tests, `charmest run`",
            List.of("./charmest", "run", "--no-agent", tests.toString()),
            List.of("./charmest", "run", tests.toString()),
            passed));
  }

  /** Takes the agent, the core and JUnit from the command's jar, which its script builds. */
  private static List<String> unpackLibraries(Path project)
      throws IOException, InterruptedException {
    time(List.of("./charmest", "--version"), "");
    List<String> libraries = new ArrayList<>();
    try (ZipFile command = new ZipFile("charmest-runner/target/charmest.jar")) {
      for (ZipEntry entry : Collections.list(command.entries())) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        boolean isAgent = name.startsWith("charmest-agent");
        if (isAgent
            || name.matches("(charmest-core|junit-(jupiter|platform)|opentest4j|apiguardian).*")) {
          Path jar = project.resolve(isAgent ? AGENT : name);
          try (InputStream in = command.getInputStream(entry)) {
            Files.copy(in, jar, REPLACE_EXISTING);
          }
          if (!isAgent) {
            libraries.add(jar.toString());
          }
        }
      }
    }
    return libraries;
  }

  private static List<String> measure(Workload workload, int rounds)
      throws IOException, InterruptedException {
    List<Measurement> without = new ArrayList<>();
    List<Measurement> with = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      without.add(time(workload.without(), workload.output()));
      with.add(time(workload.with(), workload.output()));
    }
    Measurement before = Measurement.median(without);
    Measurement after = Measurement.median(with);
    double added = after.nanos() - before.nanos();
    String share =
        String.format(Locale.ROOT, "%.0f ms, %.0f%%", added / 1e6, 100 * added / before.nanos());
    return List.of(workload.title(), before.time(), after.time(), share);
  }

  private static Measurement time(List<String> command, String expected)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0 || !output.replace(",", "").contains(expected)) {
      throw new IllegalStateException("wrong result from " + command + ":\n" + output);
    }
    return new Measurement((double) (System.nanoTime() - start), 0);
  }
}
