package org.charmest.matchers.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.details.ComparedNumbers;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;

/** Counts the cells that differ, and keeps the worst few in a heap. */
final class CellDifferences {

  private record Cell(int row, int column, double expected, double lre) {}

  /** A NaN on one side is as wrong as a cell can be. Equally bad cells stay in their order. */
  private static final Comparator<Cell> WORST_FIRST =
      Comparator.comparing((Cell cell) -> !Double.isNaN(cell.lre))
          .thenComparingDouble(Cell::lre)
          .thenComparingInt(Cell::row)
          .thenComparingInt(Cell::column);

  private final NumberGrid actual;
  private final int shown = Limits.shown();
  private final PriorityQueue<Cell> kept = new PriorityQueue<>(WORST_FIRST.reversed());
  private long count;

  CellDifferences(NumberGrid actual) {
    this.actual = actual;
  }

  void add(int row, int column, double expected) {
    Cell cell =
        new Cell(row, column, expected, LogRelativeError.of(actual.at(row, column), expected));
    count++;
    if (kept.size() < shown) {
      kept.add(cell);
    } else if (WORST_FIRST.compare(cell, kept.element()) < 0) {
      kept.remove();
      kept.add(cell);
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  void describeTo(Description mismatch, ComparedNumbers all) {
    if (isEmpty()) {
      mismatch.appendText("was ").appendValue(actual.value());
      return;
    }
    List<Cell> cells = new ArrayList<>(kept);
    cells.sort(WORST_FIRST);
    Cell worst = cells.get(0);
    long total = (long) actual.rowCount() * actual.columnCount();
    mismatch
        .appendText(Counts.of(count) + " of " + Counts.of(total, "cell"))
        .appendText(count == 1 ? " differed: " : " differed; the worst, ")
        .appendText(actual.position(worst.row, worst.column) + (count == 1 ? " was " : ", was "))
        .appendValue(actual.at(worst.row, worst.column))
        .appendText(" instead of ")
        .appendValue(worst.expected);
    Facts facts = Facts.of(mismatch);
    if (!facts.wanted()) {
      ExactNumbers.describeLre(worst.lre, mismatch);
      return;
    }
    Fact plotted = new Fact.Measure(Fact.Measure.LRE, worst.lre);
    facts.add(plotted);
    if (count > 1) {
      List<List<String>> rows = new ArrayList<>();
      cells.forEach(cell -> rows.add(gridRow(cell)));
      plotted = new Fact.Grid(List.of("cell", "expected", "actual", Fact.Measure.LRE), rows);
      facts.add(plotted);
    }
    DetailRecorder.attachNumbers(plotted, () -> List.of(all));
    if (count > cells.size()) {
      facts.note("and " + Counts.of(count - cells.size(), "more cell"));
    }
  }

  private List<String> gridRow(Cell cell) {
    return List.of(
        actual.position(cell.row, cell.column),
        Double.toString(cell.expected),
        Double.toString(actual.at(cell.row, cell.column)),
        ExactNumbers.threeDecimals(cell.lre));
  }
}
