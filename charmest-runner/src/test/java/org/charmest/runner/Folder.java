package org.charmest.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that a test fills with files. */
public record Folder(Path path) {
  private static final String IMPORTS =
      "import static org.charmest.test.Testing.*; import static org.hamcrest.MatcherAssert.*;"
          + " import static org.hamcrest.Matchers.*; import org.junit.jupiter.api.*; ";

  public Path write(String name, String text) {
    try {
      Path file = path.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text).toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a source with the usual imports, which take up no line. */
  public Path test(String name, String text) {
    return write(name, IMPORTS + text);
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
