package org.charmest.internal.source;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source from which a class was compiled.
 *
 * @param className the binary name of the class
 * @param fileName the name of its source file
 * @param origin the folder, jar or source file from which it was loaded, if known
 */
public record SourceFinder(String className, String fileName, @Nullable Path origin) {
  static final String PATH_PROPERTY = "charmest.source.path";

  private static final Pattern MAVEN = Pattern.compile("(.*)/target/(test-)?classes");

  // Gradle's own output, and that of Eclipse, IntelliJ IDEA and Android builds of a Gradle project.
  private static final Pattern GRADLE =
      Pattern.compile(
          "(.*)/(?:(?:build/classes/java|bin)/([^/]+)|out/test/classes"
              + "|build/intermediates/javac/[^/]*UnitTest/.*classes)");

  private static final List<String> USUAL_ROOTS =
      List.of("src/test/java", "src/main/java", "src", "test", ".");

  /** The text at the path, or empty if it cannot be read or has changed since it was compiled. */
  Optional<JavaSource> read(Path path) {
    try {
      SourceFile file = SourceFile.read(path);
      return isStale(file) ? Optional.empty() : Optional.of(file.source());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The file, or empty if there is none or several could be it. */
  Optional<Path> locate() {
    try {
      return search();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<Path> search() throws IOException {
    for (List<Path> roots : List.of(configuredRoots(), rootsBesideClass(), usualRoots())) {
      Set<Path> found = new HashSet<>();
      for (Path root : roots) {
        for (Path file : List.of(root.resolve(inPackage(fileName)), root.resolve(fileName), root)) {
          if (isSource(file)) {
            found.add(file.toRealPath());
          }
        }
      }
      if (!found.isEmpty()) {
        return found.size() == 1 ? found.stream().findAny() : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Whether the file was saved after the class was compiled, so that its lines may have moved. */
  private boolean isStale(SourceFile file) throws IOException {
    if (origin == null) {
      return false;
    }
    Path compiled =
        Files.isDirectory(origin) ? origin.resolve(className.replace('.', '/') + ".class") : origin;
    return Files.exists(compiled)
        && file.modified().compareTo(Files.getLastModifiedTime(compiled)) > 0;
  }

  private boolean isSource(Path file) throws IOException {
    return file.endsWith(fileName)
        && Files.isRegularFile(file)
        && SourceFile.read(file).source().packageName().equals(packageName());
  }

  private String packageName() {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  private String inPackage(String name) {
    return packageName().isEmpty() ? name : packageName().replace('.', '/') + "/" + name;
  }

  private static List<Path> configuredRoots() {
    return Stream.of(System.getProperty(PATH_PROPERTY, "").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Paths::get)
        .collect(Collectors.toList());
  }

  private List<Path> rootsBesideClass() {
    List<Path> roots = new ArrayList<>();
    if (origin != null) {
      roots.add(origin);
      String folder = origin.toString().replace(File.separatorChar, '/');
      Matcher maven = MAVEN.matcher(folder);
      if (maven.matches()) {
        roots.add(
            Paths.get(maven.group(1), "src", maven.group(2) == null ? "main" : "test", "java"));
      }
      Matcher gradle = GRADLE.matcher(folder);
      if (gradle.matches()) {
        String sourceSet = gradle.group(2) == null ? "test" : gradle.group(2);
        roots.add(Paths.get(gradle.group(1), "src", sourceSet, "java"));
      }
    }
    return roots;
  }

  private static List<Path> usualRoots() {
    return USUAL_ROOTS.stream().map(Paths::get).collect(Collectors.toList());
  }

  /** The folder, jar or source file from which a class was loaded, if that is known. */
  public static @Nullable Path originOf(Class<?> type) {
    ProtectionDomain domain = type.getProtectionDomain(); // Null on Android.
    CodeSource code = domain == null ? null : domain.getCodeSource();
    if (code == null || code.getLocation() == null) {
      return null;
    }
    try {
      return Paths.get(code.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return null;
    }
  }
}
