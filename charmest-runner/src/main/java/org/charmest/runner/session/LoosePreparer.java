package org.charmest.runner.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.charmest.runner.compile.CompiledClasses;
import org.charmest.runner.compile.IncrementalCompiler;
import org.charmest.runner.compile.SourceText;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.BuildCommand;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Target;
import org.jspecify.annotations.Nullable;

/** Prepares files that no build compiles. They find their helpers and data beside them. */
final class LoosePreparer implements TestPreparer {
  /** JUnit only warns of a test that it cannot run, such as a private one. */
  private static final List<String> STRICT =
      List.of(
          "-Djunit.platform.discovery.issue.severity.critical=WARNING",
          "-Djunit.platform.discovery.issue.failure.phase=discovery");

  private final SessionTools tools;
  private final Path output;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final List<Path> resources = new ArrayList<>();
  private Target target = new Target(Optional.empty(), Set.of(), List.of());
  private @Nullable IncrementalCompiler compiler;

  LoosePreparer(SessionTools tools) throws IOException {
    this.tools = tools;
    output = Files.createTempDirectory(tools.scratch(), "classes");
  }

  @Override
  public List<Path> locate(Target found, BuildCommand command)
      throws IOException, CannotRunException {
    target = found;
    roots.clear();
    resources.clear();
    for (Path source : target.sources()) {
      if (!source.toString().endsWith(".java")) {
        throw new CannotRunException(
            source + " is not in Java, so it must be among the tests of a Maven or Gradle project");
      }
      tools.inputs().addJavaFilesIn(source.resolve("..").normalize());
      roots.add(SourceText.rootOf(source, encoding()));
    }
    for (Path root : List.copyOf(roots)) {
      if (root.endsWith("src/test/java")) {
        roots.add(root.resolve("../../main/java").normalize());
        resources.add(root.resolveSibling("resources"));
        resources.add(root.resolve("../../main/resources").normalize());
      }
    }
    resources.forEach(tools.inputs()::add);
    return List.copyOf(roots);
  }

  @Override
  public List<PreparedTests> prepare(
      Selection selection, BuildCommand command, Consumer<String> warnings)
      throws IOException, CannotRunException {
    ClassPath libraries = tools.settings().classPath().orElse(ClassPath.EMPTY);
    libraries.entries().forEach(tools.inputs()::addClasses);
    return List.of(
        prepare(TestTask.Jvm.plain(Path.of("").toAbsolutePath()), libraries, true, command));
  }

  /** Prepares files that lie in a module but are not among its tests, as if they were. */
  PreparedTests prepareIn(TestTask task, List<Path> classPath, BuildCommand command)
      throws IOException, CannotRunException {
    resources.clear();
    roots.removeAll(task.sourceRoots());
    return prepare(task.jvm(), new ClassPath(classPath), false, command);
  }

  private PreparedTests prepare(
      TestTask.Jvm jvm, ClassPath libraries, boolean alone, BuildCommand command)
      throws IOException, CannotRunException {
    CompiledClasses classes = new CompiledClasses(tools.classFiles());
    Set<String> names = new TreeSet<>();
    for (Path path : target.compiled()) {
      tools.inputs().addClasses(path);
      names.addAll(classes.read(path));
    }
    ClassPath project = new ClassPath(classes.roots()).plus(libraries.entries());
    ClassPath compilePath = tools.libraries().around(project, jvm.folder(), command, true);
    ClassPath runPath =
        tools
            .libraries()
            .first()
            .plus(List.of(output))
            .plus(compilePath.entries())
            .plus(resources)
            .plus(List.copyOf(roots));
    List<String> arguments = new ArrayList<>(alone ? STRICT : List.of());
    arguments.addAll(tools.userArguments());
    List<Path> shown =
        Stream.concat(roots.stream(), alone ? Stream.of() : target.sources().stream()).toList();
    Launch launch = Launch.of(jvm, runPath, shown, arguments, "");
    tools.children().startAhead(launch);

    if (!target.sources().isEmpty()) {
      names.addAll(compile(compilePath));
      classes.read(output);
    }
    // Surefire passes over nested classes, so projects keep fixtures there that are meant to fail.
    names.removeIf(name -> alone ? name.matches(".*\\$\\d.*") : name.contains("$"));
    return PreparedTests.of(launch, classes, List.copyOf(names), runPath);
  }

  private List<String> compile(ClassPath classPath) throws IOException, CannotRunException {
    SessionTools.requireCompiler();
    IncrementalCompiler javac = compiler == null ? new IncrementalCompiler(output) : compiler;
    compiler = javac;
    boolean preview = tools.settings().jvmArguments().contains("--enable-preview");
    try {
      javac.compile(
          new IncrementalCompiler.Job(
              target.sources(), List.copyOf(roots), classPath, encoding(), preview));
    } finally {
      javac.sourcesRead().stream()
          .map(source -> source.resolve("..").normalize())
          .forEach(tools.inputs()::addJavaFilesIn);
    }
    return target.sources().stream()
        .flatMap(source -> javac.classesOf(source).stream())
        .filter(name -> !name.endsWith("package-info"))
        .toList();
  }

  private Charset encoding() {
    return tools.settings().encoding().orElse(UTF_8);
  }

  @Override
  public Map<Path, String> sources() throws IOException {
    return FileTrees.stamps(compiler == null ? List.of() : List.copyOf(compiler.sourcesRead()));
  }

  @Override
  public void close() throws IOException {
    if (compiler != null) {
      compiler.close();
    }
  }
}
