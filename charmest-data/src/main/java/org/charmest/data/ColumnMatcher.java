package org.charmest.data;

import java.util.List;
import org.charmest.data.internal.value.NumberAdapter;
import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches a table by the list of one column's values. */
final class ColumnMatcher extends TypeSafeMatcher<Table> {
  private final String column;
  private final Matcher<?> matcher;
  private final NumberAdapter numbers;

  ColumnMatcher(String column, Matcher<?> matcher) {
    super(Table.class);
    this.column = column;
    this.matcher = matcher;
    this.numbers = new NumberAdapter(matcher);
  }

  @Override
  protected boolean matchesSafely(Table table) {
    return table.names().contains(column) && matcher.matches(valuesIn(table));
  }

  @Override
  protected void describeMismatchSafely(Table table, Description mismatch) {
    if (!table.names().contains(column)) {
      mismatch.appendText("had " + ColumnNames.noSuchColumn(column, table.columnNames()));
      return;
    }
    mismatch.appendText("in column " + column + ": ");
    matcher.describeMismatch(valuesIn(table), mismatch);
    Facts.of(mismatch).note("a column is a list, so its item [0] is row 1");
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a table with column " + column + ": ").appendDescriptionOf(matcher);
  }

  private List<@Nullable Object> valuesIn(Table table) {
    return numbers.adaptAll(table.column(column));
  }
}
