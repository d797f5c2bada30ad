package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.charmest.runner.compile.CompiledClasses;
import org.charmest.runner.compile.IncrementalCompiler;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Libraries;
import org.charmest.runner.project.Maven;
import org.charmest.runner.project.MavenModule;
import org.charmest.runner.project.Target;
import org.charmest.runner.session.PreparedTests.Launch;
import org.jspecify.annotations.Nullable;

/** Gets one target ready to run, again and again, keeping what it compiled in between. */
final class Build implements AutoCloseable {
  private final Settings settings;
  private final Libraries libraries;
  private final Inputs inputs;
  private final ChildPool children;
  private final Path output;
  private @Nullable IncrementalCompiler compiler;

  Build(Settings settings, Libraries libraries, Inputs inputs, ChildPool children, Path output) {
    this.settings = settings;
    this.libraries = libraries;
    this.inputs = inputs;
    this.children = children;
    this.output = output;
  }

  private static void requireCompiler() throws CannotRunException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotRunException(
          "compiling needs a JDK, but "
              + System.getProperty("java.home")
              + " has no compiler. Point JAVA_HOME at JDK 17 or newer.");
    }
  }

  BuildLayout layOut(Target target, Maven maven) throws IOException, CannotRunException {
    MavenModule module = target.module().orElse(null);
    return module == null
        ? BuildLayout.loose(target, settings, inputs)
        : BuildLayout.inModule(target, module, settings, maven, inputs);
  }

  PreparedTests prepare(Target target, BuildLayout layout, Maven maven)
      throws IOException, CannotRunException {
    MavenModule module = target.module().orElse(null);
    CompiledClasses classes = new CompiledClasses();
    Set<String> names = new TreeSet<>();
    for (Path path : target.compiled()) {
      inputs.addClasses(path);
      names.addAll(classes.read(path));
    }
    ClassPath project = new ClassPath(classes.roots()).plus(layout.libraries().entries());
    ClassPath compilePath = libraries.around(project, layout.folder(), maven);
    List<Path> ahead = new ArrayList<>(List.of(output));
    if (module != null) {
      // As under Maven, a test resource hides a main one of the same name.
      ahead.addAll(layout.resources());
    }
    ClassPath runPath =
        libraries.first().plus(ahead).plus(compilePath.entries()).plus(layout.resources());
    Launch launch = launch(layout, runPath, module == null);
    children.startAhead(launch);

    if (!layout.sources().isEmpty()) {
      names.addAll(compile(target, layout, compilePath));
      classes.read(output);
    }
    classes.checkRunnable(names, runPath);
    // Surefire passes over nested classes, so projects keep fixtures there that are meant to fail.
    List<String> candidates =
        names.stream()
            .filter(name -> module == null ? !name.matches(".*\\$\\d.*") : !name.contains("$"))
            .toList();
    classes.checkPublic(candidates);
    return new PreparedTests(launch, candidates, classes.scriptsAmong(candidates));
  }

  private List<String> compile(Target target, BuildLayout layout, ClassPath classPath)
      throws IOException, CannotRunException {
    requireCompiler();
    IncrementalCompiler javac = compiler == null ? new IncrementalCompiler(output) : compiler;
    compiler = javac;
    boolean preview = settings.jvmArguments().contains("--enable-preview");
    try {
      javac.compile(
          new IncrementalCompiler.Job(
              layout.sources(), layout.sourcePath(), classPath, layout.encoding(), preview));
    } finally {
      javac.sourcesRead().stream()
          .map(source -> source.resolve("..").normalize())
          .forEach(inputs::addJavaFilesIn);
    }
    return target.sources().stream()
        .flatMap(source -> javac.classesOf(source).stream())
        .filter(name -> !name.endsWith("package-info"))
        .toList();
  }

  private Launch launch(BuildLayout layout, ClassPath classPath, boolean strict)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-ea", "-Dbasedir=" + layout.folder()));
    arguments.add("-Dcharmest.source.path=" + new ClassPath(layout.sourceRoots()));
    if (strict) {
      // JUnit only warns of a test that it cannot run, such as a private one.
      arguments.add("-Djunit.platform.discovery.issue.severity.critical=WARNING");
      arguments.add("-Djunit.platform.discovery.issue.failure.phase=discovery");
    }
    arguments.addAll(settings.jvmArguments());
    arguments.addAll(List.of("-classpath", classPath.toString()));
    List<Path> jars = classPath.entries().stream().filter(Files::isRegularFile).toList();
    return new Launch(layout.folder(), arguments, List.copyOf(FileTrees.stamps(jars).values()));
  }

  @Override
  public void close() throws IOException {
    if (compiler != null) {
      compiler.close();
    }
  }
}
