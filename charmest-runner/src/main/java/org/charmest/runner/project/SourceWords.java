package org.charmest.runner.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Splits text into the words that could be Java identifiers. */
public final class SourceWords {
  private SourceWords() {}

  /** The words of a UTF-8 file. In other encodings, those that are plain ASCII come out right. */
  public static Set<String> of(Path file) throws IOException {
    return of(new String(Files.readAllBytes(file), UTF_8));
  }

  /** The words of a text. */
  public static Set<String> of(String text) {
    Set<String> words = new HashSet<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || !(Character.isJavaIdentifierPart(text.charAt(i))
              || Character.isSurrogate(text.charAt(i)))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
