package org.charmest.data.internal.rows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.charmest.explain.details.ComparedNumbers;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Escapes;

/** The paired numbers of one column, for the plot on the browser page. */
final class ColumnPlot implements ComparedNumbers {

  private final RowPairs pairs;
  private final ColumnPair column;
  private final IntFunction<String> labelOfActualRow;

  /** The expected rows in which both cells are numbers. */
  private final int[] rows;

  private ColumnPlot(RowPairs pairs, ColumnPair column, IntFunction<String> labelOfActualRow) {
    this.pairs = pairs;
    this.column = column;
    this.labelOfActualRow = labelOfActualRow;
    this.rows =
        IntStream.range(0, pairs.rows().expectedCount())
            .filter(
                row ->
                    pairs.partnerOf(row) != RowPairs.NONE
                        && column.expected().apply(row) instanceof Number
                        && column.actual().apply(pairs.partnerOf(row)) instanceof Number)
            .toArray();
  }

  /** A plot for each column in which a number differs. */
  static List<ComparedNumbers> allOf(RowPairs pairs, IntFunction<String> labelOfActualRow) {
    return pairs.rows().columns().stream()
        .<ComparedNumbers>map(column -> new ColumnPlot(pairs, column, labelOfActualRow))
        .filter(plot -> IntStream.range(0, plot.size()).anyMatch(plot::fails))
        .toList();
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public double expected(int index) {
    return expectedNumber(index).doubleValue();
  }

  @Override
  public double actual(int index) {
    return actualNumber(index).doubleValue();
  }

  @Override
  public boolean fails(int index) {
    return !column.same(rows[index], pairs.partnerOf(rows[index]));
  }

  @Override
  public double tolerance(int index) {
    BigDecimal share = column.tolerance().relative();
    if (share != null && isRelative()) {
      return share.doubleValue();
    }
    return expectedNumber(index) instanceof BigDecimal number
        ? column.tolerance().reach(number)
        : 0;
  }

  @Override
  public boolean isRelative() {
    return column.tolerance().relative() != null && column.tolerance().absolute() == null;
  }

  @Override
  public double lre(int index) {
    return expectedNumber(index) instanceof BigDecimal one
            && actualNumber(index) instanceof BigDecimal other
        ? LogRelativeError.of(other, one)
        : ComparedNumbers.super.lre(index);
  }

  @Override
  public String name() {
    return Escapes.visible(column.name());
  }

  @Override
  public String label(int index) {
    return labelOfActualRow.apply(pairs.partnerOf(rows[index]));
  }

  private Number expectedNumber(int index) {
    return (Number) Objects.requireNonNull(column.expected().apply(rows[index]));
  }

  private Number actualNumber(int index) {
    return (Number) Objects.requireNonNull(column.actual().apply(pairs.partnerOf(rows[index])));
  }
}
