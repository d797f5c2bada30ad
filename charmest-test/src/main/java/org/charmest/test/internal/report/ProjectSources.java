package org.charmest.test.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The source files under a run's source roots, which are all that the page may show.
 *
 * <p>A stack trace is a user's text, so its file names are only ever looked up, never opened.
 */
final class ProjectSources {
  static final int MAX_BYTES = 1 << 20;

  private static final Pattern SOURCE_NAME = Pattern.compile(".*\\.(java|kt|groovy|scala)");
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^[ \\t]*package\\s+([\\p{L}\\p{N}_$.`]+)");

  /** A file's text. {@code key} is its package as a path, and its name. */
  record Listing(Path path, String key, List<String> lines) {}

  private final List<Path> roots;
  private final Map<String, List<Listing>> read = new HashMap<>();
  private @Nullable Map<String, Set<Path>> pathsByName;

  ProjectSources(List<Path> roots) {
    this.roots = roots;
  }

  /** The roots for tests that a build tool or an IDE runs, from the project's folder. */
  static List<Path> usualRoots() {
    String configured = System.getProperty("charmest.source.path", "");
    return Stream.concat(Stream.of(configured.split(File.pathSeparator)), Stream.of("src", "test"))
        .filter(root -> !root.isEmpty() && new File(root).exists())
        .map(Path::of)
        .toList();
  }

  /** The files of this name, in any package. */
  List<Listing> named(String name) {
    if (pathsByName == null) {
      pathsByName = list(roots);
    }
    Set<Path> paths = pathsByName.getOrDefault(name, Set.of());
    return paths.isEmpty() ? List.of() : read.computeIfAbsent(name, unused -> readAll(paths));
  }

  private static Map<String, Set<Path>> list(List<Path> roots) {
    Map<String, Set<Path>> found = new HashMap<>();
    for (Path root : roots) {
      try {
        Path start = root.toRealPath();
        // Links below a root are not followed, as they may lead out of the project.
        Files.walkFileTree(
            start,
            new SimpleFileVisitor<>() {
              @Override
              public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes about) {
                String name = String.valueOf(folder.getFileName());
                boolean isOther = name.startsWith(".") || name.equals("node_modules");
                return isOther && !folder.equals(start)
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                String name = String.valueOf(file.getFileName());
                boolean fits = about.isRegularFile() && about.size() <= MAX_BYTES;
                if (fits && SOURCE_NAME.matcher(name).matches()) {
                  found.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(file);
                }
                return FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
              }
            });
      } catch (IOException missing) {
        // A build names roots that it does not have.
      }
    }
    return found;
  }

  private static List<Listing> readAll(Set<Path> paths) {
    List<Listing> listings = new ArrayList<>();
    for (Path path : paths) {
      // Unlike a channel, this stream can be read by a test that has been interrupted.
      try (InputStream in = new FileInputStream(path.toFile())) {
        String text = decode(in.readNBytes(MAX_BYTES));
        Matcher declared = PACKAGE.matcher(text);
        String folder =
            declared.find() ? declared.group(1).replace("`", "").replace('.', '/') + "/" : "";
        listings.add(new Listing(path, folder + path.getFileName(), text.lines().toList()));
      } catch (IOException gone) {
        // The page then shows the failure without this file.
      }
    }
    return listings;
  }

  /** By the byte-order mark, or as UTF-8, or where it is not that, as Latin-1. */
  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(bytes, UTF_16).replace("\0", "");
    }
    String text = new String(bytes, UTF_8);
    if (text.startsWith("\uFEFF")) {
      return text.substring(1);
    }
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, ISO_8859_1);
  }
}
