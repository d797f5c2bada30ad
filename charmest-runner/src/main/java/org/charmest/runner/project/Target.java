package org.charmest.runner.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tests that share a class path: those of one Maven module, or all that are in none.
 *
 * @param module the module that they belong to
 * @param sources the Java files whose tests are to run
 * @param compiled the class files, jars and folders of classes whose tests are to run
 */
public record Target(Optional<MavenModule> module, List<Path> sources, List<Path> compiled) {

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

  /** Sorts what the paths hold by Maven module, or puts it all together if Maven is not wanted. */
  public static List<Target> find(List<Path> paths, boolean useMaven)
      throws IOException, CannotRunException {
    Map<Optional<MavenModule>, Set<Path>> groups = new LinkedHashMap<>();
    Map<Path, Optional<MavenModule>> modules = new HashMap<>();
    for (Path given : paths) {
      check(given);
      Path path = given.toRealPath();
      List<Path> sources =
          FileTrees.list(path, ".java").stream().filter(file -> !isFixture(file, path)).toList();
      for (Path found : sources.isEmpty() ? List.of(path) : sources) {
        Path folder = Files.isDirectory(found) ? found : found.resolve("..").normalize();
        if (useMaven && !modules.containsKey(folder)) {
          modules.put(folder, MavenModule.around(folder));
        }
        Optional<MavenModule> module = modules.getOrDefault(folder, Optional.empty());
        if (mayHoldTests(found, path, module)) {
          groups.computeIfAbsent(module, key -> new LinkedHashSet<>()).add(found.toRealPath());
        }
      }
    }
    List<Target> targets = new ArrayList<>();
    groups.forEach(
        (module, files) ->
            targets.add(
                new Target(
                    module,
                    files.stream().filter(Target::isSource).toList(),
                    files.stream().filter(file -> !isSource(file)).toList())));
    return targets;
  }

  private static boolean mayHoldTests(Path found, Path given, Optional<MavenModule> around)
      throws IOException {
    if (found.endsWith("module-info.java")) {
      return false;
    }
    if (Files.isDirectory(found)) {
      return !FileTrees.list(found, ".class").isEmpty();
    }
    if (around.isEmpty()) {
      return true;
    }
    MavenModule module = around.get();
    // A whole module stands for its tests. Its other files run when they are asked for.
    return !module.testSources().startsWith(given) || found.startsWith(module.testSources());
  }

  /** Whether a file is kept as data for tests, which need not even compile. */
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

  private static boolean isSource(Path path) {
    return path.toString().endsWith(".java") && !Files.isDirectory(path);
  }
}
