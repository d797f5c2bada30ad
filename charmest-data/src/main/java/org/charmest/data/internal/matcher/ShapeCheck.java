package org.charmest.data.internal.matcher;

import java.util.function.Function;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Checks a table's row count or its column names. */
public record ShapeCheck(String part, Function<TableData, Object> reader, Matcher<?> matcher)
    implements TableCheck {

  /** Checks the number of rows. */
  public static TableCheck rowCount(Matcher<?> matcher) {
    return new ShapeCheck("row count", TableData::rowCount, matcher);
  }

  /** Checks the list of column names. */
  public static TableCheck columnNames(Matcher<?> matcher) {
    return new ShapeCheck("column names", table -> table.names().list(), matcher);
  }

  @Override
  public Answer judge(TableData table) {
    return Answer.of(matcher, reader.apply(table));
  }

  @Override
  public void describeMismatch(TableData table, Description mismatch) {
    mismatch.appendText(part + " ");
    Facts.describeMismatchAt(part, matcher, reader.apply(table), mismatch);
    Wording.addExpectedUnlessFactsShow(matcher, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a table with " + part + " ").appendDescriptionOf(matcher);
  }
}
