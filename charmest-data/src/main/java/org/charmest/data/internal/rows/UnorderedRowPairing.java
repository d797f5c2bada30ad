package org.charmest.data.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.charmest.data.internal.unordered.SearchKeys;
import org.charmest.data.internal.unordered.UnorderedItems;
import org.charmest.data.internal.unordered.UnorderedPairing;
import org.charmest.data.internal.value.CellValues;
import org.jspecify.annotations.Nullable;

/**
 * Pairs as many agreeing rows as can be paired, in any order. Rows are grouped by a hash of their
 * exact cells in linear time. Only a group with tolerances or placeholders needs {@link
 * UnorderedPairing}.
 */
public final class UnorderedRowPairing {

  private static final int MOST_LEFTOVERS_TO_RELATE = 200;

  private UnorderedRowPairing() {}

  /** Whether all rows pair off. */
  public static boolean pairsAll(Rows rows) {
    List<int[]> groups = rows.groups();
    return groups.stream().allMatch(group -> 2 * rows.expectedIn(group) == group.length)
        && (rows.columns().stream().noneMatch(ColumnPair::isLoose)
            || groups.stream()
                .allMatch(group -> UnorderedPairing.pairsAll(new Group(rows, group))));
  }

  /** The pairs of rows that agree. */
  static RowPairs agreeing(Rows rows) {
    RowPairs pairs = new RowPairs(rows);
    for (int[] members : rows.groups()) {
      Group group = new Group(rows, members);
      int[] partners =
          group.loose.isEmpty()
              ? IntStream.range(0, Math.min(group.expectedCount, group.actualCount())).toArray()
              : UnorderedPairing.partners(group);
      for (int expected = 0; expected < partners.length; expected++) {
        if (partners[expected] != RowPairs.NONE) {
          pairs.pair(members[expected], group.actualRow(partners[expected]));
        }
      }
    }
    return pairs;
  }

  /** The pairs to report: a few leftover rows are paired too, each with the one most like it. */
  public static RowPairs withSimilarLeftovers(Rows rows) {
    RowPairs pairs = agreeing(rows);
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

  /** Rows whose exact cells are equal, with their other cells read once. */
  private static final class Group implements UnorderedItems {
    private final Rows rows;
    private final int[] members;
    private final int expectedCount;
    private final List<ColumnPair> loose = new ArrayList<>();
    private final List<@Nullable Object> cells = new ArrayList<>();

    Group(Rows rows, int[] members) {
      this.rows = rows;
      this.members = members;
      this.expectedCount = rows.expectedIn(members);
      for (ColumnPair column : rows.columns()) {
        if (column.isLoose()
            && (column.placeholders() != null
                || column.tolerance().kindOf(rows.cell(column, members[0])) != null)) {
          loose.add(column);
          Arrays.stream(members).forEach(row -> cells.add(rows.cell(column, row)));
        }
      }
    }

    int actualRow(int actual) {
      return members[expectedCount + actual] - rows.expectedCount();
    }

    private @Nullable Object cell(int column, int item) {
      return cells.get(column * members.length + item);
    }

    @Override
    public int expectedCount() {
      return expectedCount;
    }

    @Override
    public int actualCount() {
      return members.length - expectedCount;
    }

    @Override
    public boolean same(int expected, int actual) {
      for (int i = 0; i < loose.size(); i++) {
        if (!loose
            .get(i)
            .agree(cell(i, expected), cell(i, expectedCount + actual), actualRow(actual))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean areTwins(int expected, int otherExpected) {
      return IntStream.range(0, loose.size())
          .allMatch(i -> CellValues.areEqual(cell(i, expected), cell(i, otherExpected)));
    }

    @Override
    public long hash(int item) {
      long hash = 0;
      for (int i = 0; i < loose.size(); i++) {
        hash = CellValues.hash(hash, cell(i, item));
      }
      return hash;
    }

    @Override
    public void addKeys(int item, SearchKeys keys) {
      for (int i = 0; i < loose.size(); i++) {
        keys.addValue(i, cell(i, item), loose.get(i).tolerance(), item < expectedCount);
      }
    }
  }
}
