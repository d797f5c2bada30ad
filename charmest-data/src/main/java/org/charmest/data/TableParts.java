package org.charmest.data;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.charmest.data.TablePart.Absent;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.NumberAdapter;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Makes the matchers for a table's size, column names and cells. */
final class TableParts {

  /** A matcher for a cell, and what turns the cell's value into the one that it gets. */
  record CellCheck(Matcher<?> matcher, Function<@Nullable Object, @Nullable Object> adapter) {
    static CellCheck matching(Matcher<?> matcher) {
      return new CellCheck(matcher, new NumberAdapter(matcher)::adapt);
    }

    /** Equality as in a comparison of whole tables, so that an enum equals its name. */
    static CellCheck equalTo(@Nullable Object expected) {
      Object comparable = CellValues.comparable(expected);
      return new CellCheck(
          new IsEqual<@Nullable Object>(expected),
          value ->
              CellValues.areEqual(comparable, CellValues.comparable(value)) ? expected : value);
    }
  }

  private TableParts() {}

  static Matcher<Table> rowCount(Matcher<?> matcher) {
    return ofTable("row count", Table::rowCount, matcher);
  }

  static Matcher<Table> columnNames(Matcher<?> matcher) {
    return ofTable("column names", Table::columnNames, matcher);
  }

  static Matcher<Table> columnNames(List<String> names) {
    List<String> folded = names.stream().map(ColumnNames::fold).toList();
    return new CustomTypeSafeMatcher<Table>("a table with column names " + Values.brief(names)) {
      @Override
      protected boolean matchesSafely(Table table) {
        return isNamed(table, folded);
      }

      @Override
      protected void describeMismatchSafely(Table table, Description mismatch) {
        mismatch.appendText("column names were " + Values.brief(table.columnNames()));
      }
    };
  }

  private static boolean isNamed(Table table, List<String> folded) {
    List<String> own = table.columnNames().stream().map(ColumnNames::fold).toList();
    return table.names().ordered()
        ? own.equals(folded)
        : own.size() == folded.size() && folded.containsAll(own);
  }

  static Matcher<Table> cell(int row, String column, CellCheck check) {
    if (row < 1) {
      throw new IllegalArgumentException("rows are numbered from 1: " + row);
    }
    return ofTable(
        "row " + row + ", column " + column,
        table -> {
          if (!table.names().contains(column)) {
            return noSuchColumn(column, table.columnNames());
          }
          return row > table.rowCount()
              ? new Absent("only " + Counts.of(table.rowCount(), "row"))
              : check.adapter().apply(table.column(column).get(row - 1));
        },
        check.matcher());
  }

  static Matcher<Map<String, ?>> cellOfRow(String column, CellCheck check) {
    String folded = ColumnNames.fold(column);
    return new TablePart<Map<String, ?>>(
        Map.class,
        "a row",
        column,
        row -> check.adapter().apply(cellIn(row, column, folded)),
        check.matcher());
  }

  private static @Nullable Object cellIn(Map<?, ?> row, String column, String folded) {
    for (Map.Entry<?, ?> cell : row.entrySet()) {
      if (column.equals(cell.getKey())) {
        return cell.getValue();
      }
    }
    for (Map.Entry<?, ?> cell : row.entrySet()) {
      if (ColumnNames.fold(String.valueOf(cell.getKey())).equals(folded)) {
        return cell.getValue();
      }
    }
    return noSuchColumn(column, row.keySet().stream().map(String::valueOf).toList());
  }

  private static Matcher<Table> ofTable(
      String part, Function<Table, @Nullable Object> reader, Matcher<?> matcher) {
    return new TablePart<>(Table.class, "a table", part, reader, matcher);
  }

  private static Absent noSuchColumn(String column, List<String> names) {
    return new Absent(ColumnNames.noSuchColumn(column, names));
  }
}
