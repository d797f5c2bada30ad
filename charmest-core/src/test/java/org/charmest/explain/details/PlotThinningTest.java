package org.charmest.explain.details;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotThinningTest {

  private record Pairs(double[] wanted, double[] found, int columns) implements ComparedNumbers {
    @Override
    public int size() {
      return wanted.length;
    }

    @Override
    public double expected(int index) {
      return wanted[index];
    }

    @Override
    public double actual(int index) {
      return found[index];
    }

    // An absolute tolerance, so a cell that passes can have a lower LRE than one that fails.
    @Override
    public boolean fails(int index) {
      return !(Math.abs(wanted[index] - found[index]) < 0.01);
    }
  }

  private static Pairs noisy(Random random, int size, int columns) {
    double[] wanted = random.doubles(size, -5, 5).toArray();
    double[] found = wanted.clone();
    for (int i = 0; i < size; i++) {
      found[i] += random.nextDouble() / 200;
    }
    for (int spikes = 1 + random.nextInt(30); spikes > 0; spikes--) {
      found[random.nextInt(size)] += random.nextInt(40) == 0 ? Double.NaN : 1 + random.nextDouble();
    }
    return new Pairs(wanted, found, columns);
  }

  @Test
  void keepsTheWorstAndHidesNoFailure() {
    Random random = new Random(20);
    for (int round = 0; round < 60; round++) {
      int columns = round % 2 == 0 ? 0 : 1 + random.nextInt(230);
      int size = columns == 0 ? 2 + random.nextInt(9_000) : columns * (2 + random.nextInt(230));
      Pairs pairs = noisy(random, size, columns);
      int[] failing = IntStream.range(0, size).filter(pairs::fails).toArray();
      int worst =
          IntStream.of(failing)
              .boxed()
              .min(
                  Comparator.comparing(
                      i -> Double.isNaN(pairs.lre(i)) ? Double.NEGATIVE_INFINITY : pairs.lre(i)))
              .orElseThrow();

      NumberPlot plot = PlotThinning.plot(pairs);

      assertEquals(
          new NumberPlot.Failing(failing.length, failing[0], failing[failing.length - 1], worst),
          plot.failures());
      assertTrue(plot.points().stream().anyMatch(point -> point.index() == worst));
      Set<String> drawnAsFailing = new HashSet<>();
      plot.points().stream()
          .filter(NumberPlot.Point::fails)
          .forEach(point -> drawnAsFailing.add(blockOf(point.index(), plot.grid())));
      assertEquals(
          IntStream.of(failing).mapToObj(i -> blockOf(i, plot.grid())).collect(Collectors.toSet()),
          drawnAsFailing);
      assertTrue(plot.points().size() <= 10_000, plot.points().size() + " points");
    }
  }

  private static String blockOf(int index, NumberPlot.Blocks grid) {
    int columns = grid.columns() == 0 ? Integer.MAX_VALUE : grid.columns();
    return index / columns / grid.height() + "," + index % columns / grid.width();
  }

  @Test
  void aSeriesKeepsItsExtremes() {
    Pairs pairs = noisy(new Random(1), 50_000, 0);
    pairs.wanted[31_415] = pairs.found[31_415] = 99;
    pairs.wanted[27_182] = pairs.found[27_182] = -99;

    assertEquals(
        Set.of(27_182, 31_415),
        PlotThinning.plot(pairs).points().stream()
            .filter(point -> Math.abs(point.actual()) == 99)
            .map(NumberPlot.Point::index)
            .collect(Collectors.toSet()));
  }

  @Test
  void thereIsNoPlotOfOneNumberOrWithoutAFailure() {
    assertNull(PlotThinning.plot(new Pairs(new double[] {1}, new double[] {2}, 0)));
    assertNull(PlotThinning.plot(new Pairs(new double[] {1, 2}, new double[] {1, 2}, 0)));
  }
}
