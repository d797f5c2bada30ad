package org.charmest.builtin.explain;

import java.util.Collection;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Items;
import org.charmest.internal.print.Counts;

/** The items that an explanation compares with what was expected. */
final class ComparedItems {

  private static final int MAX_SURPLUS_OF_COLLECTION = 1_000_000;

  private ComparedItems() {}

  /** Reads the expected number and a bounded surplus, and says so if there are still more. */
  static List<?> read(Iterable<?> items, int expectedCount, FactCollector facts) {
    long surplus = items instanceof Collection<?> ? MAX_SURPLUS_OF_COLLECTION : Items.SAMPLE_SIZE;
    Items.Sample<?> sample =
        Items.sample(items, (int) Math.min(Integer.MAX_VALUE, expectedCount + surplus));
    if (!sample.complete()) {
      facts.add(
          new Fact.Note(
              "only the first " + Counts.of(sample.items().size(), "item") + " were compared"));
    }
    return sample.items();
  }
}
