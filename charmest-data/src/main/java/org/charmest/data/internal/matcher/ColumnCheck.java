package org.charmest.data.internal.matcher;

import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.binding.CellValueMatcher;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Checks the list of one column's values. */
public final class ColumnCheck implements TableCheck {

  private final String column;
  private final Matcher<?> matcher;

  /** Makes the check. */
  public ColumnCheck(String column, Matcher<?> matcher) {
    this.column = Objects.requireNonNull(column, "column");
    this.matcher = CellValueMatcher.ofColumn(Objects.requireNonNull(matcher, "values"));
  }

  @Override
  public Answer judge(TableData table) {
    return table.names().contains(column)
        ? Answer.of(matcher, table.values(column))
        : Answer.undecided(() -> "the table has " + noSuchColumn(table));
  }

  @Override
  public void describeMismatch(TableData table, Description mismatch) {
    if (!table.names().contains(column)) {
      mismatch.appendText("had " + noSuchColumn(table));
      return;
    }
    mismatch.appendText("in column " + column + ": ");
    matcher.describeMismatch(table.values(column), mismatch);
    Wording.addExpectedUnlessFactsShow(matcher, mismatch);
    Facts.of(mismatch).note("a column is a list, so its item [0] is row 1");
  }

  @Override
  public List<Column> reads(TableData table) {
    return table.names().contains(column) ? List.of(table.column(column)) : List.of();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a table with column " + column + ": ").appendDescriptionOf(matcher);
  }

  private String noSuchColumn(TableData table) {
    return ColumnNames.noSuchColumn(column, table.names().list());
  }
}
