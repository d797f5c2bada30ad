package org.charmest.data.internal.matcher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches a row by one cell. A row that lacks the column cannot be judged. */
public final class RowCellMatcher extends TypedMatcher<Map<String, ?>> {

  private final String column;
  private final Matcher<?> matcher;

  /** Makes the matcher. */
  public RowCellMatcher(String column, Matcher<?> matcher) {
    super(Map.class);
    this.column = Objects.requireNonNull(column, "column");
    this.matcher = matcher;
  }

  String column() {
    return column;
  }

  @Override
  protected boolean matchesSafely(Map<String, ?> row) {
    Map.Entry<?, ?> cell = cellIn(row);
    return cell == null ? cannotJudge(row) : matcher.matches(CellValues.unwrap(cell.getValue()));
  }

  @Override
  protected void describeMismatchSafely(Map<String, ?> row, Description mismatch) {
    Map.Entry<?, ?> cell = cellIn(row);
    if (cell == null) {
      mismatch.appendText("had " + ColumnNames.noSuchColumn(column, namesIn(row)));
      return;
    }
    mismatch.appendText(column + " ");
    Facts.describeMismatchAt(column, matcher, CellValues.unwrap(cell.getValue()), mismatch);
    Wording.addExpectedUnlessFactsShow(matcher, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a row with " + column + " ").appendDescriptionOf(matcher);
  }

  private Map.@Nullable Entry<?, ?> cellIn(Map<?, ?> row) {
    for (Map.Entry<?, ?> cell : row.entrySet()) {
      if (column.equals(cell.getKey())) {
        return cell;
      }
    }
    int index = new ColumnNames(namesIn(row), true).indexOf(column);
    return index == ColumnNames.ABSENT ? null : List.copyOf(row.entrySet()).get(index);
  }

  private static List<String> namesIn(Map<?, ?> row) {
    return row.keySet().stream().map(String::valueOf).toList();
  }
}
