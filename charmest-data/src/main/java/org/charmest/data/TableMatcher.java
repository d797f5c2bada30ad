package org.charmest.data;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.compare.RuleChecks;
import org.charmest.data.internal.compare.TableEquality;
import org.charmest.data.internal.compare.TableRules;
import org.charmest.data.internal.compare.TableRules.Flag;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.explain.judge.StrictlyTyped;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/**
 * Matches a table with the same columns and rows as an expected one. Each option returns a new
 * matcher, and throws {@link IllegalArgumentException} if it makes no sense for the expected table.
 *
 * @see DataMatchers#equalToTable(Table)
 */
public final class TableMatcher extends TypeSafeMatcher<Table> implements StrictlyTyped {

  private final TableData expected;
  private final TableRules rules;

  TableMatcher(TableData expected, TableRules rules) {
    super(Table.class);
    this.expected = expected;
    this.rules = rules;
    RuleChecks.refuseContradictions(expected, rules);
  }

  /**
   * Compares the text as it was written, to test an export. Lines above the header, empty rows, the
   * separator, letter case, spaces and each cell's spelling all count. Quotes, line ends between
   * rows and the encoding do not. It cannot be combined with a tolerance.
   */
  public TableMatcher asWritten() {
    return with(Flag.AS_WRITTEN);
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
    return new TableMatcher(expected, rules.ignoring(List.of(columns)));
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
    RuleChecks.refuseRepeatedKeys(expected, keys);
    return new TableMatcher(expected, rules.keyedBy(keys));
  }

  /**
   * Lets numbers differ by this much, in every column that is no key and has no tolerance of its
   * own.
   */
  public TableMatcher within(double absoluteTolerance) {
    return new TableMatcher(
        expected, rules.within(rules.overall().withAbsolute(absoluteTolerance)));
  }

  /** Lets the numbers of one column differ by this much. */
  public TableMatcher within(String column, double absoluteTolerance) {
    return forNumbers(column, tolerance -> tolerance.withAbsolute(absoluteTolerance));
  }

  /**
   * Lets numbers differ by this share of the expected one, such as 0.01 for 1%. It applies where
   * {@link #within(double)} does. If you give both, a number must meet one of them.
   */
  public TableMatcher withinRelative(double share) {
    return new TableMatcher(expected, rules.within(rules.overall().withRelative(share)));
  }

  /** Lets the numbers of one column differ by this share of the expected one. */
  public TableMatcher withinRelative(String column, double share) {
    return forNumbers(column, tolerance -> tolerance.withRelative(share));
  }

  /**
   * Lets dates and times differ by this much, in every column that is no key and has no tolerance
   * of its own.
   */
  public TableMatcher within(Duration timeTolerance) {
    return new TableMatcher(expected, rules.within(rules.overall().withTime(timeTolerance)));
  }

  /** Lets the dates or times of one column differ by this much. */
  public TableMatcher within(String column, Duration timeTolerance) {
    String name = ownName(column);
    RuleChecks.requireType(
        expected, column, "dates or times", CellType.DATE, CellType.DATE_TIME, CellType.TIME);
    return new TableMatcher(
        expected, rules.within(name, tolerance -> tolerance.withTime(timeTolerance)));
  }

  /**
   * Lets a matcher judge each cell that the expected table gives as {@code ${name}}. Once you bind
   * one name, you must bind them all, and write {@code $${name}} for the text itself.
   */
  public TableMatcher where(String name, Matcher<?> matcher) {
    Placeholders known =
        Objects.requireNonNullElseGet(
            rules.placeholders(), () -> RuleChecks.findPlaceholders(expected));
    return new TableMatcher(
        expected, rules.with(known.with(name, Objects.requireNonNull(matcher, "matcher"))));
  }

  /** Also compares the tables' names, their metadata, and each column's type and metadata. */
  public TableMatcher comparingMetadata() {
    return with(Flag.METADATA);
  }

  @Override
  protected boolean matchesSafely(Table actual) {
    return new TableEquality(expected, actual.data(), rules).decide().give();
  }

  @Override
  protected void describeMismatchSafely(Table actual, Description mismatch) {
    new TableEquality(expected, actual.data(), rules).explain(mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a " + expected);
    rules.describeTo(description);
  }

  private TableMatcher with(Flag flag) {
    return new TableMatcher(expected, rules.with(flag));
  }

  private TableMatcher forNumbers(String column, UnaryOperator<Tolerance> change) {
    String name = ownName(column);
    RuleChecks.requireType(expected, column, "numbers", CellType.NUMBER);
    return new TableMatcher(expected, rules.within(name, change));
  }

  private String ownName(String column) {
    return expected.names().list().get(expected.names().require(column, "the expected table"));
  }
}
