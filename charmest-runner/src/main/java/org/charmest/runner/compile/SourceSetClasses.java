package org.charmest.runner.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.charmest.runner.model.SourceSet;
import org.charmest.runner.project.Checksums;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.PropertyFiles;

/**
 * The classes of one source set, and the sources that they were made from.
 *
 * <p>They are the build's own until something has to be compiled. From then on they are a copy, so
 * that the build's output is never written to.
 */
final class SourceSetClasses {
  private static final String OUTDATED = "outdated";

  /** Outdated, and its classes have been deleted. */
  private static final String CLEARED = "cleared";

  private static final String CHECKSUM = "checksum";

  private final SourceSet set;
  private final Path folder;
  private final Path copy;
  private final ClassFileCache cache;
  private final Map<Path, String> compiled = new TreeMap<>();

  /** That of the build's classes while they are in use, and empty once they have been copied. */
  private String checksum = "";

  SourceSetClasses(SourceSet set, Path folder, ClassFileCache cache) {
    this.set = set;
    this.folder = folder;
    this.cache = cache;
    Path classes = set.output().classes();
    // The path ends as the build's does, as tools such as ArchUnit tell test classes by that.
    copy =
        folder.resolve(
            classes.startsWith(set.module())
                ? set.module().relativize(classes).toString()
                : "classes");
  }

  /** Starts from what the build has just compiled, given which sources it may not have. */
  void begin(Predicate<Path> missed) throws IOException {
    set.stamps()
        .forEach((source, stamp) -> compiled.put(source, missed.test(source) ? OUTDATED : stamp));
    checksum = Checksums.ofFiles(builtClasses());
    save();
  }

  /** Goes on from an earlier run of the command. Returns false if that left nothing usable. */
  boolean resume() throws IOException {
    Map<String, String> saved = PropertyFiles.read(stateFile());
    String found = saved.remove(CHECKSUM);
    saved.forEach((source, stamp) -> compiled.put(Path.of(source), stamp));
    checksum = Objects.requireNonNullElse(found, "");
    return found != null && (!isCopied() || Files.isDirectory(copy));
  }

  void save() throws IOException {
    Map<String, String> entries = new HashMap<>(Map.of(CHECKSUM, checksum));
    compiled.forEach((source, stamp) -> entries.put(source.toString(), stamp));
    PropertyFiles.write(stateFile(), entries);
  }

  /** Makes {@link #resume} fail until the next {@link #save}, in case the command is killed. */
  void forgetSaved() throws IOException {
    Files.deleteIfExists(stateFile());
  }

  Path location() {
    return isCopied() ? copy : set.output().classes();
  }

  Path generatedSources() {
    return folder.resolve("generated-sources");
  }

  boolean isCopied() {
    return checksum.isEmpty();
  }

  /** Whether the classes in use are the build's, and a later build or an IDE has changed them. */
  boolean wasOverwritten() throws IOException {
    return !isCopied() && !Checksums.stillHolds(checksum, builtClasses());
  }

  void copy() throws IOException {
    if (!isCopied()) {
      FileTrees.empty(copy);
      FileTrees.copy(set.output().classes(), copy);
      checksum = "";
    }
  }

  /**
   * The sources that are new, edited, deleted or marked, given the stamps of those there are now.
   */
  Set<Path> outdated(Map<Path, String> now) {
    Set<Path> sources = new TreeSet<>(compiled.keySet());
    sources.addAll(now.keySet());
    sources.removeIf(source -> Objects.equals(now.get(source), compiled.get(source)));
    return sources;
  }

  /** Whether a source has been compiled, and its classes have not been deleted since. */
  boolean hasClassesOf(Path source) {
    return !compiled.getOrDefault(source, CLEARED).equals(CLEARED);
  }

  boolean isMarked(Path source) {
    return OUTDATED.equals(compiled.get(source)) || CLEARED.equals(compiled.get(source));
  }

  void mark(Predicate<Path> outdated) {
    compiled.replaceAll(
        (source, stamp) -> outdated.test(source) && !stamp.equals(CLEARED) ? OUTDATED : stamp);
  }

  /** The class files of a source. It has none here if it is not in its package's folder. */
  Map<String, Path> filesOf(Path source) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    for (FileSet sources : set.sources()) {
      if (source.startsWith(sources.root())) {
        Path relative = sources.root().relativize(source);
        String name = relative.toString().replace(File.separatorChar, '/');
        cache
            .validUnder(location().resolve(relative).resolveSibling(""), 1)
            .forEach(
                (path, file) -> {
                  if (file.source().equals(name)) {
                    files.put(file.name(), path);
                  }
                });
      }
    }
    return files;
  }

  /** Every class file that came from compiling. */
  Map<String, Path> allFiles() throws IOException {
    Map<String, Path> files = new TreeMap<>();
    List<Path> resources = set.output().resources().orElse(List.of());
    cache
        .validUnder(location(), Integer.MAX_VALUE)
        .forEach(
            (path, file) -> {
              if (resources.stream()
                  .noneMatch(root -> Files.exists(root.resolve(location().relativize(path))))) {
                files.put(file.name(), path);
              }
            });
    return files;
  }

  /** Deletes all that compiling makes, with what annotation processors wrote. */
  void clear() throws IOException {
    FileTrees.empty(generatedSources());
    if (set.output().resources().isEmpty()) {
      FileTrees.empty(copy);
    }
    delete(allFiles(), Set.copyOf(compiled.keySet()));
  }

  /** Deletes the class files of some sources. */
  void delete(Map<String, Path> files, Set<Path> sources) throws IOException {
    for (Path file : files.values()) {
      Files.deleteIfExists(file);
    }
    sources.forEach(source -> compiled.put(source, CLEARED));
  }

  /** Writes the classes that some sources became. A source with no stamp has been deleted. */
  void write(Map<String, byte[]> classes, Set<Path> sources, Map<Path, String> stamps)
      throws IOException {
    for (Map.Entry<String, byte[]> type : classes.entrySet()) {
      Path file = copy.resolve(type.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, type.getValue());
    }
    sources.forEach(source -> compiled.compute(source, (path, old) -> stamps.get(path)));
  }

  private SortedMap<Path, String> builtClasses() throws IOException {
    return FileTrees.stamps(set.output().classes(), ".class", Integer.MAX_VALUE);
  }

  private Path stateFile() {
    return folder.resolve("sources.properties");
  }
}
