package org.charmest.runner.model;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.Checksums;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.PropertyFiles;
import org.charmest.runner.project.SourceWords;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a build tool's answer in the build's output folder, until anything that it rests on
 * changes.
 *
 * <p>Each runner locks a folder of its own, so {@code watch} and {@code run} can be used at once.
 */
public final class ModelCache implements AutoCloseable {
  private static final Pattern TOOL_VARIABLE =
      Pattern.compile("MAVEN_(OPTS|ARGS)|GRADLE_(OPTS|USER_HOME)|ORG_GRADLE_PROJECT_.*");
  private static final int LONGEST_SCRIPT = 1 << 20;

  private final BuildRoot root;
  private final List<String> arguments;
  private final Path folder;
  private final FileChannel lock;
  private Map<String, String> entries;
  private @Nullable BuildModel model;

  private ModelCache(BuildRoot root, List<String> arguments, Path folder, FileChannel lock)
      throws IOException {
    this.root = root;
    this.arguments = arguments;
    this.folder = folder;
    this.lock = lock;
    entries = PropertyFiles.read(file());
    String report = entries.get("report");
    try {
      model = report == null ? null : BuildProbe.read(root, report);
    } catch (RuntimeException damaged) {
      model = null;
    }
  }

  /** Opens the cache of a build that is given these arguments. */
  public static ModelCache open(BuildRoot root, List<String> arguments) throws IOException {
    for (int slot = 1; ; slot++) {
      Path folder = root.folder().resolve(root.tool().outputFolder()).resolve("charmest/" + slot);
      Files.createDirectories(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (tryLock(lock)) {
        return new ModelCache(root, arguments, folder, lock);
      }
      lock.close();
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException inThisJvm) {
      return false;
    }
  }

  /** A folder for classes that go with the model. It is emptied when the model is replaced. */
  public Path classesFolder() {
    return folder.resolve("classes");
  }

  /** The last answer, even if it no longer holds. */
  public Optional<BuildModel> last() {
    return Optional.ofNullable(model);
  }

  /** Whether the last answer still holds, and covers some modules, or all if none is given. */
  public boolean holdsFor(Set<Path> modules) throws IOException {
    if (model == null || !Files.exists(file())) {
      return false;
    }
    List<Path> covered = paths("modules");
    SortedMap<Path, String> built = builtFiles(model);
    // Tests may write files of their own among the resources.
    Set<Path> known = Set.copyOf(paths("built"));
    built.keySet().removeIf(file -> !known.contains(file) && !file.toString().endsWith(".class"));
    return (covered.isEmpty() || (!modules.isEmpty() && covered.containsAll(modules)))
        && fingerprint(model, inputStamps(model)).equals(entries.get("fingerprint"))
        && Checksums.stillHolds(entries.getOrDefault("builtChecksum", ""), built);
  }

  /** Replaces the answer. */
  public BuildModel store(BuildProbe.Answer answer, Set<Path> modules) throws IOException {
    BuildModel fresh = BuildProbe.read(root, answer.text());
    FileTrees.empty(classesFolder());
    SortedMap<Path, String> inputs = inputStamps(fresh);
    SortedMap<Path, String> built = builtFiles(fresh);
    entries =
        Map.of(
            "report", answer.text(),
            "modules", lines(modules),
            "fingerprint", fingerprint(fresh, inputs),
            "built", lines(built.keySet()),
            "builtChecksum", Checksums.ofFiles(built));
    PropertyFiles.write(file(), entries);
    model = fresh;
    return fresh;
  }

  /** Whether an input of the last answer was saved while the tool ran. */
  public boolean mayHaveMissedAnInput(BuildProbe.Answer answer) throws IOException {
    return model != null
        && inputStamps(model).keySet().stream()
            .anyMatch(
                file ->
                    !ClassPath.isJar(file)
                        && !file.toString().endsWith(".pom")
                        && answer.mayHaveMissed(file));
  }

  /** The files that people write and that the model rests on, with the libraries. */
  public static List<FileSet> inputsOf(BuildModel model) {
    return Stream.concat(
            model.inputs().stream(),
            model.classPathEntries().stream()
                .filter(
                    entry ->
                        !model.isBuilt(entry)
                            && model.sourceSets().stream()
                                .noneMatch(set -> set.output().holds(entry)))
                .map(
                    entry ->
                        Files.isDirectory(entry)
                            ? FileSet.of(entry, "**/*.class")
                            : FileSet.of(entry)))
        .toList();
  }

  private static SortedMap<Path, String> inputStamps(BuildModel model) throws IOException {
    SortedMap<Path, String> stamps = new TreeMap<>();
    for (FileSet files : inputsOf(model)) {
      stamps.putAll(files.stamps());
    }
    return stamps;
  }

  /**
   * What the build made and the runner cannot make again. Another call of the tool may change it.
   */
  private static SortedMap<Path, String> builtFiles(BuildModel model) throws IOException {
    Set<Path> entries = model.classPathEntries();
    for (SourceSet set : model.sourceSets()) {
      entries.add(set.output().classes());
      entries.addAll(set.output().others());
    }
    SortedMap<Path, String> stamps = new TreeMap<>();
    for (Path entry : entries) {
      if (model.sourceSets().stream().anyMatch(set -> set.output().holds(entry))) {
        stamps.putAll(
            Files.isDirectory(entry)
                ? FileSet.of(entry).without(List.of("**/*.class")).stamps()
                : Map.of());
      } else if (model.isBuilt(entry)) {
        stamps.putAll(FileSet.of(entry).stamps());
      }
    }
    return stamps;
  }

  private String fingerprint(BuildModel model, SortedMap<Path, String> inputs) throws IOException {
    List<Path> expected = new ArrayList<>(model.triggers());
    for (SourceSet set : model.sourceSets()) {
      set.output().jar().ifPresent(expected::add);
      // Sources that a plugin generated are gone after a clean of their module.
      set.sources().stream().map(FileSet::root).filter(model::isBuilt).forEach(expected::add);
    }
    return Checksums.of(
        List.of(
            root,
            arguments,
            System.getProperty("java.home"),
            Runtime.version(),
            inputs,
            expected.stream().filter(Files::exists).toList(),
            variablesNamedIn(model.scripts())));
  }

  /** An environment variable can only matter if the tool or one of the build's files names it. */
  private static Map<String, String> variablesNamedIn(List<FileSet> scripts) throws IOException {
    Set<String> words = new HashSet<>();
    for (FileSet files : scripts) {
      for (Path file : files.stamps().keySet()) {
        if (Files.size(file) < LONGEST_SCRIPT && !ClassPath.isJar(file)) {
          words.addAll(SourceWords.of(file));
        }
      }
    }
    Map<String, String> variables = new TreeMap<>(System.getenv());
    variables
        .keySet()
        .removeIf(
            name ->
                name.equals("_")
                    || !(words.contains(name) || TOOL_VARIABLE.matcher(name).matches()));
    return variables;
  }

  private List<Path> paths(String key) {
    return entries.getOrDefault(key, "").lines().map(Path::of).toList();
  }

  private static String lines(Collection<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining("\n"));
  }

  private Path file() {
    return folder.resolve("model.properties");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
