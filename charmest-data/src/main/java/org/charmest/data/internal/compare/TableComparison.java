package org.charmest.data.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.charmest.data.internal.binding.AdaptedMatcher;
import org.charmest.data.internal.binding.CellValueMatcher;
import org.charmest.data.internal.binding.PlaceholderChecks;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.compare.HeaderComparison.Shared;
import org.charmest.data.internal.compare.TableRules.Flag;
import org.charmest.data.internal.csv.WrittenText;
import org.charmest.data.internal.rows.ColumnPair;
import org.charmest.data.internal.rows.OrderedRowPairing;
import org.charmest.data.internal.rows.RowPairs;
import org.charmest.data.internal.rows.RowReport;
import org.charmest.data.internal.rows.RowReport.ChangedCell;
import org.charmest.data.internal.rows.Rows;
import org.charmest.data.internal.rows.UnorderedRowPairing;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.table.TextColumn;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;

/**
 * One comparison of two tables that have no ambiguity left. It decides, and on request explains.
 */
final class TableComparison {

  private final TableData expected;
  private final TableData actual;
  private final TableRules rules;
  private final PlaceholderChecks checks;
  private final HeaderComparison header;
  private final TableDetails details = new TableDetails();
  private final Rows rows;
  private final Rows keys;

  TableComparison(TableData expectedTable, TableData actualTable, TableRules rules) {
    this.rules = rules;
    this.checks =
        new PlaceholderChecks(
            Objects.requireNonNullElse(rules.placeholders(), new Placeholders.Finder().found())
                .wrapped(
                    rules.has(Flag.AS_WRITTEN) ? AdaptedMatcher::ofText : CellValueMatcher::of));
    if (rules.has(Flag.METADATA)) {
      details.compareMetadata(
          expectedTable,
          actualTable,
          new HeaderComparison(expectedTable.names(), actualTable.names(), rules).shared());
    }
    WrittenText expectedText = rules.has(Flag.AS_WRITTEN) ? expectedTable.text() : null;
    WrittenText actualText = rules.has(Flag.AS_WRITTEN) ? actualTable.text() : null;
    this.expected = expectedText == null ? expectedTable : tableOf(expectedText, expectedTable);
    this.actual = actualText == null ? actualTable : tableOf(actualText, actualTable);
    this.header = new HeaderComparison(expected.names(), actual.names(), rules);
    List<ColumnPair> columns = new ArrayList<>(header.shared().stream().map(this::pair).toList());
    List<ColumnPair> keyColumns =
        rules.keys().stream()
            .flatMap(key -> columns.stream().filter(column -> column.name().equals(key)))
            .toList();
    if (expectedText != null && actualText != null) {
      details.compareText(expectedText, actualText, header.shared());
      if (!expectedText.shortRows().isEmpty() || !actualText.shortRows().isEmpty()) {
        columns.add(ColumnPairs.fieldCounts(expectedText, actualText));
      }
    }
    this.rows = new Rows(columns, expected.rowCount(), actual.rowCount());
    this.keys = new Rows(keyColumns, expected.rowCount(), actual.rowCount());
  }

  private static TableData tableOf(WrittenText text, TableData read) {
    List<String> names = new ArrayList<>();
    for (String field : text.header()) {
      names.add(field.isBlank() ? "column " + (names.size() + 1) : CellValues.tidy(field.strip()));
    }
    return TableData.of(
        new ColumnNames(names, read.names().ordered()),
        text.columns().stream().<Column>map(TextColumn::asWritten).toList(),
        text.rowCount());
  }

  private ColumnPair pair(Shared column) {
    Column one = expected.columns().get(column.expectedIndex());
    Column other = actual.columns().get(column.actualIndex());
    ColumnPair plain =
        ColumnPairs.within(rules.toleranceOf(column.name()), column.name(), one, other);
    return rules.placeholders() == null
        ? plain
        : ColumnPairs.withPlaceholders(
            plain,
            one,
            expected.rowCount(),
            (placeholder, row) -> checks.accepts(placeholder, other.value(row)));
  }

