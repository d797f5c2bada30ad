package org.charmest.data;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.charmest.data.TableRules.Flag;
import org.charmest.data.internal.rows.ColumnPair;
import org.charmest.data.internal.rows.Rows;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.data.internal.value.Wording;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;

/**
 * Matches a table with the same columns and rows as an expected one. Each option returns a new
 * matcher, and throws {@link IllegalArgumentException} if it makes no sense for the expected table.
 *
 * @see DataMatchers#equalToTable(Table)
 */
public final class TableMatcher extends TypeSafeMatcher<Table> {

  private final Table expected;
  private final TableRules rules;

  TableMatcher(Table expected, TableRules rules) {
    super(Table.class);
    this.expected = Objects.requireNonNull(expected, "expected");
    this.rules = rules;
    refuseContradictions();
  }

  /** Lets the rows come in any order. A repeated row must be repeated as often. */
  public TableMatcher ignoringOrder() {
    return with(Flag.ANY_ROW_ORDER);
  }

  /** Lets the columns come in any order. */
  public TableMatcher ignoringColumnOrder() {
    return with(Flag.ANY_COLUMN_ORDER);
  }

  /** Lets the actual table have columns that the expected one lacks. */
  public TableMatcher ignoringExtraColumns() {
    return with(Flag.EXTRA_COLUMNS);
  }

  /** Leaves columns out, in whichever table has them. Matching throws if neither table has one. */
  public TableMatcher ignoring(String... columns) {
    List<String> ignored = new ArrayList<>(rules.ignored());
    ignored.addAll(List.of(columns));
    return new TableMatcher(
        expected,
        new TableRules(rules.flags(), ignored, rules.keys(), rules.overall(), rules.tolerances()));
  }

  /**
   * Pairs rows by these columns, in any order. Keys are compared without a tolerance. A key that
   * repeats is an error in the expected table, and a difference in the actual one.
   */
  public TableMatcher keyedBy(String... columns) {
    if (columns.length == 0) {
      throw new IllegalArgumentException("name at least one key column");
    }
    List<String> keys = List.of(columns).stream().map(this::ownName).distinct().toList();
    refuseRepeatedKeys(keys);
    return new TableMatcher(
        expected,
        new TableRules(rules.flags(), rules.ignored(), keys, rules.overall(), rules.tolerances()));
  }

  /**
   * Lets numbers differ by this much, in every column that is no key and has no tolerance of its
   * own.
   */
  public TableMatcher within(double absoluteTolerance) {
    Tolerance overall = new Tolerance(absoluteTolerance);
    return new TableMatcher(
        expected,
        new TableRules(rules.flags(), rules.ignored(), rules.keys(), overall, rules.tolerances()));
  }

  /** Lets the numbers of one column differ by this much. */
  public TableMatcher within(String column, double absoluteTolerance) {
    ColumnType type = expected.columnType(ownName(column));
    boolean holdsNumbers = type == ColumnType.NUMBER || type == ColumnType.MIXED;
    if (!holdsNumbers && expected.column(column).stream().anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          "a tolerance needs numbers, but column " + Values.brief(column) + " is " + type);
    }
    Map<String, Tolerance> tolerances = new LinkedHashMap<>(rules.tolerances());
    tolerances.put(ownName(column), new Tolerance(absoluteTolerance));
    return new TableMatcher(
        expected,
        new TableRules(rules.flags(), rules.ignored(), rules.keys(), rules.overall(), tolerances));
  }

  /** Also compares the tables' names, their metadata, and each column's type and metadata. */
  public TableMatcher comparingMetadata() {
    return with(Flag.METADATA);
  }

  @Override
  protected boolean matchesSafely(Table actual) {
    return new TableComparison(expected, actual, rules).agrees();
  }

  @Override
  protected void describeMismatchSafely(Table actual, Description mismatch) {
    new TableComparison(expected, actual, rules).explain(mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a " + expected);
    rules.phrases().forEach(phrase -> description.appendText(", " + phrase));
  }

  private TableMatcher with(Flag flag) {
    Set<Flag> flags = EnumSet.of(flag);
    flags.addAll(rules.flags());
    return new TableMatcher(
        expected,
        new TableRules(flags, rules.ignored(), rules.keys(), rules.overall(), rules.tolerances()));
  }

  private String ownName(String column) {
    return expected.columnNames().get(expected.names().require(column, "the expected table"));
  }

  private void refuseContradictions() {
    for (String key : rules.keys()) {
      if (rules.ignores(key) || rules.tolerances().containsKey(key)) {
        throw new IllegalArgumentException(
            "the key column "
                + Values.brief(key)
                + " can be neither ignored nor given a tolerance");
      }
    }
    if (!rules.ignored().isEmpty()
        && !expected.columnNames().isEmpty()
        && expected.columnNames().stream().allMatch(rules::ignores)) {
      throw new IllegalArgumentException("every column of the expected table is ignored");
    }
  }

  private void refuseRepeatedKeys(List<String> keys) {
    List<ColumnPair> columns =
        keys.stream().map(key -> TableComparison.pair(key, expected, expected, null)).toList();
    for (int[] group : new Rows(columns, expected.rowCount(), 0).groups()) {
      if (group.length > 1) {
        List<String> key =
            columns.stream()
                .map(
                    column ->
                        column.name() + " " + Wording.print(column.expected().apply(group[0])))
                .toList();
        throw new IllegalArgumentException(
            "rows "
                + (group[0] + 1)
                + " and "
                + (group[1] + 1)
                + " of the expected table have the same key: "
                + String.join(", ", key));
      }
    }
  }
}
