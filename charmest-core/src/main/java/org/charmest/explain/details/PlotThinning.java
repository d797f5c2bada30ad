package org.charmest.explain.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Min-max decimation, in time and space linear in the number of cells.
 *
 * <p>Each stretch of a series keeps its extremes and its worst pair, and each block of a matrix its
 * worst. Sampling or averaging would hide a single bad cell.
 */
final class PlotThinning {
  static final int WHOLE_SERIES = 2_000;
  static final int STRETCHES = 500;
  static final int BLOCKS_ALONG_A_SIDE = 100;

  private final ComparedNumbers numbers;
  private final double[] lres;
  private final BitSet failing = new BitSet();
  private final BitSet kept = new BitSet();

  private PlotThinning(ComparedNumbers numbers) {
    this.numbers = numbers;
    lres = new double[numbers.size()];
    for (int index = 0; index < lres.length; index++) {
      lres[index] = numbers.lre(index);
      failing.set(index, numbers.fails(index));
    }
  }

  /** The plot, or null where it would show nothing: a single pair, or no failure. */
  static @Nullable NumberPlot plot(ComparedNumbers numbers) {
    PlotThinning thinning = new PlotThinning(numbers);
    return numbers.size() < 2 || thinning.failing.isEmpty() ? null : thinning.toPlot();
  }

  private NumberPlot toPlot() {
    NumberPlot.Blocks grid = numbers.columns() == 0 ? thinSeries() : thinMatrix();
    NumberPlot.Failing failures =
        new NumberPlot.Failing(
            failing.cardinality(),
            failing.nextSetBit(0),
            failing.length() - 1,
            worstIn(0, lres.length));
    if (numbers.columns() == 0) {
      kept.set(failures.first());
      kept.set(failures.last());
    }
    List<NumberPlot.Point> points = new ArrayList<>();
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      points.add(
          new NumberPlot.Point(
              i,
              numbers.label(i),
              numbers.expected(i),
              numbers.actual(i),
              lres[i],
              numbers.tolerance(i),
              failing.get(i)));
    }
    return new NumberPlot(
        numbers.name(), lres.length, grid, numbers.isRelative(), failures, points);
  }

  private NumberPlot.Blocks thinSeries() {
    int length = lres.length <= WHOLE_SERIES ? 1 : partLength(lres.length, STRETCHES);
    for (int from = 0; from < lres.length; from += length) {
      int to = Math.min(lres.length, from + length);
      kept.set(worstIn(from, to));
      keepExtremes(from, to, numbers::expected);
      keepExtremes(from, to, numbers::actual);
      // The largest absolute error need not be the largest relative one.
      keepExtremes(from, to, i -> numbers.actual(i) - numbers.expected(i));
    }
    return new NumberPlot.Blocks(0, 1, length);
  }

  private void keepExtremes(int from, int to, IntToDoubleFunction valueAt) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    int lowestAt = from;
    int highestAt = from;
    for (int i = from; i < to; i++) {
      double value = valueAt.applyAsDouble(i);
      if (Double.isFinite(value) && value < lowest) {
        lowest = value;
        lowestAt = i;
      }
      if (Double.isFinite(value) && value > highest) {
        highest = value;
        highestAt = i;
      }
    }
    kept.set(lowestAt);
    kept.set(highestAt);
  }

  private NumberPlot.Blocks thinMatrix() {
    int columns = numbers.columns();
    int height = partLength(lres.length / columns, BLOCKS_ALONG_A_SIDE);
    int width = partLength(columns, BLOCKS_ALONG_A_SIDE);
    int[] worst = new int[BLOCKS_ALONG_A_SIDE * BLOCKS_ALONG_A_SIDE];
    Arrays.fill(worst, -1);
    for (int i = 0; i < lres.length; i++) {
      int block = i / columns / height * BLOCKS_ALONG_A_SIDE + i % columns / width;
      if (worst[block] < 0 || isWorse(i, worst[block])) {
        worst[block] = i;
      }
    }
    Arrays.stream(worst).filter(index -> index >= 0).forEach(kept::set);
    return new NumberPlot.Blocks(columns, height, width);
  }

  private int worstIn(int from, int to) {
    int worst = from;
    for (int i = from + 1; i < to; i++) {
      worst = isWorse(i, worst) ? i : worst;
    }
    return worst;
  }

  /** A failure is worse than any pass, and a NaN on one side is as wrong as a pair can be. */
  private boolean isWorse(int one, int other) {
    if (failing.get(one) != failing.get(other)) {
      return failing.get(one);
    }
    return !Double.isNaN(lres[other]) && (Double.isNaN(lres[one]) || lres[one] < lres[other]);
  }

  private static int partLength(int length, int parts) {
    return (length - 1) / parts + 1;
  }
}
