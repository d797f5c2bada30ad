package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.charmest.runner.compile.BuildCompiler;
import org.charmest.runner.model.BuildModel;
import org.charmest.runner.model.BuildProbe;
import org.charmest.runner.model.ModelCache;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.BuildTool;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileSet;
import org.jspecify.annotations.Nullable;

/**
 * A Maven or Gradle build with its classes up to date. It asks the build tool only when it must.
 */
final class CompiledBuild implements AutoCloseable {
  private final BuildRoot root;
  private final SessionTools tools;
  private final ModelCache cache;
  private final BuildProbe probe;
  private @Nullable BuildCompiler compiler;
  private Set<Path> modules = Set.of();
  private boolean resumed;
  private int version;

  CompiledBuild(BuildRoot root, SessionTools tools) throws IOException {
    this.root = root;
    this.tools = tools;
    List<String> arguments = new ArrayList<>(tools.settings().buildArguments());
    if (root.tool() == BuildTool.MAVEN) {
      tools
          .settings()
          .encoding()
          .ifPresent(encoding -> arguments.add("-Dproject.build.sourceEncoding=" + encoding));
    }
    cache = ModelCache.open(root, arguments);
    probe = new BuildProbe(root, arguments, tools.libraries().mavenProbe(), tools.scratch());
  }

  /** Brings the model up to date for some modules, or for all if none is given. */
  void refresh(Set<Path> wanted, BuildCommand command) throws IOException, CannotRunException {
    modules = wanted;
    cache.last().ifPresent(this::watch);
    boolean holds = cache.holdsFor(modules);
    if (holds && !resumed) {
      resumed = newCompiler().resume();
    }
    if (!holds || !resumed) {
      ask(command, true);
    }
  }

  BuildModel model() {
    return cache.last().orElseThrow();
  }

  BuildCompiler compiler() {
    return Objects.requireNonNull(compiler);
  }

  /** A number that changes whenever the build tool has run. */
  int version() {
    return version;
  }

  /** Compiles what some test tasks need. The model may have been replaced afterwards. */
  void compile(Function<BuildModel, List<TestTask>> tasks, BuildCommand command)
      throws IOException, CannotRunException {
    SessionTools.requireCompiler();
    for (boolean last : List.of(false, true)) {
      try {
        compiler()
            .compile(
                tasks.apply(model()).stream()
                    .flatMap(task -> task.classPath().stream())
                    .collect(Collectors.toSet()),
                classPath ->
                    tools
                        .libraries()
                        .around(new ClassPath(classPath), root.folder(), command, false)
                        .entries());
        return;
      } catch (BuildCompiler.DoubtfulException e) {
        if (last) {
          throw new CannotRunException(String.valueOf(e.getMessage()));
        }
        ask(command, false);
      }
    }
  }

  private void ask(BuildCommand command, boolean lenient) throws IOException, CannotRunException {
    // A build may write to its own inputs, which must not set off run after run.
    tools.inputs().replace(root, List.of());
    try {
      if (cache.mayHaveMissedAnInput(askOnce(command, lenient))) {
        askOnce(command, lenient);
      }
    } catch (CannotRunException e) {
      // The fix may be in a file that no model has named yet.
      List<FileSet> files = new ArrayList<>(cache.last().map(this::watched).orElse(List.of()));
      files.add(
          FileSet.of(
              root.folder(),
              "**/src/**",
              "**/pom.xml",
              "**/*.gradle",
              "**/*.kts",
              "*.properties",
              "gradle/**",
              ".mvn/**"));
      tools.inputs().replace(root, files);
      throw e;
    }
    watch(model());
  }

  private BuildProbe.Answer askOnce(BuildCommand command, boolean lenient)
      throws IOException, CannotRunException {
    version++;
    BuildProbe.Answer answer = probe.ask(modules, command, lenient);
    resumed = false;
    BuildModel model = cache.store(answer, modules);
    newCompiler().begin(answer, model);
    resumed = true;
    return answer;
  }

  private BuildCompiler newCompiler() throws IOException {
    closeCompiler();
    compiler =
        new BuildCompiler(model(), cache.classesFolder(), tools.classFiles(), tools.mentions());
    return compiler;
  }

  private void watch(BuildModel model) {
    tools.inputs().replace(root, watched(model));
  }

  private List<FileSet> watched(BuildModel model) {
    List<FileSet> files = new ArrayList<>(ModelCache.inputsOf(model));
    model.triggers().stream()
        .filter(file -> !Files.isDirectory(file) && !model.isBuilt(file))
        .map(FileSet::of)
        .forEach(files::add);
    // The session watches the Java files under the user's paths.
    List<Path> given =
        tools.settings().paths().stream().map(path -> path.toAbsolutePath().normalize()).toList();
    model.sourceSets().stream()
        .flatMap(set -> set.sources().stream())
        .map(FileSet::root)
        .filter(folder -> !model.isBuilt(folder) && given.stream().noneMatch(folder::startsWith))
        .forEach(folder -> files.add(FileSet.of(folder, "**/*.java")));
    return files;
  }

  private void closeCompiler() throws IOException {
    if (compiler != null) {
      compiler.close();
    }
  }

  @Override
  public void close() throws IOException {
    closeCompiler();
    cache.close();
  }
}
