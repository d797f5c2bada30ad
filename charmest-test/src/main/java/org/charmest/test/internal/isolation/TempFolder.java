package org.charmest.test.internal.isolation;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A new folder that is removed with all it holds. Links in it are removed, never followed. */
public record TempFolder(Path path) implements AutoCloseable {

  /** Makes an empty folder. */
  public static TempFolder create() {
    try {
      return new TempFolder(Files.createTempDirectory("charmest-"));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary folder", e);
    }
  }

  @Override
  public void close() throws IOException {
    remove(path);
  }

  private static void remove(Path path) throws IOException {
    File file = path.toFile();
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      // A test may have locked a folder to see its code fail.
      file.setReadable(true);
      file.setExecutable(true);
      file.setWritable(true);
      try (Stream<Path> entries = Files.list(path)) {
        for (Path entry : entries.toList()) {
          remove(entry);
        }
      }
    } else if (File.separatorChar == '\\' && Files.isRegularFile(path, NOFOLLOW_LINKS)) {
      file.setWritable(true);
    }
    Files.deleteIfExists(path);
  }
}
