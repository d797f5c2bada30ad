package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.BuildTool;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.Processes;
import org.charmest.runner.project.Target;

/** Turns the user's paths into tests that are ready to run, whatever builds they are in. */
final class Workspace implements AutoCloseable {
  private final SessionTools tools;
  private final Processes processes;
  private final Map<Optional<BuildRoot>, TestPreparer> preparers = new HashMap<>();
  private final List<TestPreparer> ready = new ArrayList<>();
  private boolean watched;

  Workspace(SessionTools tools, Processes processes) {
    this.tools = tools;
    this.processes = processes;
  }

  /** Notes that there will be more runs, after edits. */
  void expectEdits() {
    watched = true;
  }

  /** Compiles everything, unless the run is stopped first. */
  List<PreparedTests> prepare(Selection selection, RunListener listener, BooleanSupplier stopped)
      throws IOException, CannotRunException {
    ready.clear();
    tools
        .settings()
        .paths()
        .forEach(path -> tools.inputs().addJavaFilesUnder(path.toAbsolutePath()));
    Set<String> warned = new HashSet<>();
    Consumer<String> warnings =
        text -> {
          if (warned.add(text)) {
            listener.warning(text);
          }
        };
    BuildCommand command = new BuildCommand(processes, listener::notice, warnings);
    List<Target> targets = findTargets(warnings);
    List<TestPreparer> located = new ArrayList<>();
    Set<Path> roots = new LinkedHashSet<>();
    try {
      for (Target target : targets) {
        TestPreparer preparer = preparerOf(target.build());
        roots.addAll(preparer.locate(target, command));
        located.add(preparer);
      }
    } finally {
      listener.projectFound(projectName(targets), List.copyOf(roots));
    }
    List<PreparedTests> prepared = new ArrayList<>();
    for (TestPreparer preparer : located) {
      if (!stopped.getAsBoolean()) {
        if (watched) {
          preparer.expectEdits();
        }
        prepared.addAll(preparer.prepare(selection, command, warnings));
        ready.add(preparer);
      }
    }
    return prepared;
  }

  /** The sources of what was last prepared, each with a text that changes whenever it does. */
  Map<Path, String> sources() throws IOException {
    Map<Path, String> sources = new HashMap<>();
    for (TestPreparer preparer : ready) {
      sources.putAll(preparer.sources());
    }
    return sources;
  }

  /** Does what makes the next save quicker. */
  void warmUp() throws IOException {
    for (TestPreparer preparer : ready) {
      preparer.warmUp();
    }
  }

  private List<Target> findTargets(Consumer<String> warnings)
      throws IOException, CannotRunException {
    try {
      return Target.find(tools.settings().paths(), build -> canUse(build, warnings));
    } catch (CannotRunException e) {
      // A watch that starts on a broken pom must notice the fix.
      tools.settings().paths().forEach(path -> tools.inputs().addPomsUnder(path.toAbsolutePath()));
      throw e;
    }
  }

  private boolean canUse(BuildRoot build, Consumer<String> warnings) {
    if (tools.settings().classPath().isPresent()) {
      return false;
    }
    if (build.tool() == BuildTool.GRADLE && !build.tool().isAvailableIn(build.folder())) {
      warnings.accept(
          "Not honoured: the Gradle build in "
              + build.folder()
              + ", with its dependencies, as there is neither a gradlew to run nor gradle on the PATH.");
      return false;
    }
    return true;
  }

  private TestPreparer preparerOf(Optional<BuildRoot> build) throws IOException {
    TestPreparer preparer = preparers.get(build);
    if (preparer == null) {
      preparer =
          build.isPresent() ? new BuildPreparer(build.get(), tools) : new LoosePreparer(tools);
      preparers.put(build, preparer);
    }
    return preparer;
  }

  private String projectName(List<Target> targets) {
    Path first = tools.settings().paths().get(0).toAbsolutePath().normalize();
    Path folder = Files.isDirectory(first) ? first : first.resolve("..").normalize();
    if (targets.size() == 1) {
      folder = targets.get(0).build().map(BuildRoot::folder).orElse(folder);
    }
    return Objects.requireNonNullElse(folder.getFileName(), folder).toString();
  }

  @Override
  public void close() throws IOException {
    for (TestPreparer preparer : preparers.values()) {
      preparer.close();
    }
    preparers.clear();
  }
}
