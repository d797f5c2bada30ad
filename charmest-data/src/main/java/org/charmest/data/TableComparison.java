package org.charmest.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.data.TableRules.Flag;
import org.charmest.data.internal.rows.AnyOrder;
import org.charmest.data.internal.rows.ColumnPair;
import org.charmest.data.internal.rows.InOrder;
import org.charmest.data.internal.rows.RowPairs;
import org.charmest.data.internal.rows.RowReport;
import org.charmest.data.internal.rows.Rows;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.diff.SequenceDiff;
import org.charmest.internal.scope.Scope;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** One comparison of two tables: it decides, and on request explains. */
final class TableComparison {

  private final Table expected;
  private final Table actual;
  private final TableRules rules;
  private final HeaderComparison header;
  private final Rows rows;
  private final Rows keys;

  TableComparison(Table expected, Table actual, TableRules rules) {
    this.expected = expected;
    this.actual = actual;
    this.rules = rules;
    refuseIdleIgnores();
    this.header = new HeaderComparison(expected, actual, rules);
    this.rows = rowsThrough(header.shared());
    this.keys = rowsThrough(header.shared().containsAll(rules.keys()) ? rules.keys() : List.of());
  }

  static ColumnPair pair(String name, Table expected, Table actual, @Nullable Tolerance tolerance) {
    Cells one = expected.cells(name);
    Cells other = actual.cells(name);
    SequenceDiff.Same spelledAlike =
        one instanceof SpelledCells file && other instanceof SpelledCells otherFile
            ? file.spelledAlike(otherFile)
            : (expectedRow, actualRow) -> false;
    return new ColumnPair(name, one.against(other), other.against(one), spelledAlike, tolerance);
  }

  private Rows rowsThrough(List<String> columns) {
    return new Rows(
        columns.stream()
            .map(name -> pair(name, expected, actual, rules.toleranceOf(name)))
            .toList(),
        expected.rowCount(),
        actual.rowCount());
  }

  private void refuseIdleIgnores() {
    for (String name : rules.ignored()) {
      if (!expected.names().contains(name) && !actual.names().contains(name)) {
        List<String> all =
            Stream.concat(expected.columnNames().stream(), actual.columnNames().stream())
                .distinct()
                .toList();
        throw new IllegalArgumentException("ignoring names " + ColumnNames.noSuchColumn(name, all));
      }
    }
  }

  boolean agrees() {
    boolean agrees = decide();
    if (agrees && Scope.wantsLre() && rules.hasTolerance()) {
      pairRows().lowestLre().ifPresent(Scope::passedWithLre);
    }
    return agrees;
  }

  private boolean decide() {
    if (!header.agrees() || expected.rowCount() != actual.rowCount()) {
      return false;
    }
    if (!rules.keys().isEmpty()) {
      return RowPairs.byKey(rows, keys).allAgree();
    }
    return rows.sameInOrder() || (rules.has(Flag.ANY_ROW_ORDER) && new AnyOrder(rows).decide());
  }

  void explain(Description mismatch) {
    Facts facts = Facts.of(mismatch);
    List<String> clauses = new ArrayList<>(header.clauses());
    header.addTo(facts);
    if (facts.wanted() && header.shared().isEmpty()) {
      new ReadingHints(expected, actual).aboutHeaders().forEach(facts::hint);
    }
    long count = clauses.size();
    boolean comparable = !rows.columns().isEmpty() && keys.columns().size() == rules.keys().size();
    if (comparable) {
      RowReport report = new RowReport(pairRows(), keys.columns());
      if (report.size() > 0) {
        clauses.add(report.first());
        count += report.size();
        report.addTo(facts);
        addCauses(report, facts);
      }
    }
    mismatch.appendText(clauses.isEmpty() ? "was a " + actual : clauses.get(0));
    mismatch.appendText(Wording.andMore(count));
  }

  private RowPairs pairRows() {
    if (!rules.keys().isEmpty()) {
      return RowPairs.byKey(rows, keys);
    }
    return rules.has(Flag.ANY_ROW_ORDER) && !rows.sameInOrder()
        ? new AnyOrder(rows).withSimilarLeftovers()
        : InOrder.pair(rows);
  }

  private void addCauses(RowReport report, Facts facts) {
    if (!facts.wanted()) {
      return;
    }
    boolean ordered = rules.keys().isEmpty() && !rules.has(Flag.ANY_ROW_ORDER);
    if (ordered && RowReport.onlyOrderDiffers(rows)) {
      facts.hint("same rows, different order; ignoringOrder() allows that");
      return;
    }
    report.shownCells().stream()
        .flatMap(new ReadingHints(expected, actual)::about)
        .distinct()
        .forEach(facts::hint);
    report.shownCells().stream()
        .filter(cell -> Wording.needCloserLook(cell.expected(), cell.actual()))
        .map(cell -> new Fact.At(cell.place(), Differences.between(cell.expected(), cell.actual())))
        .filter(closerLook -> !closerLook.facts().isEmpty())
        .findFirst()
        .ifPresent(facts::add);
  }
}
