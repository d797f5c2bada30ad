package org.charmest.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/**
 * The options of a table comparison. Keys and tolerances are under the expected table's own column
 * names, and ignored columns as the user wrote them.
 */
record TableRules(
    Set<Flag> flags,
    List<String> ignored,
    List<String> keys,
    @Nullable Tolerance overall,
    Map<String, Tolerance> tolerances) {

  static final TableRules STRICT = new TableRules(Set.of(), List.of(), List.of(), null, Map.of());

  enum Flag {
    ANY_ROW_ORDER("ignoring row order"),
    ANY_COLUMN_ORDER("ignoring column order"),
    EXTRA_COLUMNS("ignoring extra columns"),
    METADATA("comparing metadata");

    private final String phrase;

    Flag(String phrase) {
      this.phrase = phrase;
    }
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  boolean ignores(String column) {
    String folded = ColumnNames.fold(column);
    return ignored.stream().map(ColumnNames::fold).anyMatch(folded::equals);
  }

  boolean hasTolerance() {
    return overall != null || !tolerances.isEmpty();
  }

  /** Keys are exact, or one row could stand in for its neighbour. */
  @Nullable Tolerance toleranceOf(String column) {
    return keys.contains(column) ? null : tolerances.getOrDefault(column, overall);
  }

  List<String> phrases() {
    List<String> phrases = new ArrayList<>();
    if (!keys.isEmpty()) {
      phrases.add("keyed by " + Values.brief(keys));
    }
    if (!ignored.isEmpty()) {
      phrases.add("ignoring " + Values.brief(ignored));
    }
    if (overall != null) {
      phrases.add("within " + overall);
    }
    tolerances.forEach((column, tolerance) -> phrases.add(column + " within " + tolerance));
    flags.forEach(flag -> phrases.add(flag.phrase));
    return phrases;
  }
}
