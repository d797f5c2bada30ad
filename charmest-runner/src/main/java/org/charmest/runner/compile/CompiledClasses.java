package org.charmest.runner.compile;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipException;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;

/** Some compiled classes, and which of them are scripts. */
public final class CompiledClasses {
  private static final String TESTING = "org/charmest/test/Testing";

  private final Map<String, ClassFile> classes = new HashMap<>();
  private final Set<Path> roots = new LinkedHashSet<>();

  private final ClassFileCache cache;

  /** Starts with no classes. */
  public CompiledClasses(ClassFileCache cache) {
    this.cache = cache;
  }

  /** Reads a class file, a jar or a folder, and returns the names of the classes there. */
  public Set<String> read(Path path) throws IOException, CannotRunException {
    Set<String> names = new TreeSet<>();
    if (Files.isRegularFile(path) && ClassPath.isJar(path)) {
      try (FileSystem jar = FileSystems.newFileSystem(path)) {
        new ClassFileCache()
            .under(jar.getPath("/"), Integer.MAX_VALUE)
            .values()
            .forEach(file -> add(file, names));
      } catch (ZipException | ProviderNotFoundException e) {
        throw new CannotRunException("not a jar: " + path);
      }
      roots.add(path);
    } else {
      for (Map.Entry<Path, ClassFile> file : cache.under(path, Integer.MAX_VALUE).entrySet()) {
        add(file.getValue(), names);
        roots.add(rootOf(file.getKey(), file.getValue().name()));
      }
    }
    return names;
  }

  /** Reads a build's folder of classes, in which class files may also lie as resources. */
  public Set<String> readOutput(Path folder) throws IOException {
    Set<String> names = new TreeSet<>();
    cache
        .validUnder(folder, Integer.MAX_VALUE)
        .forEach(
            (path, file) -> {
              if (path.equals(folder.resolve(file.name().replace('.', '/') + ".class"))) {
                add(file, names);
              }
            });
    return names;
  }

  /** The package of a class as a path, then the name of its source file. */
  public String sourceOf(String name) {
    return Objects.requireNonNull(classes.get(name)).source();
  }

  /** The class path entries that hold what was read. */
  public List<Path> roots() {
    return List.copyOf(roots);
  }

  /**
   * Those of some classes that have a {@code main} and use {@code Testing}, even by way of others.
   */
  public List<String> scriptsAmong(Collection<String> names) {
    return names.stream()
        .map(classes::get)
        .filter(file -> file != null && file.hasMain() && reachesTesting(file))
        .map(ClassFile::name)
        .toList();
  }

  /** Those of some classes that have a {@code main}, whether or not they are scripts. */
  public List<String> programsAmong(Collection<String> names) {
    return names.stream()
        .map(classes::get)
        .filter(file -> file != null && file.hasMain())
        .map(ClassFile::name)
        .toList();
  }

  /** Refuses tests that JUnit would pass over in silence. */
  public void checkRunnable(Collection<String> names, ClassPath classPath)
      throws IOException, CannotRunException {
    for (String name : names) {
      ClassFile file = classes.get(name);
      if (file != null
          && file.texts().contains("Lorg/testng/annotations/Test;")
          && classPath.find("org/junit/support/testng/engine/TestNGTestEngine.class").isEmpty()) {
        throw new CannotRunException(
            name
                + " has TestNG tests. To run them, add org.junit.support:testng-engine to the class path.");
      }
    }
  }

  /** Refuses a JUnit 4 class that is not public, which the Platform would pass over in silence. */
  public void checkPublic(Collection<String> names) throws CannotRunException {
    for (String name : names) {
      ClassFile file = classes.get(name);
      if (file != null
          && file.texts().contains("Lorg/junit/Test;")
          && (file.modifiers() & (Modifier.PUBLIC | Modifier.ABSTRACT)) == 0
          && classes.values().stream().noneMatch(other -> other.superclass().equals(name))) {
        throw new CannotRunException(name + " has JUnit 4 tests, so it must be public");
      }
    }
  }

  private boolean reachesTesting(ClassFile start) {
    Set<String> seen = new HashSet<>();
    Deque<ClassFile> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (String text : waiting.remove().texts()) {
        if (text.equals(TESTING)) {
          return true;
        }
        ClassFile used = classes.get(text.replace('/', '.'));
        if (used != null && seen.add(used.name())) {
          waiting.add(used);
        }
      }
    }
    return false;
  }

  private void add(ClassFile file, Set<String> names) {
    if (!file.name().endsWith("package-info")) {
      classes.putIfAbsent(file.name(), file);
      names.add(file.name());
    }
  }

  private static Path rootOf(Path file, String className) throws CannotRunException {
    String relative = className.replace('.', '/') + ".class";
    if (!file.endsWith(relative)) {
      throw new CannotRunException(
          file + " holds " + className + ", so its path must end in " + relative);
    }
    return file.resolve("../".repeat(Path.of(relative).getNameCount())).normalize();
  }
}
