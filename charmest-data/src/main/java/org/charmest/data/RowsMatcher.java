package org.charmest.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.Verdict;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches a table in which some row matches, or every row. */
final class RowsMatcher extends TypeSafeMatcher<Table> {

  /** When no row matches, a few reasons show the pattern and more only repeat it. */
  private static final int SAMPLED_ROWS = 3;

  private final boolean every;
  private final Matcher<? super Map<String, @Nullable Object>> matcher;

  private RowsMatcher(boolean every, Matcher<? super Map<String, @Nullable Object>> matcher) {
    super(Table.class);
    this.every = every;
    this.matcher = Objects.requireNonNull(matcher, "matcher");
  }

  static RowsMatcher some(Matcher<? super Map<String, @Nullable Object>> matcher) {
    return new RowsMatcher(false, matcher);
  }

  static RowsMatcher every(Matcher<? super Map<String, @Nullable Object>> matcher) {
    return new RowsMatcher(true, matcher);
  }

  @Override
  protected boolean matchesSafely(Table table) {
    return every
        ? table.rows().stream().allMatch(matcher::matches)
        : table.rows().stream().anyMatch(matcher::matches);
  }

  @Override
  protected void describeMismatchSafely(Table table, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    List<Map<String, @Nullable Object>> rows = table.rows();
    int limit = every ? Limits.shown() : SAMPLED_ROWS;
    int failures = 0;
    int first = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (!matcher.matches(rows.get(row))) {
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
  public void describeTo(Description description) {
    description
        .appendText("a table in which " + (every ? "every" : "some") + " row is ")
        .appendDescriptionOf(matcher);
  }
}
