package org.charmest.data.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;

/**
 * A table's column names. A look-up ignores stray spaces, and also letter case unless two names
 * differ only in that.
 */
public final class ColumnNames {

  /** The index of a column that is not there. */
  public static final int ABSENT = -1;

  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final List<String> names = new ArrayList<>();
  private final boolean ordered;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byFoldedName = new HashMap<>();

  /**
   * Numbers the repeats of a name, so that a second {@code id} becomes {@code id (2)}.
   *
   * @param ordered false if the names come from maps or beans that keep no order
   */
  public ColumnNames(List<String> given, boolean ordered) {
    this.ordered = ordered;
    Set<String> taken = given.stream().map(ColumnNames::tidy).collect(Collectors.toSet());
    Map<String, Integer> uses = new HashMap<>();
    for (String name : given) {
      String unique = name;
      if (byName.containsKey(tidy(name))) {
        do {
          unique = name + " (" + (uses.merge(tidy(name), 1, Integer::sum) + 1) + ")";
        } while (taken.contains(tidy(unique)));
      }
      byName.put(tidy(unique), names.size());
      byFoldedName.merge(fold(unique), names.size(), (one, other) -> ABSENT);
      names.add(unique);
    }
  }

  private static String tidy(String name) {
    return SPACES.matcher(CellValues.tidy(name)).replaceAll(" ").strip();
  }

  private static String fold(String name) {
    return tidy(name).toLowerCase(Locale.ROOT);
  }

  /** The names, in order. */
  public List<String> list() {
    return Collections.unmodifiableList(names);
  }

  /** Whether the order of the names means anything. */
  public boolean ordered() {
    return ordered;
  }

  /** The index of a column, or {@link #ABSENT}. */
  public int indexOf(String name) {
    Integer exact = byName.get(tidy(name));
    return exact == null ? byFoldedName.getOrDefault(fold(name), ABSENT) : exact;
  }

  /** Whether there is such a column. */
  public boolean contains(String name) {
    return indexOf(name) != ABSENT;
  }

  /** The index of a column that must exist; {@code owner} says whose columns these are. */
  public int require(String name, String owner) {
    if (!contains(name)) {
      throw new IllegalArgumentException(owner + " has " + noSuchColumn(name, names));
    }
    return indexOf(name);
  }

  /**
   * For each column, the index of its partner among the other names, or {@link #ABSENT}. No two
   * share a partner, and a name in the same letter case is preferred.
   */
  public int[] partnersIn(ColumnNames other) {
    int[] partners =
        names.stream().mapToInt(name -> other.byName.getOrDefault(tidy(name), ABSENT)).toArray();
    Map<String, Deque<Integer>> free = new HashMap<>();
    for (int i = 0; i < other.names.size(); i++) {
      String name = other.names.get(i);
      if (!byName.containsKey(tidy(name))) {
        free.computeIfAbsent(fold(name), unused -> new ArrayDeque<>()).add(i);
      }
    }
    for (int i = 0; i < partners.length; i++) {
      Deque<Integer> alike = free.get(fold(names.get(i)));
      if (partners[i] == ABSENT && alike != null && !alike.isEmpty()) {
        partners[i] = alike.remove();
      }
    }
    return partners;
  }

  /** Says that a column is not there, and what is. */
  public static String noSuchColumn(String name, List<String> names) {
    String nearest = Names.nearest(name, names);
    return "no column "
        + Values.brief(name)
        + (nearest == null
            ? "; the columns are " + Values.brief(names)
            : "; the nearest is " + Values.brief(nearest));
  }
}
