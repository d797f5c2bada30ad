package org.charmest.runner.compile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.SourceWords;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a folder of classes in step with some sources.
 *
 * <p>A change recompiles its file and, transitively, every file that mentions one of its types by
 * name. That is more than is needed, but it also covers constants, which leave no trace in a class.
 */
public final class IncrementalCompiler implements AutoCloseable {

  /**
   * What to compile, and how.
   *
   * @param sources the files to compile
   * @param sourcePath where to look for others that they use
   * @param classPath the libraries
   * @param encoding that of files with no byte-order mark
   * @param preview whether preview features of the language are allowed
   */
  public record Job(
      List<Path> sources,
      List<Path> sourcePath,
      ClassPath classPath,
      Charset encoding,
      boolean preview) {}

  private record Unit(String text, long modified, Set<String> words, Set<String> classes) {
    /** The simple names of its top-level types, through which all the others are reached. */
    Set<String> types() {
      return classes.stream()
          .map(name -> name.substring(name.lastIndexOf('.') + 1))
          .filter(words::contains)
          .collect(Collectors.toSet());
    }
  }

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final Path output;
  private final Map<Path, Unit> units = new HashMap<>();
  private final Set<Path> outdated = new HashSet<>();
  private final Set<Path> everRead = new HashSet<>();
  private @Nullable StandardJavaFileManager files;
  private List<Object> setup = List.of();

  /** Compiles into a folder that nothing else writes to. */
  public IncrementalCompiler(Path output) {
    this.output = output;
  }

  /** Brings the classes up to date, or throws with javac's own text. */
  public void compile(Job job) throws IOException, CannotRunException {
    boolean processors = job.classPath().find(ClassPath.PROCESSORS).isPresent();
    List<Object> now = List.of(job, FileTrees.stamps(job.classPath().entries()));
    StandardJavaFileManager manager = files;
    // A processor may read any source and write anything, so nothing can be kept.
    if (manager == null || processors || !now.equals(setup)) {
      manager = startAfresh(job);
      setup = now;
    }
    List<String> options = options(job, processors);
    markOutdated(job);
    Map<Path, Set<String>> typesBefore = new HashMap<>();
    units.forEach((path, unit) -> typesBefore.put(path, unit.types()));
    compileOutdated(job, manager, options);
    boolean sameTypes =
        units.entrySet().stream()
            .allMatch(e -> e.getValue().types().equals(typesBefore.get(e.getKey())));
    if (!sameTypes && !typesBefore.isEmpty()) {
      // A new type can clash with, or hide, one in a file that was not compiled again.
      setup = List.of();
      compile(job);
    }
  }

  /** The binary names of the classes that a source became. */
  public Set<String> classesOf(Path source) {
    Unit unit = units.get(source);
    return unit == null ? Set.of() : unit.classes();
  }

  /** Every source that has been read, even by a compilation that failed. */
  public Set<Path> sourcesRead() {
    return Set.copyOf(everRead);
  }

  private StandardJavaFileManager startAfresh(Job job) throws IOException {
    close();
    units.clear();
    outdated.clear();
    FileTrees.empty(output);
    StandardJavaFileManager manager = javac.getStandardFileManager(null, null, job.encoding());
    files = manager;
    manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, job.sourcePath());
    manager.setLocationFromPaths(
        StandardLocation.CLASS_PATH,
        job.classPath().entries().stream()
            .filter(entry -> Files.isDirectory(entry) || ClassPath.isJar(entry))
            .collect(Collectors.toCollection(() -> new ArrayList<>(List.of(output)))));
    return manager;
  }

  private void markOutdated(Job job) throws IOException {
    Deque<Path> changed = new ArrayDeque<>(outdated);
    for (Map.Entry<Path, Unit> entry : units.entrySet()) {
      Path path = entry.getKey();
      // A failure shows no source text from a file that is newer than its class.
      if (path.toFile().lastModified() != entry.getValue().modified()
          || !Files.exists(path)
          || !SourceText.read(path, job.encoding()).equals(entry.getValue().text())) {
        changed.add(path);
      }
    }
    outdated.addAll(changed);
    while (!changed.isEmpty()) {
      Unit unit = units.get(changed.remove());
      Set<String> types = unit == null ? Set.of() : unit.types();
      units.forEach(
          (path, other) -> {
            if (!Collections.disjoint(other.words(), types) && outdated.add(path)) {
              changed.add(path);
            }
          });
    }
    job.sources().stream().filter(source -> !units.containsKey(source)).forEach(outdated::add);
  }

  private void compileOutdated(Job job, StandardJavaFileManager manager, List<String> options)
      throws IOException, CannotRunException {
    for (Path source : outdated) {
      deleteClasses(classesOf(source));
    }
    // Outdated files from the source path are found again if they are still used.
    List<Path> sources = job.sources().stream().filter(outdated::contains).toList();
    Compilation compilation = new Compilation(manager, job.encoding());
    Optional<String> errors;
    try {
      errors = sources.isEmpty() ? Optional.empty() : compilation.run(javac, options, sources);
    } finally {
      everRead.addAll(compilation.texts().keySet());
    }
    if (errors.isPresent()) {
      for (Path source : compilation.texts().keySet()) {
        deleteClasses(compilation.classesOf(source));
      }
      throw new CannotRunException(errors.get());
    }
    units.keySet().removeAll(outdated);
    outdated.clear();
    compilation
        .texts()
        .forEach(
            (path, text) ->
                units.put(
                    path,
                    new Unit(
                        text,
                        path.toFile().lastModified(),
                        SourceWords.of(text),
                        compilation.classesOf(path))));
  }

  private void deleteClasses(Set<String> names) throws IOException {
    for (String name : names) {
      Files.deleteIfExists(output.resolve(name.replace('.', '/') + ".class"));
    }
  }

  private static List<String> options(Job job, boolean processors) {
    // Inline concatenation spares each fresh JVM the bootstrap of the usual kind.
    List<String> options =
        new ArrayList<>(List.of("-g", "-parameters", "-nowarn", "-XDstringConcat=inline"));
    if (!processors) {
      options.add("-proc:none");
    } else if (Runtime.version().feature() >= 21) {
      options.add("-proc:full");
    }
    if (job.preview()) {
      options.addAll(
          List.of("--enable-preview", "-source", String.valueOf(Runtime.version().feature())));
    }
    return options;
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
    }
  }
}
