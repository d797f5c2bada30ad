package org.charmest.runner.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests that are prepared together: those of one build, or all that are in none.
 *
 * @param build the build that they belong to
 * @param modules the modules that the build is asked about, or none for all
 * @param paths for a build, the paths that the user gave; otherwise Java files and compiled classes
 */
public record Target(Optional<BuildRoot> build, Set<Path> modules, List<Path> paths) {
  private static final List<String> LANGUAGES = List.of(".java", ".kt", ".groovy", ".scala");

  /** Refuses a path that is missing, or is a file of a kind that holds no tests. */
  public static void check(Path path) throws CannotRunException {
    if (!Files.exists(path)) {
      throw new CannotRunException("no such file or folder: " + path);
    }
    if (!Files.isDirectory(path)
        && !isSource(path)
        && !path.toString().endsWith(".class")
        && !ClassPath.isJar(path)) {
      throw new CannotRunException("not a .java file, a .class file, a jar or a folder: " + path);
    }
  }

  /** Sorts what the paths hold by build. Builds that are not to be used count as plain folders. */
  public static List<Target> find(List<Path> paths, Predicate<BuildRoot> useBuild)
      throws IOException, CannotRunException {
    Finder finder = new Finder(useBuild);
    for (Path given : paths) {
      check(given);
      finder.add(given.toRealPath());
    }
    return finder.targets();
  }

  /** The Java files among the paths of a target that has no build. */
  public List<Path> sources() {
    return paths.stream().filter(Target::isSource).toList();
  }

  /** The class files, jars and folders of classes among the paths of a target that has no build. */
  public List<Path> compiled() {
    return paths.stream().filter(path -> !isSource(path)).toList();
  }

  /** Whether a path is a source file in Java, Kotlin, Groovy or Scala. */
  public static boolean isSource(Path path) {
    return LANGUAGES.stream().anyMatch(path.toString()::endsWith) && !Files.isDirectory(path);
  }

  /** The source files at or under a path, without those that are kept as data for tests. */
  public static List<Path> sourcesUnder(Path given) throws IOException {
    return FileTrees.list(given, "").stream()
        .filter(
            file -> isSource(file) && !file.endsWith("module-info.java") && !isFixture(file, given))
        .toList();
  }

  private static boolean isFixture(Path found, Path given) {
    for (Path folder = found;
        folder != null && !folder.equals(given);
        folder = folder.getParent()) {
      if (folder.endsWith("src/it") || folder.endsWith("src/test/resources")) {
        return true;
      }
    }
    return false;
  }

  private static final class Finder {
    private final Predicate<BuildRoot> useBuild;
    private final Map<Path, Optional<BuildModule>> nearest = new HashMap<>();
    private final Map<Optional<BuildRoot>, Set<Path>> paths = new LinkedHashMap<>();
    private final Map<BuildRoot, Set<Path>> modules = new HashMap<>();
    private final Set<BuildRoot> whole = new HashSet<>();

    Finder(Predicate<BuildRoot> useBuild) {
      this.useBuild = useBuild;
    }

    void add(Path given) throws IOException, CannotRunException {
      BuildModule around =
          moduleAround(Files.isDirectory(given) ? given : given.getParent()).orElse(null);
      if (around != null && (!around.aggregator() || around.folder().equals(given))) {
        addModule(around, given);
        if (around.build().tool() == BuildTool.GRADLE) {
          return;
        }
      }
      List<Path> sources = sourcesUnder(given);
      for (Path source : sources) {
        BuildModule module = moduleAround(source.getParent()).orElse(null);
        if (module != null && !module.aggregator()) {
          if (!isHelperOf(around, module)) {
            addModule(module, given);
          }
        } else if ((isJava(source) || source.equals(given))
            && (module == null || !module.folder().startsWith(given) || mayHoldTests(source))) {
          pathsOf(Optional.empty()).add(source.toRealPath());
        }
      }
      boolean taken = paths.values().stream().anyMatch(found -> found.contains(given));
      if (!taken
          && sources.stream().noneMatch(Finder::isJava)
          && !isSource(given)
          && (!Files.isDirectory(given) || !FileTrees.list(given, ".class").isEmpty())) {
        pathsOf(Optional.empty()).add(given);
      }
    }

    /** Whether a module is a separate build that is only there to serve the one around it. */
    private static boolean isHelperOf(@Nullable BuildModule outer, BuildModule inner) {
      if (outer == null || outer.build().equals(inner.build())) {
        return inner.folder().endsWith("buildSrc");
      }
      String place = "/" + outer.folder().relativize(inner.folder()) + "/";
      return inner.build().tool() == BuildTool.GRADLE || place.replace('\\', '/').contains("/src/");
    }

    /**
     * A file beside a reactor's modules may be a licence header or a snippet that cannot compile.
     */
    private static boolean mayHoldTests(Path source) throws IOException {
      String text = Files.readString(source, ISO_8859_1);
      return text.contains("org.junit") || text.contains("org.charmest.test");
    }

    private static boolean isJava(Path source) {
      return source.toString().endsWith(".java");
    }

    private void addModule(BuildModule module, Path given) {
      pathsOf(Optional.of(module.build())).add(given);
      modules.computeIfAbsent(module.build(), build -> new TreeSet<>()).add(module.folder());
      if (module.aggregator()
          || module.build().folder().startsWith(given)
          || module.folder().equals(module.build().folder())) {
        whole.add(module.build());
      }
    }

    private Set<Path> pathsOf(Optional<BuildRoot> build) {
      return paths.computeIfAbsent(build, key -> new LinkedHashSet<>());
    }

    private Optional<BuildModule> moduleAround(@Nullable Path folder)
        throws IOException, CannotRunException {
      if (folder == null) {
        return Optional.empty();
      }
      Optional<BuildModule> module = nearest.get(folder);
      if (module == null) {
        module = BuildModule.in(folder);
        module =
            module.isPresent()
                ? module.filter(found -> useBuild.test(found.build()))
                : moduleAround(folder.getParent());
        nearest.put(folder, module);
      }
      return module;
    }

    List<Target> targets() {
      List<Target> targets = new ArrayList<>();
      paths.forEach(
          (build, given) ->
              targets.add(
                  new Target(
                      build,
                      build
                          .filter(root -> !whole.contains(root))
                          .map(modules::get)
                          .orElse(Set.of()),
                      List.copyOf(given))));
      return targets;
    }
  }
}
