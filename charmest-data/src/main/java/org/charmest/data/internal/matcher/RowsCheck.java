package org.charmest.data.internal.matcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.data.internal.binding.CellValueMatcher;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.Verdict;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Checks that some row of a table matches, or every row. */
public final class RowsCheck implements TableCheck {

  /** When no row matches, a few reasons show the pattern and more only repeat it. */
  private static final int SAMPLED_ROWS = 3;

  private final boolean every;
  private final Untyped matcher;

  /** The columns that {@code hasCell} names. It checks them itself, but only if there is a row. */
  private final List<String> cellNames = new ArrayList<>();

  /** The columns that {@code hasEntry} names. It would call a mistyped name a mismatch. */
  private final List<String> entryNames = new ArrayList<>();

  /** The matchers that {@code hasEntry} has for the cells of those columns. */
  private final List<CellValueMatcher> entryValues = new ArrayList<>();

  private RowsCheck(boolean every, Matcher<?> matcher) {
    this.every = every;
    this.matcher = Untyped.of(matcher);
    findNames(matcher);
  }

  /** Some row must match. */
  public static TableCheck some(Matcher<?> matcher) {
    return new RowsCheck(false, matcher);
  }

  /** Every row must match. */
  public static TableCheck every(Matcher<?> matcher) {
    return new RowsCheck(true, matcher);
  }

  private void findNames(Matcher<?> part) {
    if (part instanceof RowCellMatcher cell) {
      cellNames.add(cell.column());
      return;
    }
    List<Matcher<?>> inner = MatcherParts.of(part).matchers();
    if (BuiltInKind.of(part) != BuiltInKind.HAS_ENTRY) {
      // The parts of any other matcher may be about something other than the row.
      if (BuiltInKind.of(part) != BuiltInKind.OTHER) {
        inner.forEach(this::findNames);
      }
      return;
    }
    MatcherParts key = MatcherParts.ofEqualTo(inner.get(0));
    boolean onlyAsksForKey = BuiltInKind.of(inner.get(1)) == BuiltInKind.ANYTHING;
    if (key != null && key.value() instanceof String name && !onlyAsksForKey) {
      entryNames.add(name);
      entryValues.add(CellValueMatcher.of(inner.get(1)));
    }
  }

  /** Says which column the matcher names and the table lacks, if there is one. */
  private Optional<String> unknownColumnIn(TableData table) {
    List<String> names = table.names().list();
    if (names.isEmpty() && table.rowCount() == 0) {
      // An empty list of maps or records has no columns to check against.
      return Optional.empty();
    }
    return Stream.concat(
            entryNames.stream().filter(name -> !names.contains(name)),
            cellNames.stream()
                .filter(name -> table.rowCount() == 0 && !table.names().contains(name)))
        .findFirst()
        .map(name -> ColumnNames.noSuchColumn(name, names));
  }

  @Override
  public Answer judge(TableData table) {
    Optional<String> unknown = unknownColumnIn(table);
    if (unknown.isPresent()) {
      return Answer.undecided(() -> "the table has " + unknown.get());
    }
    Answer answer = every ? Answer.ALL_OF_NOTHING : Answer.ANY_OF_NOTHING;
    for (Map<String, @Nullable Object> row : table.rows()) {
      Answer own = judge(row);
      if (every ? own.isMismatch() : own.isMatch()) {
        return own;
      }
      answer = every ? answer.and(own) : answer.or(own);
    }
    return answer;
  }

  private Answer judge(Map<String, @Nullable Object> row) {
    for (int i = 0; i < entryNames.size(); i++) {
      String doubt = entryValues.get(i).doubtAbout(row.get(entryNames.get(i)));
      if (doubt != null) {
        return Answer.undecided(() -> doubt);
      }
    }
    return Answer.of(matcher, row);
  }

  @Override
  public void describeMismatch(TableData table, Description mismatch) {
    Optional<String> unknown = unknownColumnIn(table);
    if (unknown.isPresent()) {
      mismatch.appendText("had " + unknown.get());
      return;
    }
    Facts facts = Facts.of(mismatch);
    List<Map<String, @Nullable Object>> rows = table.rows();
    int limit = every ? Limits.shown() : SAMPLED_ROWS;
    int failures = 0;
    int first = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (!judge(rows.get(row)).passes()) {
        first = failures == 0 ? row : first;
        if (failures++ < limit && facts.wanted()) {
          facts.add(new Fact.At("row " + (row + 1), explain(rows.get(row))));
        }
      }
    }
    if (failures > limit) {
      facts.note("… " + Counts.of(failures - limit, "more row"));
    }
    String ofAll = " of " + Counts.of(rows.size(), "row");
    if (every) {
      mismatch.appendText(Counts.of(failures) + ofAll + " did not match, first row " + (first + 1));
    } else {
      mismatch.appendText(rows.isEmpty() ? "had no rows" : "none" + ofAll + " matched");
    }
    if (!facts.wanted() && failures > 0) {
      mismatch.appendText(every ? ": " : "; in row 1: ");
      matcher.describeMismatch(rows.get(first), mismatch);
    }
  }

  private List<Fact> explain(Map<String, @Nullable Object> row) {
    Verdict verdict = Verdict.of(row, matcher);
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact.Detail("row", Values.brief(row)));
    facts.add(new Fact.Detail("but", verdict.mismatch()));
    facts.addAll(verdict.facts());
    return facts;
  }

  @Override
  public List<Column> reads(TableData table) {
    // The named columns come first, so that a message names one of them.
    return Stream.concat(
            Stream.concat(cellNames.stream(), entryNames.stream())
                .filter(table.names()::contains)
                .map(table::column),
            table.columns().stream())
        .toList();
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a table in which " + (every ? "every" : "some") + " row is ")
        .appendDescriptionOf(matcher);
  }
}
