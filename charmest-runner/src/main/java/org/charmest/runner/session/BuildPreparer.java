package org.charmest.runner.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.runner.compile.CompiledClasses;
import org.charmest.runner.compile.SourceText;
import org.charmest.runner.model.BuildModel;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.BuildTool;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Target;

/** Prepares the tests of a Maven or Gradle build, as the build would run them. */
final class BuildPreparer implements TestPreparer {
  private final BuildRoot root;
  private final SessionTools tools;
  private final CompiledBuild build;
  private final Map<Path, LoosePreparer> strays = new HashMap<>();
  private final Map<List<Object>, ClassPath> classPaths = new HashMap<>();
  private List<Path> paths = List.of();
  private boolean warm;

  BuildPreparer(BuildRoot root, SessionTools tools) throws IOException {
    this.root = root;
    this.tools = tools;
    build = new CompiledBuild(root, tools);
  }

  @Override
  public List<Path> locate(Target target, BuildCommand command)
      throws IOException, CannotRunException {
    paths = target.paths();
    build.refresh(target.modules(), command);
    return sourceRoots();
  }

  private List<Path> sourceRoots() {
    return Stream.concat(
            build.model().tests().stream().flatMap(task -> task.sourceRoots().stream()),
            build.model().sourceSets().stream()
                .flatMap(set -> set.sources().stream())
                .map(FileSet::root))
        .distinct()
        .filter(Files::isDirectory)
        .toList();
  }

  @Override
  public List<PreparedTests> prepare(
      Selection selection, BuildCommand command, Consumer<String> warnings)
      throws IOException, CannotRunException {
    build.compile(
        model ->
            model.tests().stream()
                .filter(task -> paths.stream().anyMatch(path -> concerns(path, task, model)))
                .toList(),
        command);
    BuildModel model = build.model();
    Map<Path, List<TestTask>> modules =
        model.tests().stream()
            .collect(
                Collectors.groupingBy(TestTask::module, LinkedHashMap::new, Collectors.toList()));
    List<PreparedTests> prepared = new ArrayList<>();
    Set<String> notHonoured = new TreeSet<>(model.notHonoured());
    for (List<TestTask> tasks : modules.values()) {
      List<Path> given =
          paths.stream()
              .filter(path -> tasks.stream().anyMatch(task -> concerns(path, task, model)))
              .toList();
      if (!given.isEmpty()) {
        prepared.addAll(prepareModule(tasks, given, selection, command));
        tasks.stream()
            .filter(task -> !task.patterns().skipped())
            .forEach(task -> notHonoured.addAll(task.notHonoured()));
      }
    }
    // Such as a script in the root folder of a Gradle build that has no tests there.
    List<Path> outside = new ArrayList<>();
    for (Path path : paths) {
      if (model.modules().stream().noneMatch(module -> module.startsWith(path))
          && model.tests().stream().noneMatch(task -> concerns(path, task, model))) {
        outside.addAll(filesAt(path));
      }
    }
    if (!outside.isEmpty()) {
      prepared.addAll(
          locateStrays(root.folder().resolve(".."), outside, command)
              .prepare(selection, command, warnings));
    }
    if (!notHonoured.isEmpty()) {
      warnings.accept("Not honoured: " + String.join(", ", notHonoured) + ".");
    }
    if (build.compiler().hasBorrowed()) {
      warnings.accept(
          "Maven cannot compile the tests: they use libraries that come with charmest but are not in the pom.");
    }
    return prepared;
  }

  private boolean concerns(Path path, TestTask task, BuildModel model) {
    return standsForAll(path, task)
        || task.testRoots().stream()
            .anyMatch(folder -> folder.startsWith(path) || path.startsWith(folder))
        || model.modules().stream()
            .filter(path::startsWith)
            .max(Comparator.comparing(Path::getNameCount))
            .equals(Optional.of(task.module()));
  }

  private boolean standsForAll(Path path, TestTask task) {
    return root.folder().startsWith(path) || task.module().startsWith(path);
  }

