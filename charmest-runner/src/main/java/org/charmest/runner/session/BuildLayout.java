package org.charmest.runner.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.charmest.runner.compile.SourceText;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Maven;
import org.charmest.runner.project.MavenBuild;
import org.charmest.runner.project.MavenModule;
import org.charmest.runner.project.Target;

/**
 * Where everything that a target needs is.
 *
 * @param folder the working directory of its tests
 * @param encoding that of its sources
 * @param sources every file to compile
 * @param sourcePath where the compiler may find more
 * @param sourceRoots where failures may find their source text
 * @param resources folders that tests may load from but that the compiler must not see
 * @param libraries the project's own class path
 */
record BuildLayout(
    Path folder,
    Charset encoding,
    List<Path> sources,
    List<Path> sourcePath,
    List<Path> sourceRoots,
    List<Path> resources,
    ClassPath libraries) {

  /** For files that no build describes, which find their helpers and data beside them. */
  static BuildLayout loose(Target target, Settings settings, Inputs inputs) throws IOException {
    Charset encoding = settings.encoding().orElse(UTF_8);
    target.sources().forEach(source -> inputs.addJavaFilesIn(source.resolve("..").normalize()));
    Set<Path> roots = rootsOf(target.sources(), encoding);
    List<Path> resources = new ArrayList<>();
    for (Path root : List.copyOf(roots)) {
      if (root.endsWith("src/test/java")) {
        roots.add(root.resolve("../../main/java").normalize());
        resources.add(root.resolveSibling("resources"));
        resources.add(root.resolve("../../main/resources").normalize());
      }
    }
    ClassPath libraries = settings.classPath().orElse(ClassPath.EMPTY);
    resources.forEach(inputs::add);
    libraries.entries().forEach(inputs::addClasses);
    resources.addAll(roots);
    List<Path> sourcePath = List.copyOf(roots);
    return new BuildLayout(
        Path.of("").toAbsolutePath(),
        encoding,
        target.sources(),
        sourcePath,
        sourcePath,
        resources,
        libraries);
  }

  /** For a Maven module, all of whose tests are compiled, as they may reach each other by name. */
  static BuildLayout inModule(
      Target target, MavenModule module, Settings settings, Maven maven, Inputs inputs)
      throws IOException, CannotRunException {
    module.poms().forEach(inputs::add);
    inputs.addJavaFilesUnder(module.mainSources());
    inputs.addJavaFilesUnder(module.testSources());
    MavenBuild build = MavenBuild.of(module, maven);
    build.inputs().forEach(inputs::add);

    Charset encoding = settings.encoding().or(module::encoding).orElse(UTF_8);
    Set<Path> sources = new LinkedHashSet<>(target.sources());
    if (!sources.isEmpty()) {
      sources.addAll(realSources(module.testSources()));
    }
    if (!build.mainIsCurrent()) {
      sources.addAll(realSources(module.mainSources()));
    }
    Set<Path> roots = rootsOf(target.sources(), encoding);
    roots.addAll(List.of(module.testSources(), module.mainSources()));
    return new BuildLayout(
        module.folder(),
        encoding,
        List.copyOf(sources),
        module.generatedTestSources(),
        List.copyOf(roots),
        List.of(module.testOutput()),
        new ClassPath(List.of(module.mainOutput())).plus(build.dependencies().entries()));
  }

  private static List<Path> realSources(Path folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path source : FileTrees.list(folder, ".java")) {
      if (!source.endsWith("module-info.java") && Files.exists(source)) {
        sources.add(source.toRealPath());
      }
    }
    return sources;
  }

  private static Set<Path> rootsOf(List<Path> sources, Charset encoding) throws IOException {
    Set<Path> roots = new LinkedHashSet<>();
    for (Path source : sources) {
      roots.add(SourceText.rootOf(source, encoding));
    }
    return roots;
  }
}
