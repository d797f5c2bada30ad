package org.charmest.data.internal.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.print.Counts;

/**
 * Pairs as many agreeing rows as can be paired, in any order.
 *
 * <p>Agreeing within a tolerance is not transitive, so taking the first row that fits may rob
 * another of its only partner. Rows are therefore grouped by their exact cells, the groups are cut
 * wherever a gap between sorted numbers is wider than the tolerance, and what stays together gets a
 * maximum matching.
 */
public final class AnyOrder {

  /** The most expected rows for a maximum matching, whose time is quadratic. */
  static final int MAX_TANGLED_ROWS = 3_000;

  private static final int MOST_LEFTOVERS_TO_RELATE = 200;

  /** A row of either table, with its numbers that have a tolerance. */
  private record Point(int row, List<BigDecimal> numbers) {}

  private final Rows rows;
  private final RowPairs pairs;
  private boolean refuted;
  private int tangledRows;

  /** Pairs the rows. */
  public AnyOrder(Rows rows) {
    this.rows = rows;
    this.pairs = new RowPairs(rows);
    rows.groups().forEach(this::pairGroup);
  }

  /** Whether all rows pair off. Throws if that would take a matching past the limit. */
  public boolean decide() {
    if (tangledRows > 0 && !refuted) {
      throw new IllegalArgumentException(
          Counts.of(tangledRows, "row")
              + " lie within the tolerances of their neighbours in several columns, which is past the limit of "
              + Counts.of(MAX_TANGLED_ROWS)
              + " for pairing in any order; pair them with keyedBy, or tighten the tolerance");
    }
    return !refuted;
  }

  boolean allPaired() {
    return !refuted && tangledRows == 0;
  }

  /** The pairs to report: a few leftover rows are paired too, each with the one most like it. */
  public RowPairs withSimilarLeftovers() {
    int[] missing =
        IntStream.range(0, rows.expectedCount())
            .filter(row -> pairs.partnerOf(row) == RowPairs.NONE)
            .toArray();
    int[] unexpected =
        IntStream.range(0, rows.actualCount()).filter(row -> !pairs.isPaired(row)).toArray();
    if (Math.max(missing.length, unexpected.length) <= MOST_LEFTOVERS_TO_RELATE) {
      for (int expected : missing) {
        Arrays.stream(unexpected)
            .filter(actual -> !pairs.isPaired(actual) && rows.similar(expected, actual))
            .boxed()
            .max(Comparator.comparingInt(actual -> rows.cellsInCommon(expected, actual)))
            .ifPresent(actual -> pairs.pair(expected, actual));
      }
    }
    return pairs;
  }

  private void pairGroup(int[] group) {
    List<ColumnPair> tolerant = new ArrayList<>();
    for (ColumnPair column : rows.columns()) {
      if (column.tolerance() != null && rows.cell(column, group[0]) instanceof BigDecimal) {
        tolerant.add(column);
      }
    }
    List<Point> points = new ArrayList<>(group.length);
    for (int row : group) {
      List<BigDecimal> numbers = new ArrayList<>(tolerant.size());
      for (ColumnPair column : tolerant) {
        numbers.add((BigDecimal) Objects.requireNonNull(rows.cell(column, row)));
      }
      points.add(new Point(row, numbers));
    }
    List<List<Point>> clusters = List.of(points);
    for (int i = 0; i < tolerant.size(); i++) {
      clusters = cutAtGaps(clusters, i, tolerant.get(i));
    }
    clusters.forEach(cluster -> pairCluster(cluster, tolerant));
  }

  private static List<List<Point>> cutAtGaps(
      List<List<Point>> clusters, int at, ColumnPair column) {
    List<List<Point>> pieces = new ArrayList<>();
    for (List<Point> cluster : clusters) {
      cluster.sort(Comparator.comparing(point -> point.numbers.get(at)));
      int start = 0;
      for (int end = 1; end <= cluster.size(); end++) {
        if (end == cluster.size()
            || !column.agree(
                cluster.get(end - 1).numbers.get(at), cluster.get(end).numbers.get(at))) {
          pieces.add(new ArrayList<>(cluster.subList(start, end)));
          start = end;
        }
      }
    }
    return pieces;
  }

  private void pairCluster(List<Point> cluster, List<ColumnPair> tolerant) {
    List<Point> expected = new ArrayList<>();
    List<Point> actual = new ArrayList<>();
    for (Point point : cluster) {
      (point.row < rows.expectedCount() ? expected : actual).add(point);
    }
    int[] partners = sweep(expected, actual, tolerant);
    boolean sure = tolerant.size() <= 1 || isFull(partners);
    if (!sure && Math.max(expected.size(), actual.size()) <= MAX_TANGLED_ROWS) {
      partners =
          Pairing.extend(
              partners, actual.size(), (e, a) -> agree(expected.get(e), actual.get(a), tolerant));
      sure = true;
    }
    refuted |= expected.size() != actual.size() || (sure && !isFull(partners));
    tangledRows = sure ? tangledRows : Math.max(tangledRows, expected.size());
    for (int e = 0; e < partners.length; e++) {
      if (partners[e] != RowPairs.NONE) {
        pairs.pair(expected.get(e).row, actual.get(partners[e]).row - rows.expectedCount());
      }
    }
  }

  /** Walks both sides as the last cut sorted them. With one tolerance, nothing pairs more rows. */
  private static int[] sweep(List<Point> expected, List<Point> actual, List<ColumnPair> tolerant) {
    int[] partners = Pairing.unpaired(expected.size());
    int last = tolerant.size() - 1;
    int e = 0;
    int a = 0;
    while (e < expected.size() && a < actual.size()) {
      if (agree(expected.get(e), actual.get(a), tolerant)) {
        partners[e++] = a++;
      } else if (expected.get(e).numbers.get(last).compareTo(actual.get(a).numbers.get(last)) < 0) {
        e++;
      } else {
        a++;
      }
    }
    return partners;
  }

  private static boolean agree(Point one, Point other, List<ColumnPair> tolerant) {
    for (int i = 0; i < tolerant.size(); i++) {
      if (!tolerant.get(i).agree(one.numbers.get(i), other.numbers.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFull(int[] partners) {
    return Pairing.firstUnpaired(partners) == Pairing.NONE;
  }
}
