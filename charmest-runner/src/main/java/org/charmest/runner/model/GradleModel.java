package org.charmest.runner.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.runner.child.BuildFilter;
import org.charmest.runner.project.FileSet;

/** Reads the report of the Gradle init script, {@code probe.gradle}. */
final class GradleModel {
  private static final Pattern QUOTED_NAME =
      Pattern.compile("[\"'](?:\\$\\{?\\w+(?:\\.\\w+)*}?/)?([\\w./-]+)[\"']");

  private GradleModel() {}

  static BuildModel read(Path root, List<ReportSection> report) throws IOException {
    ReportSection build = report.get(0);
    ModelBuilder model = new ModelBuilder(root, build);
    for (Path folder : build.paths("@module")) {
      for (String name :
          List.of(
              "settings.gradle", "settings.gradle.kts", "gradle", "gradle.lockfile", "buildSrc")) {
        model.addScript(FileSet.of(folder.resolve(name)));
      }
    }
    build.paths("@includedBuild").forEach(folder -> model.addScript(FileSet.of(folder)));
    Set<Path> seen = new HashSet<>();
    for (Path script :
        Stream.concat(
                build.paths("@buildFile").stream(),
                Stream.of(root.resolve("settings.gradle"), root.resolve("settings.gradle.kts")))
            .toList()) {
      addFilesNamedIn(script, root, seen, model);
    }
    for (ReportSection section : report) {
      switch (section.name()) {
        case "sourceSet" -> addSourceSet(section, model);
        case "test" -> model.add(testTask(section));
        case "task" -> {
          section
              .paths("@path")
              .forEach(section.isTrue("@copies") ? model::addInputBesideSources : model::addInput);
          section.paths("@uses").forEach(model::leaveToBuild);
          if (!section.isTrue("@copies")) {
            model.addInputBesideSources(section.module().resolve("src"));
          }
        }
        default -> {}
      }
    }
    return model.build();
  }

  /** Gradle does not tell which files a script reads or applies, so any that it quotes counts. */
  private static void addFilesNamedIn(Path script, Path root, Set<Path> seen, ModelBuilder model)
      throws IOException {
    if (!Files.isRegularFile(script)
        || !script.toString().matches(".*\\.gradle(\\.kts)?")
        || !seen.add(script)) {
      return;
    }
    for (MatchResult name :
        QUOTED_NAME.matcher(Files.readString(script, ISO_8859_1)).results().toList()) {
      for (Path file :
          List.of(
              script.resolveSibling(name.group(1)).normalize(),
              root.resolve(name.group(1)).normalize())) {
        if (Files.isRegularFile(file)) {
          model.addScript(FileSet.of(file));
          addFilesNamedIn(file, root, seen, model);
        }
      }
    }
  }

  private static void addSourceSet(ReportSection section, ModelBuilder model) throws IOException {
    Path classes = section.path("@classes").orElseThrow();
    List<String> options = new ArrayList<>(section.all("@option"));
    if (section.all("@processorPath").isEmpty()) {
      options.add("-proc:none");
    }
    SourceSet set =
        new SourceSet(
            section.module(),
            section.isTrue("@test"),
            section.paths("@root").stream()
                .map(
                    folder -> new FileSet(folder, section.all("@include"), section.all("@exclude")))
                .toList(),
            new SourceSet.Output(
                classes,
                section.paths("@output").stream()
                    .filter(folder -> !folder.equals(classes))
                    .toList(),
                section.path("@jar"),
                Optional.empty()),
            new SourceSet.Javac(
                section.paths("@classPath"),
                section.paths("@processorPath"),
                options,
                SourceSet.Javac.encodingNamed(section.first("@encoding"))));
    model.add(set);
    section.paths("@folder").forEach(model::addInputBesideSources);
    if (section.isTrue("@byBuild") || !isOurJdk(section.path("@jdk"))) {
      model.leaveToBuild(classes);
    }
  }

  private static boolean isOurJdk(Optional<Path> jdk) throws IOException {
    return jdk.isEmpty()
        || (Files.exists(jdk.get())
            && Files.isSameFile(jdk.get(), Path.of(System.getProperty("java.home"))));
  }

  private static TestTask testTask(ReportSection test) {
    List<String> notHonoured = new ArrayList<>(test.all("@ignored"));
    // The runner's part of the tests' JVM needs Java 17.
    boolean tooOld =
        test.first("@javaVersion").filter(version -> Integer.parseInt(version) < 17).isPresent();
    if (tooOld) {
      notHonoured.add("Java " + test.text("@javaVersion"));
    }
    if (!test.text("@forkEvery").matches("[01]?")) {
      notHonoured.add("forkEvery");
    }
    Map<String, Optional<String>> environment = new TreeMap<>();
    test.all("@unset").forEach(name -> environment.put(name, Optional.empty()));
    test.map("@environment").forEach((name, value) -> environment.put(name, Optional.of(value)));
    return new TestTask(
        test.module(),
        test.paths("@testRoot"),
        test.paths("@sourceRoot"),
        test.paths("@classes"),
        test.paths("@classPath"),
        new TestTask.Jvm(
            test.path("@java").filter(java -> !tooOld),
            test.path("@folder").orElseThrow(),
            test.all("@argument"),
            Map.of(),
            environment,
            test.text("@forkEvery").equals("1")),
        new TestTask.ClassPatterns(
            classPatterns(test.all("@include")),
            classPatterns(test.all("@exclude")),
            test.isTrue("@skipped")),
        new BuildFilter(
            new BuildFilter.Choice(test.all("@includeTag"), test.all("@excludeTag")),
            new BuildFilter.Choice(test.all("@includeEngine"), test.all("@excludeEngine")),
            new BuildFilter.Choice(
                test.all("@includeName").stream().map(GradleModel::nameRegex).toList(),
                test.all("@excludeName").stream().map(GradleModel::nameRegex).toList())),
        notHonoured.stream().map(name -> "the test task's " + name).toList());
  }

  /** A pattern that matches a folder matches all in it. */
  private static List<Pattern> classPatterns(List<String> patterns) {
    return patterns.stream()
        .map(pattern -> Pattern.compile(FileSet.regexOf(pattern) + "(/.*)?"))
        .toList();
  }

  /**
   * Turns a filter such as {@code *.CartTest.adds*} into one for {@code shop/CartTest.class#adds}.
   */
  static String nameRegex(String filter) {
    String anyPackage =
        !filter.isEmpty() && Character.isUpperCase(filter.charAt(0)) ? "(?:.*/)?" : "";
    String name =
        Pattern.quote(filter).replace(".", "\\E(?:/|\\.class#)\\Q").replace("*", "\\E.*\\Q");
    return anyPackage + name + "(?:(?:\\$[^/]*)?\\.class#.*)?";
  }
}
