package org.charmest.data.internal.matcher;

import java.util.Set;
import java.util.function.Function;
import org.charmest.data.internal.compare.AmbiguousReadings;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** Makes a matcher of a {@link TableCheck}. {@code T} is the public {@code Table}. */
public final class TableCheckMatcher<T> extends TypedMatcher<T> {

  private final Function<T, TableData> dataOf;
  private final TableCheck check;

  /** Makes the matcher. */
  public TableCheckMatcher(Class<T> type, Function<T, TableData> dataOf, TableCheck check) {
    super(type);
    this.dataOf = dataOf;
    this.check = check;
  }

  @Override
  protected boolean matchesSafely(T item) {
    TableData table = dataOf.apply(item);
    return readingsOf(table).decide(judgeOf(table)).give();
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    TableData table = dataOf.apply(item);
    if (!readingsOf(table).explain(judgeOf(table), mismatch)) {
      check.describeMismatch(table.settledBy(Set.of()), mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    check.describeTo(description);
  }

  private AmbiguousReadings readingsOf(TableData table) {
    return new AmbiguousReadings(TableData.ambiguities(check.reads(table)));
  }

  private Function<Set<Spelling>, Answer> judgeOf(TableData table) {
    return spellings -> check.judge(table.settledBy(spellings));
  }
}
