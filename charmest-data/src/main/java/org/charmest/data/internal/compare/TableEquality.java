package org.charmest.data.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.charmest.data.internal.compare.TableRules.Flag;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Description;

/** Decides whether a table equals the expected one, in each way that the two can be read. */
public final class TableEquality {

  private final TableData expected;
  private final TableData actual;
  private final TableRules rules;
  private final AmbiguousReadings readings;

  /** Prepares the comparison. Throws if an ignored column is in neither table. */
  public TableEquality(TableData expected, TableData actual, TableRules rules) {
    this.expected = expected;
    this.actual = actual;
    this.rules = rules;
    RuleChecks.refuseIdleIgnores(expected, actual, rules);
    List<Column> compared = new ArrayList<>();
    if (!rules.has(Flag.AS_WRITTEN)) {
      for (HeaderComparison.Shared column :
          new HeaderComparison(expected.names(), actual.names(), rules).shared()) {
        compared.add(expected.columns().get(column.expectedIndex()));
        compared.add(actual.columns().get(column.actualIndex()));
      }
    }
    this.readings = new AmbiguousReadings(TableData.ambiguities(compared));
  }

  /** The answer. */
  public Answer decide() {
    return readings.decide(this::decide);
  }

  /** Describes the differences. */
  public void explain(Description mismatch) {
    if (!readings.explain(this::decide, mismatch)) {
      comparison(Set.of()).explain(mismatch);
    }
  }

  private Answer decide(Set<Spelling> spellings) {
    return comparison(spellings).decide();
  }

  private TableComparison comparison(Set<Spelling> spellings) {
    return new TableComparison(expected.settledBy(spellings), actual.settledBy(spellings), rules);
  }
}
