package org.charmest.runner.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.charmest.runner.project.FileSet;

/** Reads the Maven probe's report. Where it does not know a plugin, it leaves the work to Maven. */
final class MavenModel {
  /** Plugins that neither change classes nor make anything from Java sources. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(maven-)?(resources|remote-resources|enforcer|clean|source|build-helper|buildnumber|git-commit-id"
              + "|properties|directory|flatten|sortpom|versions|checkstyle|pmd|spotbugs|spotless|fmt|formatter|impsort"
              + "|spring-javaformat|license|apache-rat|animal-sniffer|forbiddenapis|modernizer|bundle|bnd)"
              + "(-maven)?(-plugin)?:.*"
              + "|jacoco-maven-plugin:(prepare-agent|report|check).*|maven-dependency-plugin:(properties|analyze.*)"
              + "|spring-boot-maven-plugin:build-info|cyclonedx-maven-plugin:.*");

  private static final Pattern OTHER_COMPILER =
      Pattern.compile("kotlin|groovy|gmaven|scala|aspectj|apt-|processor|toolchains");
  private static final Pattern CHECK =
      Pattern.compile(".*:(check|validate|testCheck|modernizer).*");
  private static final List<String> AFTER_COMPILE =
      List.of(
          "compile",
          "process-classes",
          "generate-test-sources",
          "process-test-sources",
          "generate-test-resources",
          "process-test-resources");
  private static final List<String> AFTER_TEST_COMPILE =
      List.of("test-compile", "process-test-classes");

  private final ReportSection build;
  private final ModelBuilder model;
  private final List<Path> resourceFolders = new ArrayList<>();

  private MavenModel(Path root, ReportSection build) {
    this.build = build;
    model = new ModelBuilder(root, build);
    model.addScript(FileSet.of(root.resolve(".mvn")));
  }

  static BuildModel read(Path root, List<ReportSection> report) throws IOException {
    MavenModel reader = new MavenModel(root, report.get(0));
    report.stream()
        .filter(section -> section.name().equals("resources"))
        .forEach(reader::addResources);
    for (ReportSection section : report) {
      if (section.name().equals("step")) {
        reader.addStep(section);
      }
    }
    return reader.model.build();
  }

  /** Whether the last step that began was the compiling of tests. */
  static boolean endsInTestCompile(List<ReportSection> report) {
    return !report.isEmpty()
        && nameOf(report.get(report.size() - 1)).equals("maven-compiler-plugin:testCompile");
  }

  private static String nameOf(ReportSection step) {
    return step.text("@plugin") + ":" + step.text("@goal");
  }

  private void addResources(ReportSection section) {
    FileSet files =
        new FileSet(
            section.path("@root").orElseThrow(), section.all("@include"), section.all("@exclude"));
    resourceFolders.add(files.root());
    if (section.isTrue("@filtered")) {
      model.addScript(files);
    } else {
      model.addInput(files);
    }
  }

  private void addStep(ReportSection step) throws IOException {
    switch (nameOf(step)) {
      case "maven-compiler-plugin:compile" -> addSourceSet(step, false);
      case "maven-compiler-plugin:testCompile" -> addSourceSet(step, true);
      case "maven-surefire-plugin:test" -> {
        SurefireSettings.filesReadBy(step).forEach(file -> model.addInput(FileSet.of(file)));
        model.add(SurefireSettings.read(step, build));
      }
      default -> addOtherStep(step);
    }
  }

  private void addOtherStep(ReportSection step) {
    String name = nameOf(step);
    String phase = step.text("@phase");
    String shortName = name.replaceAll("^maven-|(-maven)?-plugin(?=:)", "");
    if (HARMLESS.matcher(name).matches() || phase.equals("test")) {
      step.paths("@path").forEach(model::addInputBesideSources);
      if (!name.startsWith("jacoco")
          && (CHECK.matcher(name).matches() || !HARMLESS.matcher(name).matches())) {
        model.notHonoured(shortName + " after an edit");
      }
      return;
    }
    step.paths("@path").forEach(model::addInput);
    // A plugin may also read folders that no parameter names.
    model.addInputBesideSources(step.module().resolve("src"));
    boolean compiles = OTHER_COMPILER.matcher(step.text("@plugin")).find();
    List<Path> main = step.paths("@mainOutput");
    List<Path> tests = step.paths("@testOutput");
    step.paths("@classPath").stream()
        .filter(entry -> !main.contains(entry) && !tests.contains(entry))
        .forEach(model::leaveToBuild);
    if (compiles || AFTER_COMPILE.contains(phase) || AFTER_TEST_COMPILE.contains(phase)) {
      main.forEach(model::leaveToBuild);
    }
    if (compiles || AFTER_TEST_COMPILE.contains(phase)) {
      tests.forEach(model::leaveToBuild);
    }
    if (compiles) {
      step.paths("@sourceRoot").forEach(folder -> model.addInput(FileSet.of(folder)));
    }
    if (name.contains("toolchains")) {
      model.notHonoured("the toolchain's JVM for tests");
    }
  }

