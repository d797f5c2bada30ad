package org.charmest.data.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.charmest.data.internal.compare.TableRules.Flag;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;
import org.charmest.internal.settings.Limits;

/** Pairs the columns of two tables by name, and finds those that are missing or out of order. */
final class HeaderComparison {

  /** A column that counts and that both tables have, with its name in the expected table. */
  record Shared(String name, int expectedIndex, int actualIndex) {}

  private final List<Shared> shared = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> unexpected = new ArrayList<>();
  private final List<String> actualOrder;
  private final boolean wrongOrder;

  HeaderComparison(ColumnNames expected, ColumnNames actual, TableRules rules) {
    int[] partners = expected.partnersIn(actual);
    Set<Integer> ignored = rules.ignoredIn(expected);
    Set<Integer> accounted = new HashSet<>(rules.ignoredIn(actual));
    for (int i = 0; i < partners.length; i++) {
      accounted.add(partners[i]);
      if (!ignored.contains(i) && partners[i] == ColumnNames.ABSENT) {
        missing.add(expected.list().get(i));
      } else if (!ignored.contains(i)) {
        shared.add(new Shared(expected.list().get(i), i, partners[i]));
      }
    }
    for (int i = 0; i < actual.list().size() && !rules.has(Flag.EXTRA_COLUMNS); i++) {
      if (!accounted.contains(i)) {
        unexpected.add(actual.list().get(i));
      }
    }
    List<Shared> asFound =
        shared.stream().sorted(Comparator.comparingInt(Shared::actualIndex)).toList();
    this.actualOrder = asFound.stream().map(Shared::name).toList();
    this.wrongOrder =
        expected.ordered()
            && actual.ordered()
            && !rules.has(Flag.ANY_COLUMN_ORDER)
            && !asFound.equals(shared);
  }

  List<Shared> shared() {
    return shared;
  }

  /** The shared column with this name, if there is one. */
  Optional<Shared> shared(String name) {
    return shared.stream().filter(column -> column.name.equals(name)).findFirst();
  }

  /** One clause for each difference. */
  List<String> clauses() {
    List<String> clauses = new ArrayList<>();
    missing.forEach(name -> clauses.add("column " + Values.brief(name) + " was missing"));
    unexpected.forEach(name -> clauses.add("column " + Values.brief(name) + " was unexpected"));
    if (wrongOrder) {
      clauses.add("the columns were in the order " + Values.brief(actualOrder));
    }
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
  }

  private static void list(String label, List<String> names, Facts facts) {
    if (!names.isEmpty()) {
      List<String> shown = names.stream().limit(Limits.shown()).map(Values::brief).toList();
      facts.add(new Fact.Items(label, shown, names.size() - shown.size()));
    }
  }
}
