package org.charmest.data.internal.matcher;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;

/** Checks that a table has just these columns, in this order if its own order counts. */
public record ColumnNamesCheck(List<String> names) implements TableCheck {

  @Override
  public Answer judge(TableData table) {
    int[] partners = new ColumnNames(names, true).partnersIn(table.names());
    IntPredicate inPlace =
        i -> table.names().ordered() ? partners[i] == i : partners[i] != ColumnNames.ABSENT;
    return Answer.of(
        partners.length == table.columns().size()
            && IntStream.range(0, partners.length).allMatch(inPlace));
  }

  @Override
  public void describeMismatch(TableData table, Description mismatch) {
    mismatch.appendText("column names were " + Values.brief(table.names().list()));
    mismatch.appendText(Facts.of(mismatch).wanted() ? "" : ", not " + Values.brief(names));
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a table with column names " + Values.brief(names));
  }
}
