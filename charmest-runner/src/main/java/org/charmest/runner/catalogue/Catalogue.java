package org.charmest.runner.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.internal.property.Names;

/** The tables of the manual's matcher catalogue. */
public final class Catalogue {

  /**
   * One row.
   *
   * @param topic the heading above it
   * @param name the factory
   * @param matches what it matches
   * @param example a use of it
   */
  public record Entry(String topic, String name, String matches, String example) {}

  private final List<Entry> entries = new ArrayList<>();

  Catalogue(String markdown) {
    String topic = "";
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("## ")) {
        topic = line.substring(3).strip();
      } else if (line.startsWith("| `")) {
        List<String> cells = Stream.of(line.split("(?<!\\\\)\\|")).map(Catalogue::plain).toList();
        if (cells.size() == 4) {
          entries.add(new Entry(topic, cells.get(1), cells.get(2), cells.get(3)));
        }
      }
    }
  }

  /** The copy that the build packed with the runner. */
  public static Catalogue packed() throws IOException {
    try (InputStream in = Catalogue.class.getResourceAsStream("catalogue.md")) {
      if (in == null) {
        throw new IOException("this build of the runner has no catalogue.md");
      }
      return new Catalogue(new String(in.readAllBytes(), UTF_8));
    }
  }

  /**
   * The rows in which every word starts a word, in any case: first by the name, its start, then any
   * part of it.
   */
  public List<Entry> search(List<String> words) {
    String joined = lower(String.join("", words));
    return entries.stream()
        .filter(
            entry ->
                words.stream()
                    .allMatch(
                        word ->
                            hasWord(
                                entry.name() + " " + entry.matches() + " " + entry.topic(), word)))
        .sorted(
            Comparator.comparing((Entry entry) -> !lower(entry.name()).equals(joined))
                .thenComparing(entry -> !lower(entry.name()).startsWith(joined))
                .thenComparing(entry -> !lower(entry.name()).contains(joined)))
        .toList();
  }

  /**
   * A capital starts a word too, so "order" finds containsInAnyOrder, but "visible" not
   * divisibleBy.
   */
  private static boolean hasWord(String text, String word) {
    String start = "(?:(?<!\\p{L})|(?=\\p{Lu})|(?!\\p{L}))";
    return Pattern.compile(start + "(?iu)" + Pattern.quote(word)).matcher(text).find();
  }

  /** The factory that a misspelt name may have meant. */
  public Optional<String> nearestName(String name) {
    List<String> names =
        entries.stream()
            .map(Entry::name)
            .filter(other -> lower(other).indexOf(lower(name)) < 2)
            .toList();
    return Optional.ofNullable(Names.nearest(name, names));
  }

  private static String plain(String cell) {
    return cell.replace("\\|", "|")
        .replace("`", "")
        .replaceAll("\\[([^\\]]+)]\\([\\w./#-]+\\.md[^)]*\\)", "$1")
        .strip();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