  Answer decide() {
    Answer answer = checks.decide(this::agrees);
    if (answer.passes() && AssertionState.wantsLre() && rules.hasTolerance()) {
      pairRows().lowestLre().ifPresent(AssertionState::passedWithLre);
    }
    return answer;
  }

  private boolean agrees() {
    if (!header.clauses().isEmpty()
        || !details.clauses().isEmpty()
        || expected.rowCount() != actual.rowCount()) {
      return false;
    }
    if (!rules.keys().isEmpty()) {
      return RowPairs.byKey(rows, keys).allAgree();
    }
    return rows.sameInOrder()
        || (rules.has(Flag.ANY_ROW_ORDER) && UnorderedRowPairing.pairsAll(rows));
  }

  void explain(Description mismatch) {
    Facts facts = Facts.of(mismatch);
    List<String> clauses = new ArrayList<>(header.clauses());
    clauses.addAll(details.clauses());
    header.addTo(facts);
    details.addTo(facts);
    if (facts.wanted() && header.shared().isEmpty()) {
      ReadingHints.aboutHeaders(expected, actual).forEach(facts::hint);
    }
    if (!facts.wanted() && !header.clauses().isEmpty()) {
      clauses.set(
          0,
          clauses.get(0)
              + ": the columns were "
              + Values.brief(actual.names().list())
              + ", not "
              + Values.brief(expected.names().list()));
    }
    long count = clauses.size();
    boolean comparable = !header.shared().isEmpty() && keys.columns().size() == rules.keys().size();
    if (comparable) {
      RowReport report = new RowReport(pairRows(), keys.columns());
      if (report.size() > 0) {
        clauses.add(
            report.first(facts.wanted()) + (facts.wanted() ? "" : expectationOfFirst(report)));
        count += report.size();
        report.addTo(facts);
        addCauses(report, facts);
      }
    }
    mismatch.appendText(clauses.isEmpty() ? "was a " + actual : clauses.get(0));
    mismatch.appendText(Wording.andMore(count));
  }

  private String expectationOfFirst(RowReport report) {
    return report.shownCells().stream()
        .limit(1)
        .filter(cell -> report.first(true).startsWith(cell.place()))
        .map(
            cell ->
                cell.expected() instanceof Placeholder placeholder
                    ? "; expected " + checks.matcherOf(placeholder)
                    : "")
        .findFirst()
        .orElse("");
  }

  private RowPairs pairRows() {
    if (!rules.keys().isEmpty()) {
      return RowPairs.byKey(rows, keys);
    }
    return rules.has(Flag.ANY_ROW_ORDER) && !rows.sameInOrder()
        ? UnorderedRowPairing.withSimilarLeftovers(rows)
        : OrderedRowPairing.pair(rows);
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
    Set<String> hints = new LinkedHashSet<>();
    for (ChangedCell cell : report.shownCells()) {
      header.shared(cell.column()).ifPresent(column -> addCause(cell, column, facts, hints));
    }
    hints.forEach(facts::hint);
    report.shownCells().stream()
        .filter(cell -> Wording.needCloserLook(cell.expected(), cell.actual()))
        .map(cell -> new Fact.At(cell.place(), Differences.between(cell.expected(), cell.actual())))
        .filter(closerLook -> !closerLook.facts().isEmpty())
        .findFirst()
        .ifPresent(facts::add);
  }

  private void addCause(ChangedCell cell, Shared column, Facts facts, Set<String> hints) {
    Column other = actual.columns().get(column.actualIndex());
    if (cell.expected() instanceof Placeholder placeholder) {
      facts.part(cell.place(), checks.matcherOf(placeholder), other.value(cell.actualRow()));
    } else if (rules.placeholders() == null
        && cell.expected() instanceof String text
        && Placeholder.orText(text) instanceof Placeholder unbound) {
      hints.add(
          unbound
              + " is plain text until you add .where("
              + Values.brief(unbound.name())
              + ", matcher)");
    } else {
      new ReadingHints(expected.columns().get(column.expectedIndex()), other)
          .about(cell)
          .forEach(hints::add);
    }
  }
}
