package org.charmest.runner.project;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists the files that people wrote, leaving out hidden files and what build tools made. */
public final class FileTrees {
  private FileTrees() {}

  /** The files at or under a path whose names end as given, in order. */
  public static List<Path> list(Path root, String suffix) throws IOException {
    return List.copyOf(stamps(root, suffix, Integer.MAX_VALUE).keySet());
  }

  /** Every file at or under some paths, with a text that changes whenever the file does. */
  public static SortedMap<Path, String> stamps(List<Path> roots) throws IOException {
    SortedMap<Path, String> stamps = new TreeMap<>();
    for (Path root : roots) {
      stamps.putAll(stamps(root, "", Integer.MAX_VALUE));
    }
    return stamps;
  }

  /** As {@link #stamps(List)}, for names that end as given and down to a depth. */
  public static SortedMap<Path, String> stamps(Path root, String suffix, int depth)
      throws IOException {
    return stamps(root, depth, FileTrees::isHidden, file -> file.toString().endsWith(suffix));
  }

  /** As {@link #stamps(List)}, with a choice of which files and folders to pass over. */
  static SortedMap<Path, String> stamps(
      Path root, int depth, Predicate<Path> ignored, Predicate<Path> wanted) throws IOException {
    SortedMap<Path, String> stamps = new TreeMap<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        depth,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || !(ignored.test(folder) || isBuildOutput(folder))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && wanted.test(file) && !ignored.test(file)) {
              stamps.put(
                  file,
                  attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)
                      + " "
                      + attributes.size()
                      + " "
                      + attributes.fileKey());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            // Editors' files come and go. Any other folder that cannot be read may hide tests.
            if (e instanceof NoSuchFileException
                || e instanceof FileSystemLoopException
                || isHidden(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
    return stamps;
  }

  /** Deletes everything in a folder, following no link. */
  public static void empty(Path folder) throws IOException {
    for (Path child : children(folder)) {
      if (Files.isDirectory(child) && !Files.isSymbolicLink(child)) {
        empty(child);
      }
      Files.deleteIfExists(child);
    }
  }

  /** Copies a folder's files, with their dates, to another. A missing folder counts as empty. */
  public static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    if (Files.isDirectory(from)) {
      try (Stream<Path> tree = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : tree.skip(1).toList()) {
          Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
  }

  /** What a folder holds, in order; nothing if it is not a folder. */
  static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  private static boolean isBuildOutput(Path folder) {
    return folder.endsWith("node_modules")
        || Stream.of(BuildTool.values())
            .anyMatch(
                tool ->
                    folder.endsWith(tool.outputFolder())
                        && tool.hasBuildFileIn(folder.resolveSibling("")));
  }
}
