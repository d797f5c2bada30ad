package org.charmest.data.internal.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.compare.TableRules.Flag;
import org.charmest.data.internal.rows.ColumnPair;
import org.charmest.data.internal.rows.Rows;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Wording;
import org.charmest.internal.print.Values;

/** Refuses options that make no sense for a table, with an {@link IllegalArgumentException}. */
public final class RuleChecks {

  private RuleChecks() {}

  /** Refuses options that contradict each other. */
  public static void refuseContradictions(TableData expected, TableRules rules) {
    Set<Integer> ignored = rules.ignoredIn(expected.names());
    for (String key : rules.keys()) {
      if (ignored.contains(expected.indexOf(key)) || rules.tolerances().containsKey(key)) {
        throw new IllegalArgumentException(
            "the key column "
                + Values.brief(key)
                + " can be neither ignored nor given a tolerance");
      }
    }
    if (!ignored.isEmpty() && ignored.size() == expected.columns().size()) {
      throw new IllegalArgumentException("every column of the expected table is ignored");
    }
    if (rules.has(Flag.AS_WRITTEN) && rules.hasTolerance()) {
      throw new IllegalArgumentException(
          "asWritten() compares each cell's spelling, so it cannot have a tolerance");
    }
    Placeholders placeholders = rules.placeholders();
    if (placeholders != null) {
      Set<Placeholder> compared = new HashSet<>();
      for (int i = 0; i < expected.columns().size(); i++) {
        List<Placeholder> own = placeholdersIn(expected, i);
        String name = expected.names().list().get(i);
        if (!own.isEmpty() && rules.keys().contains(name)) {
          throw new IllegalArgumentException(
              "the key column "
                  + Values.brief(name)
                  + " cannot hold the placeholder "
                  + own.get(0));
        }
        compared.addAll(ignored.contains(i) ? List.of() : own);
      }
      placeholders.requireUsed(compared);
    }
  }

  /** The table's placeholders, none of them bound. */
  public static Placeholders findPlaceholders(TableData expected) {
    Placeholders.Finder finder = new Placeholders.Finder();
    for (int i = 0; i < expected.columns().size(); i++) {
      placeholdersIn(expected, i).forEach(finder::add);
    }
    return finder.found();
  }

  private static List<Placeholder> placeholdersIn(TableData table, int column) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(table.columns().get(column)::text)
        .filter(Objects::nonNull)
        .map(Placeholder::orText)
        .filter(Placeholder.class::isInstance)
        .map(Placeholder.class::cast)
        .toList();
  }

  /** Refuses a tolerance for a column that has values, but none of these types. */
  public static void requireType(
      TableData expected, String column, String what, CellType... types) {
    Column cells = expected.column(column).settledBy(Set.of());
    boolean fits = cells.type() == CellType.MIXED || List.of(types).contains(cells.type());
    if (!fits
        && IntStream.range(0, expected.rowCount())
            .mapToObj(cells::value)
            .anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          "a tolerance needs "
              + what
              + ", but column "
              + Values.brief(column)
              + " is "
              + cells.type());
    }
  }

  /** Refuses keys that do not tell the expected rows apart. */
  public static void refuseRepeatedKeys(TableData expected, List<String> keys) {
    List<ColumnPair> columns =
        keys.stream()
            .map(key -> ColumnPairs.exact(key, expected.column(key), expected.column(key)))
            .toList();
    for (int[] group : new Rows(columns, expected.rowCount(), 0).groups()) {
      if (group.length > 1) {
        List<String> key =
            columns.stream()
                .map(
                    column ->
                        column.name() + " " + Wording.print(column.expected().apply(group[0])))
                .toList();
        throw new IllegalArgumentException(
            "rows "
                + (group[0] + 1)
                + " and "
                + (group[1] + 1)
                + " of the expected table have the same key: "
                + String.join(", ", key));
      }
    }
  }

  /** Refuses to ignore a column that neither table has. */
  static void refuseIdleIgnores(TableData expected, TableData actual, TableRules rules) {
    for (String name : rules.ignored()) {
      if (!expected.names().contains(name) && !actual.names().contains(name)) {
        List<String> all =
            Stream.concat(expected.names().list().stream(), actual.names().list().stream())
                .distinct()
                .toList();
        throw new IllegalArgumentException("ignoring names " + ColumnNames.noSuchColumn(name, all));
      }
    }
  }
}
