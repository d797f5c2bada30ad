package org.charmest.data.internal.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * The options of a table comparison. Keys and tolerances are under the expected table's own column
 * names, and ignored columns as the user wrote them.
 *
 * @param placeholders null until one is bound, as {@code ${name}} is plain text until then
 */
public record TableRules(
    Set<Flag> flags,
    List<String> ignored,
    List<String> keys,
    Tolerance overall,
    Map<String, Tolerance> tolerances,
    @Nullable Placeholders placeholders) {

  /** The rules with no option set. */
  public static final TableRules DEFAULT =
      new TableRules(Set.of(), List.of(), List.of(), Tolerance.NONE, Map.of(), null);

  /** An option that is on or off. */
  public enum Flag {
    ANY_ROW_ORDER("ignoring row order"),
    ANY_COLUMN_ORDER("ignoring column order"),
    EXTRA_COLUMNS("ignoring extra columns"),
    METADATA("comparing metadata"),
    AS_WRITTEN("as written");

    private final String phrase;

    Flag(String phrase) {
      this.phrase = phrase;
    }
  }

  /** These rules with a flag on. */
  public TableRules with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new TableRules(more, ignored, keys, overall, tolerances, placeholders);
  }

  /** These rules with more ignored columns. */
  public TableRules ignoring(List<String> columns) {
    List<String> more = Stream.concat(ignored.stream(), columns.stream()).toList();
    return new TableRules(flags, more, keys, overall, tolerances, placeholders);
  }

  /** These rules with other key columns. */
  public TableRules keyedBy(List<String> columns) {
    return new TableRules(flags, ignored, columns, overall, tolerances, placeholders);
  }

  /** These rules with another tolerance for all columns. */
  public TableRules within(Tolerance tolerance) {
    return new TableRules(flags, ignored, keys, tolerance, tolerances, placeholders);
  }

  /** These rules with a change to one column's tolerance. */
  public TableRules within(String column, UnaryOperator<Tolerance> change) {
    Map<String, Tolerance> more = new LinkedHashMap<>(tolerances);
    more.put(column, change.apply(tolerances.getOrDefault(column, Tolerance.NONE)));
    return new TableRules(flags, ignored, keys, overall, more, placeholders);
  }

  /** These rules with other placeholders. */
  public TableRules with(Placeholders bound) {
    return new TableRules(flags, ignored, keys, overall, tolerances, bound);
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** The indexes of the ignored columns among these. */
  Set<Integer> ignoredIn(ColumnNames names) {
    return ignored.stream().filter(names::contains).map(names::indexOf).collect(Collectors.toSet());
  }

  boolean hasTolerance() {
    return !overall.isNone() || !tolerances.isEmpty();
  }

  /** Keys are exact, or one row could stand in for its neighbour. */
  Tolerance toleranceOf(String column) {
    return keys.contains(column)
        ? Tolerance.NONE
        : tolerances.getOrDefault(column, Tolerance.NONE).orElse(overall);
  }

  /** Appends a clause for each option. */
  public void describeTo(Description description) {
    List<String> phrases = new ArrayList<>();
    if (!keys.isEmpty()) {
      phrases.add("keyed by " + Values.brief(keys));
    }
    if (!ignored.isEmpty()) {
      phrases.add("ignoring " + Values.brief(ignored));
    }
    if (!overall.isNone()) {
      phrases.add("within " + overall);
    }
    tolerances.forEach((column, tolerance) -> phrases.add(column + " within " + tolerance));
    flags.forEach(flag -> phrases.add(flag.phrase));
    phrases.forEach(phrase -> description.appendText(", " + phrase));
    if (placeholders != null) {
      placeholders.describeTo(description);
    }
  }
}
