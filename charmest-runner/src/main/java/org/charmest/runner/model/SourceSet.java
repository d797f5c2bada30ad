package org.charmest.runner.model;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.charmest.runner.project.FileSet;

/**
 * Java files that the build compiles in one call of javac.
 *
 * @param module the folder of their module
 * @param test whether they are tests
 * @param sources the files
 * @param output where the build puts what it makes of them
 * @param javac how it compiles them
 */
public record SourceSet(
    Path module, boolean test, List<FileSet> sources, Output output, Javac javac) {

  /**
   * What a source set becomes.
   *
   * @param classes the folder of its classes
   * @param others folders that go with it on a class path, such as Gradle's for resources
   * @param jar a jar that holds just these folders
   * @param resources the folders that the build copies into {@code classes}, if it does that
   */
  public record Output(
      Path classes, List<Path> others, Optional<Path> jar, Optional<List<Path>> resources) {

    /** Whether a path is, or is inside, the classes or their jar. */
    public boolean holds(Path path) {
      return path.startsWith(classes) || jar.equals(Optional.of(path));
    }
  }

  /**
   * A call of javac.
   *
   * @param classPath its class path
   * @param processorPath where its annotation processors are; empty for the class path
   * @param options its other options
   * @param encoding that of the sources
   */
  public record Javac(
      List<Path> classPath, List<Path> processorPath, List<String> options, Charset encoding) {

    static Charset encodingNamed(Optional<String> name) {
      return name.filter(Charset::isSupported)
          .map(Charset::forName)
          .orElse(Charset.defaultCharset());
    }

    /** Whether it needs compiler plugins or JVM options, which only the build can give it. */
    boolean needsOwnJvm() {
      return options.stream()
          .anyMatch(option -> option.startsWith("-Xplugin") || option.startsWith("-J"));
    }
  }

  /** Each file, with a text that changes whenever the file does. */
  public SortedMap<Path, String> stamps() throws IOException {
    SortedMap<Path, String> stamps = new TreeMap<>();
    for (FileSet files : sources) {
      stamps.putAll(files.stamps());
    }
    stamps.keySet().removeIf(file -> !file.toString().endsWith(".java"));
    return stamps;
  }

  /** Whether it is compiled against another set. */
  public boolean uses(SourceSet other) {
    return !other.output().equals(output)
        && javac.classPath().stream().anyMatch(other.output()::holds);
  }
}