  private List<PreparedTests> prepareModule(
      List<TestTask> tasks, List<Path> given, Selection selection, BuildCommand command)
      throws IOException, CannotRunException {
    CompiledClasses classes = new CompiledClasses(tools.classFiles());
    Map<TestTask, Set<String>> found = new LinkedHashMap<>();
    for (TestTask task : tasks) {
      Set<String> names = new TreeSet<>();
      for (Path folder : build.compiler().current(task.classFolders())) {
        names.addAll(classes.readOutput(folder));
      }
      found.put(task, names);
    }
    TestTask first = tasks.get(0);
    ClassChoice choice = new ClassChoice(found, classes, selection, root.tool());
    List<Path> others = new ArrayList<>();
    for (Path path : given) {
      if (standsForAll(path, first)) {
        choice.addAll();
      } else {
        others.addAll(choose(path, first, choice));
      }
    }
    List<PreparedTests> prepared = new ArrayList<>();
    for (TestTask task : tasks) {
      List<String> names = choice.runIn(task);
      if (!names.isEmpty()) {
        ClassPath classPath = classPathOf(task, command);
        Launch launch =
            Launch.of(
                task.jvm(),
                classPath,
                shownRoots(task),
                tools.userArguments(),
                String.valueOf(build.version()));
        prepared.add(
            PreparedTests.of(launch, classes, names, classPath)
                .under(task, choice.named(), choice.unlisted()));
      }
    }
    if (!others.isEmpty()) {
      LoosePreparer loose = locateStrays(first.module(), others, command);
      prepared.add(loose.prepareIn(first, build.compiler().current(first.classPath()), command));
    }
    return prepared;
  }

  private LoosePreparer locateStrays(Path key, List<Path> files, BuildCommand command)
      throws IOException, CannotRunException {
    LoosePreparer loose = strays.get(key);
    if (loose == null) {
      loose = new LoosePreparer(tools);
      strays.put(key, loose);
    }
    loose.locate(new Target(Optional.empty(), Set.of(), files), command);
    return loose;
  }

  /** The sources at a path, or else the path itself if it holds classes. */
  private static List<Path> filesAt(Path path) throws IOException {
    List<Path> sources = Target.sourcesUnder(path);
    boolean compiled =
        sources.isEmpty() && (ClassPath.isJar(path) || !FileTrees.list(path, ".class").isEmpty());
    return compiled ? List.of(path) : sources;
  }

  /**
   * Chooses the tests at a path, and returns what else it asks for, which the build does not
   * compile.
   */
  private static List<Path> choose(Path path, TestTask task, ClassChoice choice)
      throws IOException {
    boolean file = Files.isRegularFile(path);
    if (task.testRoots().stream()
        .noneMatch(folder -> folder.startsWith(path) || path.startsWith(folder))) {
      return filesAt(path);
    }
    boolean compiled = false;
    for (Path source : Target.sourcesUnder(path)) {
      for (Path root : task.testRoots().stream().filter(source::startsWith).toList()) {
        // Kotlin's folders, above all, need not follow the packages.
        compiled |=
            choice.addSource(
                root.relativize(source).toString().replace(File.separatorChar, '/'), file);
        compiled |= choice.addSource(SourceText.nameInPackage(source), file);
      }
    }
    return file && !compiled ? List.of(path) : List.of();
  }

  /** The module's own folders, and those of the siblings whose classes it uses. */
  private List<Path> shownRoots(TestTask task) {
    return Stream.concat(
            task.sourceRoots().stream(),
            build.model().sourceSets().stream()
                .filter(set -> task.classPath().stream().anyMatch(set.output()::holds))
                .flatMap(set -> set.sources().stream())
                .map(FileSet::root))
        .toList();
  }

  private ClassPath classPathOf(TestTask task, BuildCommand command)
      throws IOException, CannotRunException {
    List<Path> entries = build.compiler().current(task.classPath());
    List<Object> key = List.of(build.version(), entries);
    ClassPath whole = classPaths.get(key);
    if (whole == null) {
      whole =
          tools
              .libraries()
              .around(
                  new ClassPath(entries), root.folder(), command, root.tool() == BuildTool.MAVEN);
      classPaths.put(key, whole);
    }
    return whole;
  }

  @Override
  public Map<Path, String> sources() throws IOException {
    Map<Path, String> stamps =
        FileTrees.stamps(
            sourceRoots().stream().filter(folder -> !build.model().isBuilt(folder)).toList());
    stamps.keySet().removeIf(file -> !Target.isSource(file));
    return stamps;
  }

  @Override
  public void expectEdits() throws IOException {
    build.compiler().copyMainClasses();
  }

  @Override
  public void warmUp() throws IOException {
    if (!warm) {
      warm = true;
      build.compiler().warmUp();
    }
  }

  @Override
  public void close() throws IOException {
    build.close();
    for (LoosePreparer loose : strays.values()) {
      loose.close();
    }
  }
}
