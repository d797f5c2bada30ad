package org.charmest.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A piece of code from the docs.
 *
 * @param place where it stands, for a failure to name
 * @param code the code
 */
record Snippet(String place, String code) {

  /** The root of the repository; Maven runs tests in the module's folder. */
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  /** The first group of each match of a pattern in a file. */
  static List<Snippet> allIn(Path file, Pattern pattern) {
    String text = read(file);
    return pattern
        .matcher(text)
        .results()
        .map(
            match ->
                new Snippet(
                    ROOT.relativize(file)
                        + ":"
                        + text.substring(0, match.start() + 1).lines().count(),
                    match.group(1)))
        .toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
