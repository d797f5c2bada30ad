package org.charmest.runner.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.BuildTool;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;

/** Has the build tool do all that comes before the tests, once for a whole build, and report it. */
public final class BuildProbe {
  private final BuildRoot root;
  private final List<String> arguments;
  private final Path mavenProbe;
  private final Path scratch;

  /**
   * What the tool said.
   *
   * @param text the report
   * @param began when the tool was started. It may have missed files that were saved since
   * @param testsCompiled whether it compiled the Java tests
   */
  public record Answer(String text, Instant began, boolean testsCompiled) {

    /** Whether a file was saved while the tool ran. */
    public boolean mayHaveMissed(Path file) {
      long saved = file.toFile().lastModified();
      return saved > began.toEpochMilli() && saved <= System.currentTimeMillis();
    }
  }

  /** Takes the user's arguments for the tool, the Maven extension, and a temporary folder. */
  public BuildProbe(BuildRoot root, List<String> arguments, Path mavenProbe, Path scratch) {
    this.root = root;
    this.arguments = arguments;
    this.mavenProbe = mavenProbe;
    this.scratch = scratch;
  }

  /**
   * Builds some modules and what they need, or all if none is given.
   *
   * @param lenient whether to do without Maven's test classes if it cannot compile them. The runner
   *     then has a model, and the next save does not wait for Maven
   */
  public Answer ask(Set<Path> modules, BuildCommand command, boolean lenient)
      throws IOException, CannotRunException {
    Instant began = Instant.now();
    Path report = Files.createTempFile(scratch, "report", ".txt");
    List<String> all = new ArrayList<>(arguments);
    all.add("-Dcharmest.probe.report=" + report);
    all.addAll(root.tool() == BuildTool.MAVEN ? mavenArguments(modules) : gradleArguments(modules));
    String purpose = "build " + root.folder().getFileName();
    try {
      command.run(root.tool(), root.folder(), purpose, all);
      return new Answer(Files.readString(report), began, true);
    } catch (CannotRunException failure) {
      if (!lenient
          || !MavenModel.endsInTestCompile(ReportSection.parse(Files.readString(report)))) {
        throw failure;
      }
      Files.writeString(report, "");
      all.add("-Dcharmest.probe.skipTestCompile");
      command.run(root.tool(), root.folder(), purpose + " without its tests", all);
      String text = Files.readString(report);
      BuildModel model = read(root, text);
      boolean compilesEveryTest =
          model.tests().stream()
              .flatMap(task -> task.classFolders().stream())
              .allMatch(
                  folder ->
                      model.sourceSets().stream().anyMatch(set -> set.output().holds(folder)));
      if (!compilesEveryTest) {
        throw failure;
      }
      return new Answer(text, began, false);
    }
  }

  static BuildModel read(BuildRoot root, String text) throws IOException {
    List<ReportSection> report = ReportSection.parse(text);
    if (report.isEmpty()) {
      // A reactor with nothing but parent poms runs no step.
      report.add(
          new ReportSection(
              "build",
              List.of(
                  Map.entry("@module", root.folder().toString()),
                  Map.entry("@buildFile", "pom.xml"))));
    }
    return root.tool() == BuildTool.MAVEN
        ? MavenModel.read(root.folder(), report)
        : GradleModel.read(root.folder(), report);
  }

  private List<String> mavenArguments(Set<Path> modules) {
    List<String> all = new ArrayList<>(List.of("-Dmaven.ext.class.path=" + mavenProbe, "test"));
    if (!modules.isEmpty()) {
      all.add("-Dcharmest.probe.scope=" + new ClassPath(List.copyOf(modules)));
      all.addAll(
          List.of(
              "--also-make",
              "--projects",
              modules.stream()
                  .map(module -> root.folder().relativize(module).toString())
                  .collect(Collectors.joining(","))));
    }
    return all;
  }

  private List<String> gradleArguments(Set<Path> modules) throws IOException {
    Path script = scratch.resolve("probe.gradle");
    try (InputStream in =
        Objects.requireNonNull(BuildProbe.class.getResourceAsStream("probe.gradle"))) {
      Files.copy(in, script, StandardCopyOption.REPLACE_EXISTING);
    }
    return List.of(
        "--init-script",
        script.toString(),
        "-Dcharmest.probe.scope=" + new ClassPath(List.copyOf(modules)),
        "-Dorg.gradle.configuration-cache=false",
        "-Dorg.gradle.unsafe.isolated-projects=false",
        "--no-configure-on-demand",
        "--warning-mode=none",
        "charmestModel");
  }
}
