package org.charmest.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;

/** A table's column names, which are looked up without regard to letter case and stray spaces. */
final class ColumnNames {

  static final int ABSENT = -1;

  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final List<String> names;
  private final boolean ordered;
  private final Map<String, Integer> indexes = new HashMap<>();

  /**
   * Refuses two names that count as one, with the error that {@code refusal} makes of the cause.
   */
  ColumnNames(
      List<String> names, boolean ordered, Function<String, IllegalArgumentException> refusal) {
    this.ordered = ordered;
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      Integer earlier = indexes.putIfAbsent(fold(names.get(i)), i);
      if (earlier != null) {
        throw refusal.apply(
            "columns "
                + (earlier + 1)
                + " and "
                + (i + 1)
                + " are both named "
                + Values.brief(names.get(i)));
      }
    }
  }

  static String fold(String name) {
    return SPACES.matcher(CellValues.tidy(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  List<String> list() {
    return names;
  }

  /** False if the names came from maps that keep no order, so that theirs means nothing. */
  boolean ordered() {
    return ordered;
  }

  int indexOf(String name) {
    return indexes.getOrDefault(fold(name), ABSENT);
  }

  boolean contains(String name) {
    return indexOf(name) != ABSENT;
  }

  /** The index of a column that must exist; {@code owner} says whose columns these are. */
  int require(String name, String owner) {
    if (!contains(name)) {
      throw new IllegalArgumentException(owner + " has " + noSuchColumn(name, names));
    }
    return indexOf(name);
  }

  /** Says that a column is not there, and what is. */
  static String noSuchColumn(String name, List<String> names) {
    String nearest = Names.nearest(name, names);
    return "no column "
        + Values.brief(name)
        + (nearest == null
            ? "; the columns are " + Values.brief(names)
            : "; the nearest is " + Values.brief(nearest));
  }
}
