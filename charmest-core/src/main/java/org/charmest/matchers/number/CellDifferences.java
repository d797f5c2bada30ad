package org.charmest.matchers.number;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Counts the cells that differ, keeping the first few and the worst. */
final class CellDifferences {

  private record Cell(int row, int column, double expected, double lre) {
    /** A NaN on one side is as wrong as a cell can be. */
    boolean isWorseThan(Cell other) {
      return !Double.isNaN(other.lre) && (Double.isNaN(lre) || lre < other.lre);
    }
  }

  private final Cells actual;
  private final int shown = Limits.shown();
  private final List<Cell> first = new ArrayList<>();
  private @Nullable Cell worst;
  private long count;

  CellDifferences(Cells actual) {
    this.actual = actual;
  }

  void add(int row, int column, double expected) {
    Cell cell =
        new Cell(row, column, expected, LogRelativeError.of(actual.at(row, column), expected));
    count++;
    if (first.size() < shown) {
      first.add(cell);
    }
    if (worst == null || cell.isWorseThan(worst)) {
      worst = cell;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  void describeTo(Description mismatch) {
    if (worst == null) {
      mismatch.appendText("was ").appendValue(actual.value());
      return;
    }
    long total = (long) actual.rowCount() * actual.columnCount();
    mismatch
        .appendText(Counts.of(count) + " of " + Counts.of(total, "cell"))
        .appendText(count == 1 ? " differed: " : " differed; the worst, ")
        .appendText(actual.position(worst.row, worst.column) + (count == 1 ? " was " : ", was "))
        .appendValue(actual.at(worst.row, worst.column))
        .appendText(" instead of ")
        .appendValue(worst.expected);
    Numbers.describeLre(worst.lre, mismatch);
    Facts facts = Facts.of(mismatch);
    if (count > 1) {
      facts.add(
          new Fact.Grid(
              List.of("cell", "expected", "actual", Fact.Measure.LRE),
              first.stream().map(this::gridRow).toList()));
    }
    if (count > first.size()) {
      facts.note("and " + Counts.of(count - first.size(), "more cell"));
    }
  }

  private List<String> gridRow(Cell cell) {
    return List.of(
        actual.position(cell.row, cell.column),
        Double.toString(cell.expected),
        Double.toString(actual.at(cell.row, cell.column)),
        Numbers.threeDecimals(cell.lre));
  }
}
