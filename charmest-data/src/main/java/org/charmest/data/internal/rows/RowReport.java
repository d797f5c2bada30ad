package org.charmest.data.internal.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** The differences between paired rows: the first few as a grid, and all of them as counts. */
public final class RowReport {

  private static final int PRINTED_ROW_LENGTH = 50;

  /** A cell that differs, with its values in their comparable form. Rows count from 0. */
  public record ChangedCell(
      String place,
      String column,
      int actualRow,
      @Nullable Object expected,
      @Nullable Object actual) {}

  /** Why a row has no partner. */
  private enum Lone {
    MISSING("(missing row)", " was missing"),
    UNEXPECTED("(unexpected row)", " was unexpected"),
    REPEATED("(duplicate key)", " had a duplicate key");

    final String label;
    final String clause;

    Lone(String label, String clause) {
      this.label = label;
      this.clause = clause;
    }
  }

  private final RowPairs pairs;
  private final Rows rows;
  private final List<ColumnPair> keys;
  private final int limit = Limits.shown();
  private final List<List<String>> grid = new ArrayList<>();
  private final List<ChangedCell> shownCells = new ArrayList<>();
  private String first = "";
  private String firstWithValues = "";
  private long differences;
  private int missing;
  private int unexpected;
  private int changed;

  /** Finds the differences. Rows are named by the key columns if there are any, else by number. */
  public RowReport(RowPairs pairs, List<ColumnPair> keys) {
    this.pairs = pairs;
    this.rows = pairs.rows();
    this.keys = keys;
    int nextActual = 0;
    for (int row = 0; row < rows.expectedCount(); row++) {
      int partner = pairs.partnerOf(row);
      if (partner == RowPairs.NONE) {
        missing++;
        addRow(row, Lone.MISSING);
      } else {
        nextActual = addUnexpected(nextActual, partner);
        addCells(row, partner);
      }
    }
    addUnexpected(nextActual, rows.actualCount());
  }

  /** Whether the tables would agree if the order of their rows did not count. */
  public static boolean onlyOrderDiffers(Rows rows) {
    if (rows.expectedCount() != rows.actualCount()) {
      return false;
    }
    long[] hashes = rows.hashes();
    long balance = 0;
    for (int row = 0; row < rows.expectedCount(); row++) {
      balance += hashes[row] - hashes[rows.expectedCount() + row];
    }
    if (balance != 0) {
      return false;
    }
    RowPairs pairs = UnorderedRowPairing.agreeing(rows);
    return IntStream.range(0, rows.actualCount()).allMatch(pairs::isPaired);
  }

  private int addUnexpected(int from, int to) {
    for (int row = from; row < to; row++) {
      if (!pairs.isPaired(row)) {
        unexpected++;
        addRow(rows.expectedCount() + row, pairs.repeatsKey(row) ? Lone.REPEATED : Lone.UNEXPECTED);
      }
    }
    return Math.max(from, to);
  }

  private void addRow(int eitherRow, Lone kind) {
    if (differences++ >= limit) {
      return;
    }
    String cells = join(rows.columns(), column -> Wording.print(rows.cell(column, eitherRow)));
    String printed = Values.abridged(cells, PRINTED_ROW_LENGTH);
    boolean isExpected = eitherRow < rows.expectedCount();
    grid.add(
        List.of(
            label(eitherRow),
            kind.label,
            isExpected ? printed : "",
            isExpected ? "" : printed,
            ""));
    if (first.isEmpty()) {
      first = (isExpected && keys.isEmpty() ? "expected " : "") + place(eitherRow) + kind.clause;
      firstWithValues = first + ": " + Values.abridged(cells, 4 * PRINTED_ROW_LENGTH);
    }
  }

  private void addCells(int expectedRow, int actualRow) {
    long before = differences;
    for (ColumnPair column : rows.columns()) {
      if (!column.same(expectedRow, actualRow) && differences++ < limit) {
        addCell(column, expectedRow, rows.expectedCount() + actualRow);
      }
    }
    changed += differences > before ? 1 : 0;
  }

  private void addCell(ColumnPair column, int expectedRow, int eitherRow) {
    Object expected = rows.cell(column, expectedRow);
    Object actual = rows.cell(column, eitherRow);
    String printedExpected = Wording.print(expected);
    String printedActual = Wording.print(actual);
    if (printedExpected.equals(printedActual) && !(expected instanceof String)) {
      printedExpected += " (" + Values.typeName(expected) + ")";
      printedActual += " (" + Values.typeName(actual) + ")";
    }
    String lre =
        expected instanceof BigDecimal e && actual instanceof BigDecimal a
            ? String.format(Locale.ROOT, "%.3f", LogRelativeError.of(a, e))
            : "";
    String name = Escapes.visible(column.name());
    grid.add(List.of(label(eitherRow), name, printedExpected, printedActual, lre));
    String place = place(eitherRow) + ", column " + name;
    shownCells.add(
        new ChangedCell(place, column.name(), eitherRow - rows.expectedCount(), expected, actual));
    if (first.isEmpty()) {
      first = place + " was " + printedActual + ", not " + printedExpected;
      firstWithValues =
          expected instanceof String one && actual instanceof String other
              ? place + " " + Wording.wasNot(one, other)
              : first;
    }
  }

  private String place(int eitherRow) {
    return (keys.isEmpty() ? "row " : "the row with " + keyTitle() + " ") + label(eitherRow);
  }

  private String label(int eitherRow) {
    if (keys.isEmpty()) {
      return Integer.toString(
          1 + (eitherRow < rows.expectedCount() ? eitherRow : eitherRow - rows.expectedCount()));
    }
    return join(keys, key -> Wording.print(rows.cell(key, eitherRow)));
  }

  private String keyTitle() {
    return join(keys, key -> Escapes.visible(key.name()));
  }

  private static String join(List<ColumnPair> columns, Function<ColumnPair, String> printer) {
    return columns.stream().map(printer).collect(Collectors.joining(", "));
  }

  /** How many cells and whole rows differ. */
  public long size() {
    return differences;
  }

  /** The first difference, as a clause. Where no grid will show the values, it has them all. */
  public String first(boolean withGrid) {
    return withGrid ? first : firstWithValues;
  }

  /** The changed cells that the grid shows. */
  public List<ChangedCell> shownCells() {
    return shownCells;
  }

  /** Adds the grid and the counts. */
  public void addTo(Facts facts) {
    List<String> header =
        List.of(
            keys.isEmpty() ? "row" : keyTitle(), "column", "expected", "actual", Fact.Measure.LRE);
    int width = header.size() - (grid.stream().allMatch(line -> line.get(4).isEmpty()) ? 1 : 0);
    Fact shown =
        new Fact.Grid(
            header.subList(0, width), grid.stream().map(line -> line.subList(0, width)).toList());
    facts.add(shown);
    DetailRecorder.attachNumbers(
        shown, () -> ColumnPlot.allOf(pairs, row -> label(rows.expectedCount() + row)));
    if (differences > grid.size()) {
      facts.note("… " + Counts.of(differences - grid.size(), "more difference"));
    }
    facts.note(
        "rows: "
            + Counts.of(missing)
            + " missing, "
            + Counts.of(unexpected)
            + " unexpected, "
            + Counts.of(changed)
            + " changed, "
            + Counts.of(rows.expectedCount() - missing - changed)
            + " equal");
  }
}
