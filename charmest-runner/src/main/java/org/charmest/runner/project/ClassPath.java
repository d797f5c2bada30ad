package org.charmest.runner.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Jars and folders, in the order in which they are searched.
 *
 * @param entries absolute paths, each once
 */
public record ClassPath(List<Path> entries) {
  /** Holds nothing. */
  public static final ClassPath EMPTY = new ClassPath(List.of());

  /** The resource by which an entry offers annotation processors. */
  public static final String PROCESSORS = "META-INF/services/javax.annotation.processing.Processor";

  /** Makes the paths absolute and keeps the first of any that repeat. */
  public ClassPath {
    entries = entries.stream().map(entry -> entry.toAbsolutePath().normalize()).distinct().toList();
  }

  /** Reads a class path as {@code java} does, where {@code lib/*} is every jar in a folder. */
  public static ClassPath parse(String text) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : text.split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
        Path folder = Path.of(entry.substring(0, entry.length() - 1));
        FileTrees.children(folder).stream().filter(ClassPath::isJar).forEach(entries::add);
      } else if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return new ClassPath(entries);
  }

  /** Whether a file is named like a jar. */
  public static boolean isJar(Path file) {
    return file.toString().endsWith(".jar") || file.toString().endsWith(".JAR");
  }

  /** This class path followed by more entries. */
  public ClassPath plus(List<Path> more) {
    return new ClassPath(Stream.concat(entries.stream(), more.stream()).toList());
  }

  /** The first entry that holds a resource, such as {@code org/junit/Test.class}. */
  public Optional<Path> find(String resource) throws IOException {
    for (Path entry : entries) {
      if (holds(entry, resource)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  static boolean holds(Path entry, String resource) throws IOException {
    if (!Files.isRegularFile(entry)) {
      return Files.exists(entry.resolve(resource));
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.getEntry(resource) != null;
    } catch (ZipException notAJar) {
      // Maven lists native libraries too, and the JVM passes over them.
      return false;
    }
  }

  @Override
  public String toString() {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