  private void addSourceSet(ReportSection step, boolean test) {
    if (step.isTrue(test ? "skip" : "skipMain")) {
      return;
    }
    if (step.first("compileSourceRoots").isEmpty() || step.first("outputDirectory").isEmpty()) {
      // A version of the plugin with other parameters.
      step.paths("@sourceRoot").forEach(folder -> model.addInput(FileSet.of(folder)));
      step.paths("@classPath").forEach(model::leaveToBuild);
      return;
    }
    List<Path> generated =
        step.paths(test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    List<FileSet> sources =
        step.paths("compileSourceRoots").stream()
            .filter(folder -> !generated.contains(folder))
            .map(
                folder ->
                    new FileSet(
                        folder,
                        step.all(test ? "testIncludes" : "includes"),
                        step.all(test ? "testExcludes" : "excludes")))
            .toList();
    Path classes = step.path("outputDirectory").orElseThrow();
    if (step.isTrue("multiReleaseOutput") || classes.toString().contains("META-INF")) {
      // A folder of classes is never read as multi-release, so the tests do not see these.
      sources.forEach(model::addInput);
      return;
    }
    List<Path> classPath =
        step.paths("@classPath").stream().filter(entry -> !entry.equals(classes)).toList();
    model.add(
        new SourceSet(
            step.module(),
            test,
            sources,
            new SourceSet.Output(
                classes, List.of(), Optional.empty(), Optional.of(resourceFolders)),
            new SourceSet.Javac(
                classPath,
                step.paths("@processorPath"),
                javacOptions(step, test),
                SourceSet.Javac.encodingNamed(step.first("encoding")))));
    boolean unresolved =
        step.first("annotationProcessorPaths").isPresent()
            && step.first("@processorPath").isEmpty();
    if (unresolved
        || !step.text("compilerId").equals("javac")
        || step.isFalse("failOnError")
        || step.first("executable", "jdkToolchain", "compilerArguments", "testCompilerArguments")
            .isPresent()
        || !step.map("compilerArguments").isEmpty()) {
      model.leaveToBuild(classes);
    }
  }

  private static List<String> javacOptions(ReportSection step, boolean test) {
    List<String> options = new ArrayList<>();
    Optional<String> release = step.first("testRelease", "release");
    if (release.isPresent()) {
      options.addAll(List.of("--release", release.get()));
    } else {
      step.first("testSource", "source")
          .ifPresent(level -> options.addAll(List.of("-source", level)));
      step.first("testTarget", "target")
          .ifPresent(level -> options.addAll(List.of("-target", level)));
    }
    if (step.isTrue("debug")) {
      options.add("-g" + step.first("debuglevel").map(level -> ":" + level).orElse(""));
    }
    new TreeMap<>(
            Map.of(
                "parameters",
                "-parameters",
                "enablePreview",
                "--enable-preview",
                "failOnWarning",
                "-Werror",
                "showDeprecation",
                "-deprecation"))
        .forEach((name, option) -> options.addAll(step.isTrue(name) ? List.of(option) : List.of()));
    if (step.isFalse("showWarnings") && !step.isTrue("showDeprecation")) {
      options.add("-nowarn");
    }
    step.first("proc").ifPresent(mode -> options.add("-proc:" + mode));
    if (!step.all("annotationProcessors").isEmpty()) {
      options.addAll(List.of("-processor", String.join(",", step.all("annotationProcessors"))));
    }
    (test ? step.first("testCompilerArgument", "compilerArgument") : step.first("compilerArgument"))
        .ifPresent(options::add);
    options.addAll(step.all("compilerArgs"));
    return options;
  }
}
