package org.charmest.runner.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.charmest.runner.Folder;
import org.charmest.runner.cli.SessionOptions;
import org.charmest.runner.session.RunListener;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.runner.session.Session;
import org.charmest.test.report.TestCounts;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Edits small projects step by step, and compares our verdict with the real build tool's each time.
 *
 * <p>In a fixture, {@code === title => verdict} starts a step. In it, {@code --- path} is followed
 * by a file's text, {@code --- path: old -> new} edits a file, and {@code --- path: deleted}
 * deletes one.
 */
@EnabledIfSystemProperty(
    named = "charmest.builds",
    matches = "true",
    disabledReason = "it takes minutes; .ci/run runs it")
class BuildAgreementTest implements RunListener {
  private static final String NO_TOOL = ", without the build tool";
  private static final String BROKEN = "does not compile";

  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"maven-reactor", "maven-mapstruct", "gradle-modules", "gradle-groovy"})
  void givesTheBuildsVerdictAfterEveryEdit(String fixture, @TempDir Path temporary)
      throws Exception {
    // Each has a copy of its own, so that neither can profit from what the other built.
    Folder ours = new Folder(temporary.resolve("our copy"));
    Folder theirs = new Folder(temporary.resolve("theirs"));
    for (Folder copy : List.of(ours, theirs)) {
      copy.write(".mvn/jvm.config", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
      copy.write(
          "gradle.properties",
          "org.gradle.daemon=false\norg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    }
    String[] steps = read(fixture).split("(?m)^=== ");
    for (String step : List.of(steps).subList(1, steps.length)) {
      String title = step.lines().findFirst().orElseThrow();
      String expected = title.substring(title.indexOf("=> ") + 3).replace(NO_TOOL, "");
      edit(ours, step);
      edit(theirs, step);

      RunResult result = runCharmest(ours);
      String verdict = result.problem() == null ? describe(result.counts()) : BROKEN;

      assertEquals(expected, verdict, title + "\n" + result.problem());
      assertEquals(
          title.endsWith(NO_TOOL),
          notices.stream().noneMatch(text -> text.contains(" to build ")),
          title);
      assertEquals(
          verdict,
          runBuild(theirs, fixture.startsWith("maven")),
          title + "\n" + Files.readString(temporary.resolve("log")));
    }
  }

  @Override
  public void notice(String text) {
    notices.add(text);
  }

  private RunResult runCharmest(Folder project) throws Exception {
    notices.clear();
    SessionOptions options =
        CommandLine.populateCommand(
            new SessionOptions(), project.toString(), "--jvm-arg=-XX:TieredStopAtLevel=1");
    try (Session session = Session.open(options.settings())) {
      return session.run(Selection.ALL, this);
    }
  }

  private static String runBuild(Folder project, boolean maven) throws Exception {
    for (Path report : reportsIn(project)) {
      Files.delete(report);
    }
    Path log = project.path().resolveSibling("log");
    List<String> command =
        maven
            ? List.of("mvn", "-B", "-q", "test", "-Dmaven.test.failure.ignore")
            : List.of("gradle", "test", "--continue");
    int status =
        new ProcessBuilder(command)
            .directory(project.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    if (status != 0
        && Files.readString(log)
            .toLowerCase(Locale.ROOT)
            .matches("(?s).*compilation (failed|failure|error).*")) {
      return BROKEN;
    }
    int tests = 0;
    int failed = 0;
    for (Path report : reportsIn(project)) {
      String xml = Files.readString(report);
      tests += xml.split("<testcase ", -1).length - 1;
      failed += xml.split("<(failure|error)[ >]", -1).length - 1;
    }
    return describe(new TestCounts(tests - failed, failed, 0));
  }

  private static List<Path> reportsIn(Folder project) throws IOException {
    try (Stream<Path> files = Files.walk(project.path())) {
      return files.filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml")).toList();
    }
  }

  private static String describe(TestCounts counts) {
    return counts.passed() + " passed, " + counts.failed() + " failed";
  }

  private static void edit(Folder project, String step) throws IOException {
    String[] files = step.split("(?m)^--- ");
    for (String file : List.of(files).subList(1, files.length)) {
      String[] heading = file.lines().findFirst().orElseThrow().split(": | -> ");
      if (heading.length == 1) {
        project.write(heading[0], file.substring(file.indexOf('\n') + 1));
      } else if (heading.length == 2) {
        Files.delete(project.resolve(heading[0]));
      } else {
        String text = Files.readString(project.resolve(heading[0]));
        assertTrue(text.contains(heading[1]), file);
        project.write(heading[0], text.replace(heading[1], heading[2]));
      }
    }
  }

  private static String read(String fixture) throws IOException {
    try (InputStream in = BuildAgreementTest.class.getResourceAsStream(fixture + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
