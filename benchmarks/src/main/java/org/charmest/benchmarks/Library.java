package org.charmest.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is measured, and the class path of a JVM that measures it. */
public enum Library {
  CHARMEST("Charmest", "lib/charmest-core.jar"),
  HAMCREST("Hamcrest", "hamcrest.jar"),
  ASSERTJ("AssertJ", "lib/assertj-core.jar"),
  TRUTH("Truth", "lib/truth.jar lib/guava.jar lib/failureaccess.jar lib/junit.jar lib/asm.jar"),
  HANDWRITTEN("Handwritten", "");

  /** Relative to the root of the project, where {@code benchmarks/run} starts the JVM. */
  private static final Path TARGET = Path.of("benchmarks", "target").toAbsolutePath();

  private final String title;
  private final String jars;

  Library(String title, String jars) {
    this.title = title;
    this.jars = jars;
  }

  static Library named(String name) {
    for (Library library : values()) {
      if (library.title.equalsIgnoreCase(name)) {
        return library;
      }
    }
    throw new IllegalArgumentException("Unknown library: " + name);
  }

  /** The name in a table's heading. */
  public String title() {
    return title;
  }

  /** Whether this is a library that Charmest competes with. */
  public boolean isPeer() {
    return this != CHARMEST && this != HANDWRITTEN;
  }

  /** The benchmarks and this library alone, so that a fresh JVM opens no other jar. */
  public String minimalClassPath() {
    return join(ownJars());
  }

  /** This library, then JMH and everything else that the benchmarks depend on. */
  public String classPath() {
    try (Stream<Path> listing = Files.list(TARGET.resolve("lib"))) {
      List<Path> others =
          listing.filter(jar -> this == CHARMEST || !isCharmest(jar)).sorted().toList();
      return join(Stream.concat(ownJars(), others.stream()).distinct());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Stream<Path> ownJars() {
    return Stream.of(("benchmarks.jar " + jars).strip().split(" ", -1)).map(TARGET::resolve);
  }

  private static boolean isCharmest(Path jar) {
    return jar.getFileName().toString().startsWith("charmest-");
  }

  private static String join(Stream<Path> jars) {
    return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
