package org.charmest.data.internal.matcher;

import java.util.List;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;

/** A check of one part of a table. It never meets an ambiguous column that it {@link #reads}. */
public interface TableCheck extends SelfDescribing {

  /** The answer for this table. */
  Answer judge(TableData table);

  /** Says why the answer is not a match. */
  void describeMismatch(TableData table, Description mismatch);

  /** The columns whose values the check may read. */
  default List<Column> reads(TableData table) {
    return List.of();
  }
}
