package org.charmest.runner.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileSet;

/**
 * Collects what a build tool reported, and decides which source sets only the build can compile.
 */
final class ModelBuilder {

  private final Path root;
  private final List<Path> modules;
  private final List<Path> buildFolders;
  private final List<SourceSet> sets = new ArrayList<>();
  private final List<TestTask> tests = new ArrayList<>();
  private final Set<FileSet> inputs = new LinkedHashSet<>();
  private final Set<FileSet> scripts = new LinkedHashSet<>();
  private final Set<Path> besideSources = new LinkedHashSet<>();
  private final Set<Path> usedByBuild = new HashSet<>();
  private final Set<String> notHonoured = new TreeSet<>();
  private final List<Path> triggers;

  ModelBuilder(Path root, ReportSection build) {
    this.root = root;
    modules = build.paths("@module");
    buildFolders = build.paths("@buildDirectory");
    triggers = build.paths("@trigger");
    build.paths("@buildFile").forEach(file -> addScript(FileSet.of(file)));
  }

  void add(SourceSet set) {
    sets.add(set);
  }

  void add(TestTask task) {
    tests.add(task);
  }

  void addInput(FileSet files) {
    inputs.add(files);
  }

  /**
   * Adds a file or folder that a step reads, unless it is too wide to mean anything, like {@code
   * /tmp}.
   */
  void addInput(Path path) {
    if (isNarrow(path)) {
      inputs.add(FileSet.of(path));
    }
  }

  /** As {@link #addInput(Path)}, but for the Java files that the runner compiles. */
  void addInputBesideSources(Path path) {
    if (isNarrow(path)) {
      besideSources.add(path);
    }
  }

  void addScript(FileSet files) {
    inputs.add(files);
    scripts.add(files);
  }

  /** Notes that a step reads or changes the classes at a path, so the build must compile them. */
  void leaveToBuild(Path classes) {
    usedByBuild.add(classes);
  }

  void notHonoured(String what) {
    notHonoured.add(what);
  }

  BuildModel build() {
    Set<SourceSet> byBuild = setsLeftToBuild();
    List<SourceSet> own = new ArrayList<>();
    sets.stream()
        .filter(set -> !byBuild.contains(set))
        .forEach(set -> addAfterWhatItUses(set, own, byBuild));
    byBuild.forEach(set -> inputs.addAll(set.sources()));
    List<Path> ownRoots =
        own.stream().flatMap(set -> set.sources().stream()).map(FileSet::root).toList();
    for (SourceSet set : own) {
      set.sources().forEach(this::addFilesLeftOutOf);
      for (Path folder = set.module();
          folder != null && folder.startsWith(root);
          folder = folder.getParent()) {
        inputs.add(FileSet.of(folder.resolve("lombok.config")));
      }
    }
    for (Path path : besideSources) {
      if (ownRoots.stream().anyMatch(path::startsWith)) {
        inputs.add(FileSet.of(path).without(List.of(Files.isDirectory(path) ? "**/*.java" : "**")));
      } else {
        inputs.add(FileSet.of(path).without(patternsFor(ownRoots, path, "/**/*.java")));
      }
    }
    return new BuildModel(
        modules,
        buildFolders,
        own,
        tests,
        written(inputs),
        written(scripts),
        triggers,
        List.copyOf(notHonoured));
  }

  private Set<SourceSet> setsLeftToBuild() {
    List<Path> entries = new ArrayList<>();
    tests.forEach(task -> entries.addAll(task.classPath()));
    for (SourceSet set : sets) {
      entries.addAll(set.javac().classPath());
      usedByBuild.addAll(set.javac().processorPath());
    }
    Set<SourceSet> byBuild = new LinkedHashSet<>();
    for (SourceSet set : sets) {
      if (set.javac().needsOwnJvm()
          || usedByBuild.stream().anyMatch(set.output()::holds)
          || Files.exists(set.output().classes().resolve(ClassPath.PROCESSORS))
          || sets.stream()
                  .filter(other -> other.output().classes().equals(set.output().classes()))
                  .count()
              > 1
          || Stream.concat(entries.stream(), usedByBuild.stream())
              .anyMatch(entry -> isUnknownJarOf(set, entry))) {
        byBuild.add(set);
      }
    }
    // The build cannot see what the runner compiled, so it needs all that those sets use too.
    Deque<SourceSet> waiting = new ArrayDeque<>(byBuild);
    while (!waiting.isEmpty()) {
      sets.stream().filter(waiting.remove()::uses).filter(byBuild::add).forEach(waiting::add);
    }
    return byBuild;
  }

  /** Such as a shaded jar, which may hold the set's classes in any form. */
  private boolean isUnknownJarOf(SourceSet set, Path entry) {
    return ClassPath.isJar(entry)
        && buildFolders.stream()
            .anyMatch(
                folder -> entry.startsWith(folder) && set.output().classes().startsWith(folder))
        && sets.stream().noneMatch(any -> any.output().holds(entry));
  }

  private void addAfterWhatItUses(SourceSet set, List<SourceSet> ordered, Set<SourceSet> seen) {
    if (!ordered.contains(set) && !seen.contains(set)) {
      Set<SourceSet> path = new HashSet<>(seen);
      path.add(set);
      sets.stream().filter(set::uses).forEach(used -> addAfterWhatItUses(used, ordered, path));
      ordered.add(set);
    }
  }

  /** Maven still compiles an excluded file if another one uses it. */
  private void addFilesLeftOutOf(FileSet sources) {
    if (!sources.excludes().isEmpty()) {
      inputs.add(new FileSet(sources.root(), sources.excludes(), List.of()));
    }
    if (!sources.includes().isEmpty()) {
      inputs.add(FileSet.of(sources.root(), "**/*.java").without(sources.includes()));
    }
  }

  private boolean isNarrow(Path path) {
    return Files.isRegularFile(path)
        ? !path.startsWith("/dev") && !path.startsWith("/proc")
        : modules.stream().noneMatch(module -> module.startsWith(path))
            && path.startsWith(root.resolve("..").normalize())
            && !String.valueOf(path.getFileName()).startsWith(".")
            && !Path.of(System.getProperty("java.home")).startsWith(path);
  }

  /** Leaves out what the build makes itself. */
  private List<FileSet> written(Set<FileSet> files) {
    return files.stream()
        .filter(set -> buildFolders.stream().noneMatch(set.root()::startsWith))
        .map(set -> set.without(patternsFor(buildFolders, set.root(), "/**")))
        .toList();
  }

  private static List<String> patternsFor(List<Path> folders, Path root, String ending) {
    return folders.stream()
        .filter(folder -> folder.startsWith(root))
        .map(folder -> root.relativize(folder) + ending)
        .toList();
  }
}
