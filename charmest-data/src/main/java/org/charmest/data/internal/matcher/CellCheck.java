package org.charmest.data.internal.matcher;

import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.print.Counts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Checks one cell. Rows are counted from 1. */
public record CellCheck(int row, String column, Matcher<?> matcher) implements TableCheck {

  /** Refuses a row that no table has. */
  public CellCheck {
    Objects.requireNonNull(column, "column");
    if (row < 1) {
      throw new IllegalArgumentException("rows are numbered from 1: " + row);
    }
  }

  @Override
  public Answer judge(TableData table) {
    String lack = lackIn(table);
    return lack == null
        ? Answer.of(matcher, table.column(column).value(row - 1))
        : Answer.undecided(() -> "the table has " + lack);
  }

  @Override
  public void describeMismatch(TableData table, Description mismatch) {
    String lack = lackIn(table);
    if (lack != null) {
      mismatch.appendText("had " + lack);
      return;
    }
    mismatch.appendText(place() + " ");
    Facts.describeMismatchAt(place(), matcher, table.column(column).value(row - 1), mismatch);
    Wording.addExpectedUnlessFactsShow(matcher, mismatch);
  }

  @Override
  public List<Column> reads(TableData table) {
    return table.names().contains(column) ? List.of(table.column(column)) : List.of();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a table with " + place() + " ").appendDescriptionOf(matcher);
  }

  private String place() {
    return "row " + row + ", column " + column;
  }

  /** What the table has in place of the cell, or null if it has the cell. */
  private @Nullable String lackIn(TableData table) {
    if (!table.names().contains(column)) {
      return ColumnNames.noSuchColumn(column, table.names().list());
    }
    return row > table.rowCount() ? "only " + Counts.of(table.rowCount(), "row") : null;
  }
}
