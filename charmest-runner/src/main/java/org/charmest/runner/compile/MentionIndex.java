package org.charmest.runner.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.charmest.runner.project.SourceWords;

/**
 * Finds the sources that depend on a type, by a breadth-first search over the words that they hold.
 * That costs O(depth × files × types reached), after each file has been read once.
 *
 * <p>It finds more than is needed, but it also covers constants, which leave no trace in a class.
 */
public final class MentionIndex {
  private record Words(String stamp, Set<String> words) {}

  /** Gives the simple names of the top-level types that a source declares. */
  public interface Types {
    /** Those of one source. */
    Set<String> in(Path source) throws IOException;
  }

  private final Map<Path, Words> files = new HashMap<>();

  /** The name of the type that a source file is named after. */
  public static String typeNamedBy(Path source) {
    return String.valueOf(source.getFileName()).replaceFirst("\\.\\w+$", "");
  }

  /**
   * The sources that mention some types, at distance 1, those that mention these, at 2, and so on.
   *
   * @param stamps the sources to search, each with a text that changes whenever it does
   */
  public Map<Path, Integer> dependents(Set<String> types, Map<Path, String> stamps, Types declared)
      throws IOException {
    Map<Path, Integer> distances = new HashMap<>();
    Set<String> frontier = types;
    for (int distance = 1; !frontier.isEmpty(); distance++) {
      Set<String> next = new HashSet<>();
      for (Map.Entry<Path, String> source : stamps.entrySet()) {
        if (!distances.containsKey(source.getKey())
            && !Collections.disjoint(wordsOf(source.getKey(), source.getValue()), frontier)) {
          distances.put(source.getKey(), distance);
          next.addAll(declared.in(source.getKey()));
        }
      }
      frontier = next;
    }
    return distances;
  }

  /** Reads sources now, so that a later search need not. */
  public void readAhead(Map<Path, String> stamps) throws IOException {
    for (Map.Entry<Path, String> source : stamps.entrySet()) {
      wordsOf(source.getKey(), source.getValue());
    }
  }

  private Set<String> wordsOf(Path source, String stamp) throws IOException {
    Words known = files.get(source);
    if (known == null || !known.stamp().equals(stamp)) {
      known = new Words(stamp, Files.exists(source) ? SourceWords.of(source) : Set.of());
      files.put(source, known);
    }
    return known.words();
  }
}
