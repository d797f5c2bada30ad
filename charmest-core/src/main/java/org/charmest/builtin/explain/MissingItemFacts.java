package org.charmest.builtin.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.builtin.search.MissingValues;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.BoundedDescription;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains why no item matches. */
public final class MissingItemFacts {

  private MissingItemFacts() {}

  /** Writes each item's mismatch. The items come from {@link Items#of} and were read to the end. */
  public static void describe(Iterable<?> items, Matcher<?> matcher, Description mismatch) {
    Iterator<?> rest = items.iterator();
    if (!rest.hasNext()) {
      mismatch.appendText("was empty");
      return;
    }
    // Explaining an item a second time would double the work at each level of nested matchers.
    List<FactCollector> explained = new ArrayList<>();
    mismatch.appendText("mismatches were: [");
    BoundedDescription.appendItems(
        rest,
        Items.countRead(items),
        ", ",
        (item, out) -> {
          FactCollector explanation = FactCollector.quotePart(matcher, item, out);
          if (explanation != null) {
            explained.add(explanation);
          }
        },
        mismatch);
    mismatch.appendText("]");
    FactCollector.addFacts(mismatch, facts -> addFacts(items, matcher, explained, facts));
  }

  private static void addFacts(
      Iterable<?> items, Matcher<?> matcher, List<FactCollector> explained, FactCollector facts) {
    ClosestMatch closest = new ClosestMatch(matcher, Items.countRead(items), facts);
    Iterator<?> rest = items.iterator();
    for (int index = 0; index < ClosestMatch.CANDIDATES && rest.hasNext(); index++) {
      int at = index;
      closest.offer(
          () -> "[" + at + "]",
          rest.next(),
          index < explained.size() ? explained.get(index) : null);
    }
    closest.addFacts("item", "items");
    if (MatcherParts.ofEqualTo(matcher) != null) {
      UsageHints.collectionAsVarargs(
          EqualMatchers.valuesOrMatchers(List.of(matcher)), items.iterator().next(), facts);
    }
  }

  /** Explains {@code hasItems} of values, and returns whether one is missing. */
  public static boolean describeMissingValues(
      Collection<?> items, @Nullable Object[] values, Description mismatch) {
    MissingValues missing =
        MissingValues.find(
            items, values, FactCollector.collects(mismatch) ? AnyOrderFacts.MAX_COMPARISONS : 0);
    if (missing.values().isEmpty()) {
      return false;
    }
    CombinationFacts.describeFailingPart(
        MatcherArguments.hasItem(missing.values().get(0)), items, mismatch);
    if (values.length > 1) {
      FactCollector.addFacts(
          mismatch,
          facts -> facts.addDifferences(Differences.unpaired(missing.values(), List.of())));
    }
    if (!missing.complete()) {
      Facts.of(mismatch).note("more may be missing: the search was cut short");
    }
    return true;
  }
}
