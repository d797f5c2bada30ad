package org.charmest.data;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.charmest.data.TablePart.Absent;
import org.charmest.data.internal.value.NumberAdapter;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Makes the matchers for a table's size, column names, columns and cells. */
final class TableParts {

  private TableParts() {}

  static Matcher<Table> rowCount(Matcher<?> matcher) {
    return ofTable("row count", Table::rowCount, matcher);
  }

  static Matcher<Table> columnNames(Matcher<?> matcher) {
    return ofTable("column names", Table::columnNames, matcher);
  }

  static Matcher<Table> columnNames(List<String> names) {
    List<String> folded = names.stream().map(ColumnNames::fold).toList();
    return columnNames(
        new TypeSafeMatcher<List<String>>(List.class) {
          @Override
          protected boolean matchesSafely(List<String> actual) {
            return actual.stream().map(ColumnNames::fold).toList().equals(folded);
          }

          @Override
          protected void describeMismatchSafely(List<String> actual, Description mismatch) {
            mismatch.appendText("were " + Values.brief(actual));
          }

          @Override
          public void describeTo(Description description) {
            description.appendText(Values.brief(names));
          }
        });
  }

  static Matcher<Table> column(String column, Matcher<?> matcher) {
    NumberAdapter numbers = new NumberAdapter(matcher);
    return ofTable(
        "column " + column,
        table ->
            table.names().contains(column)
                ? numbers.adaptAll(table.column(column))
                : noSuchColumn(column, table.columnNames()),
        matcher);
  }

  static Matcher<Table> cell(int row, String column, Matcher<?> matcher) {
    if (row < 1) {
      throw new IllegalArgumentException("rows are numbered from 1: " + row);
    }
    NumberAdapter numbers = new NumberAdapter(matcher);
    return ofTable(
        "row " + row + ", column " + column,
        table -> {
          if (!table.names().contains(column)) {
            return noSuchColumn(column, table.columnNames());
          }
          return row > table.rowCount()
              ? new Absent("only " + Counts.of(table.rowCount(), "row"))
              : numbers.adapt(table.column(column).get(row - 1));
        },
        matcher);
  }

  static Matcher<Map<String, ?>> cellOfRow(String column, Matcher<?> matcher) {
    NumberAdapter numbers = new NumberAdapter(matcher);
    String folded = ColumnNames.fold(column);
    return new TablePart<Map<String, ?>>(
        Map.class, "a row", column, row -> numbers.adapt(cellIn(row, column, folded)), matcher);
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
