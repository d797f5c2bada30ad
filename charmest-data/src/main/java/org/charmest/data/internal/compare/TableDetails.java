package org.charmest.data.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.data.internal.csv.WrittenText;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** The differences between two tables that lie outside their columns and rows. */
final class TableDetails {

  /** What differs, what was expected and what was found. */
  private final List<List<String>> differences = new ArrayList<>();

  private String title = "metadata";

  /** Compares the tables' names and metadata, and each column's type and metadata. */
  void compareMetadata(
      TableData expected, TableData actual, List<HeaderComparison.Shared> columns) {
    compare("name", expected.name(), actual.name());
    compareEntries("", expected.metadata(), actual.metadata());
    for (HeaderComparison.Shared column : columns) {
      CellType one = expected.columns().get(column.expectedIndex()).type();
      CellType other = actual.columns().get(column.actualIndex()).type();
      if (one != other) {
        differences.add(List.of("type of " + column.name(), one.name(), other.name()));
      }
      compareEntries(
          " of " + column.name(),
          expected.columnMetadata().get(column.expectedIndex()),
          actual.columnMetadata().get(column.actualIndex()));
    }
  }

  /** Compares the lines above the header, the separator and the spelling of the column names. */
  void compareText(
      WrittenText expected, WrittenText actual, List<HeaderComparison.Shared> columns) {
    title = "as written";
    int lines = Math.max(expected.linesAbove().size(), actual.linesAbove().size());
    for (int line = 0; line < lines; line++) {
      String one = printLine(expected.linesAbove(), line);
      String other = printLine(actual.linesAbove(), line);
      boolean inBoth = line < Math.min(expected.linesAbove().size(), actual.linesAbove().size());
      if (!inBoth || !expected.linesAbove().get(line).equals(actual.linesAbove().get(line))) {
        differences.add(List.of("text above the header in line " + (line + 1), one, other));
      }
    }
    boolean bothShowOne =
        expected.separator() != null
            && actual.separator() != null
            && expected.header().size() > 1
            && actual.header().size() > 1;
    if (bothShowOne) {
      compare("separator", expected.separator(), actual.separator());
    }
    for (HeaderComparison.Shared column : columns) {
      compare(
          "name of column " + (column.actualIndex() + 1),
          expected.header().get(column.expectedIndex()),
          actual.header().get(column.actualIndex()));
    }
  }

  private static String printLine(List<String> lines, int line) {
    return line < lines.size() ? Values.brief(lines.get(line)) : "(no line)";
  }

  private void compareEntries(
      String owner, Map<String, Object> expected, Map<String, Object> actual) {
    Set<String> keys = new LinkedHashSet<>(expected.keySet());
    keys.addAll(actual.keySet());
    keys.forEach(key -> compare(Values.brief(key) + owner, expected.get(key), actual.get(key)));
  }

  private void compare(String what, @Nullable Object expected, @Nullable Object actual) {
    Object one = CellValues.comparable(expected);
    Object other = CellValues.comparable(actual);
    if (!CellValues.areEqual(one, other)) {
      differences.add(List.of(what, Wording.print(one), Wording.print(other)));
    }
  }

  /** One clause for each difference. */
  List<String> clauses() {
    return differences.stream()
        .map(line -> "the " + line.get(0) + " was " + line.get(2) + ", not " + line.get(1))
        .toList();
  }

  void addTo(Facts facts) {
    if (!differences.isEmpty()) {
      facts.add(
          new Fact.Grid(
              List.of(title, "expected", "actual"),
              differences.stream().limit(Limits.shown()).toList()));
    }
  }
}
