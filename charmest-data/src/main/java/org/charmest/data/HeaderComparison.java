package org.charmest.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.data.TableRules.Flag;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** Compares all of two tables but their rows: the columns, and on request the metadata. */
final class HeaderComparison {

  private final List<String> shared = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> unexpected = new ArrayList<>();
  private final List<String> actualOrder = new ArrayList<>();
  private final boolean wrongOrder;

  /** What differs, what was expected and what was found. */
  private final List<List<String>> metadata = new ArrayList<>();

  HeaderComparison(Table expected, Table actual, TableRules rules) {
    for (String name : expected.columnNames()) {
      if (!rules.ignores(name)) {
        (actual.names().contains(name) ? shared : missing).add(name);
      }
    }
    for (String name : actual.columnNames()) {
      int index = expected.names().indexOf(name);
      if (index != ColumnNames.ABSENT && !rules.ignores(name)) {
        actualOrder.add(expected.columnNames().get(index));
      } else if (!rules.ignores(name) && !rules.has(Flag.EXTRA_COLUMNS)) {
        unexpected.add(name);
      }
    }
    boolean ordered = expected.names().ordered() && actual.names().ordered();
    this.wrongOrder = ordered && !rules.has(Flag.ANY_COLUMN_ORDER) && !actualOrder.equals(shared);
    if (rules.has(Flag.METADATA)) {
      compare("name", expected.name(), actual.name());
      compareEntries("", expected.metadata(), actual.metadata());
      for (String name : shared) {
        if (expected.columnType(name) != actual.columnType(name)) {
          metadata.add(
              List.of(
                  "type of " + name,
                  expected.columnType(name).name(),
                  actual.columnType(name).name()));
        }
        compareEntries(" of " + name, expected.columnMetadata(name), actual.columnMetadata(name));
      }
    }
  }

  private void compareEntries(
      String owner, Map<String, Object> expected, Map<String, Object> actual) {
    Set<String> keys = new LinkedHashSet<>(expected.keySet());
    keys.addAll(actual.keySet());
    keys.forEach(key -> compare(Values.brief(key) + owner, expected.get(key), actual.get(key)));
  }

  private void compare(String what, @Nullable Object expected, @Nullable Object actual) {
    Object one = CellValues.comparable(expected);
    Object other = CellValues.comparable(actual);
    if (!CellValues.areEqual(one, other)) {
      metadata.add(List.of(what, Wording.print(one), Wording.print(other)));
    }
  }

  /** The columns that count and that both tables have, by their expected names. */
  List<String> shared() {
    return shared;
  }

  boolean agrees() {
    return missing.isEmpty() && unexpected.isEmpty() && !wrongOrder && metadata.isEmpty();
  }

  /** One clause for each difference. */
  List<String> clauses() {
    List<String> clauses = new ArrayList<>();
    missing.forEach(name -> clauses.add("column " + Values.brief(name) + " was missing"));
    unexpected.forEach(name -> clauses.add("column " + Values.brief(name) + " was unexpected"));
    if (wrongOrder) {
      clauses.add("the columns were in the order " + Values.brief(actualOrder));
    }
    metadata.forEach(
        line -> clauses.add("the " + line.get(0) + " was " + line.get(2) + ", not " + line.get(1)));
    return clauses;
  }

  void addTo(Facts facts) {
    list("missing columns", missing, facts);
    list("unexpected columns", unexpected, facts);
    for (String name : missing.subList(0, Math.min(missing.size(), Limits.shown()))) {
      String nearest = Names.nearest(name, unexpected);
      if (nearest != null) {
        facts.hint(Values.brief(nearest) + " may be meant for " + Values.brief(name));
      }
    }
    if (wrongOrder) {
      facts.hint("the columns are in another order; ignoringColumnOrder() allows that");
    }
    if (!metadata.isEmpty()) {
      facts.add(
          new Fact.Grid(
              List.of("metadata", "expected", "actual"),
              metadata.stream().limit(Limits.shown()).toList()));
    }
  }

  private static void list(String label, List<String> names, Facts facts) {
    if (!names.isEmpty()) {
      List<String> shown = names.stream().limit(Limits.shown()).map(Values::brief).toList();
      facts.add(new Fact.Items(label, shown, names.size() - shown.size()));
    }
  }
}
