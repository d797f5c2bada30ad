package org.charmest.builtin.explain;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.builtin.search.AnyOrderSearch;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code contains} or {@code array}. */
public final class InOrderFacts {

  /** Up to this many expected items, {@code contains} may have been meant as {@code hasItems}. */
  private static final int FEW = 10;

  private InOrderFacts() {}

  /** Writes the first mismatch, and returns whether there is one. */
  public static boolean describe(
      Iterable<?> items, List<? extends Matcher<?>> matchers, Description mismatch) {
    Iterator<?> rest = items.iterator();
    int index = 0;
    for (Matcher<?> matcher : matchers) {
      if (!rest.hasNext()) {
        mismatch.appendText("no item was ").appendDescriptionOf(matcher);
        addFacts(items, matchers, mismatch);
        return true;
      }
      Object item = rest.next();
      if (!matcher.matches(item)) {
        describeItem(items, matchers, index, item, mismatch.appendText("item " + index + ": "));
        return true;
      }
      index++;
    }
    if (!rest.hasNext()) {
      return false;
    }
    mismatch.appendText("not matched: ").appendValue(rest.next());
    addFacts(items, matchers, mismatch);
    return true;
  }

  /** Writes an item's mismatch, and aligns the items with what was expected. */
  public static void describeItem(
      Iterable<?> items,
      List<? extends Matcher<?>> matchers,
      int index,
      @Nullable Object item,
      Description mismatch) {
    Matcher<?> matcher = matchers.get(index);
    boolean isValue = MatcherParts.ofEqualTo(matcher) != null;
    if (isValue) {
      mismatch.appendText("was ").appendValue(item);
    }
    List<Fact> itsFacts = isValue ? List.of() : FactCollector.describePart(matcher, item, mismatch);
    FactCollector.addFacts(mismatch, facts -> align(items, matchers, index, itsFacts, facts));
  }

  /** Aligns the items with what was expected. */
  public static void addFacts(
      Iterable<?> items, List<? extends Matcher<?>> matchers, Description mismatch) {
    FactCollector.addFacts(mismatch, facts -> align(items, matchers, -1, List.of(), facts));
  }

  private static void align(
      Iterable<?> items,
      List<? extends Matcher<?>> matchers,
      int described,
      List<Fact> itsFacts,
      FactCollector facts) {
    List<?> actual = ComparedItems.read(items, matchers.size(), facts);
    @Nullable Object[] values = EqualMatchers.valuesOf(matchers);
    List<?> expected =
        values == null ? EqualMatchers.valuesOrMatchers(matchers) : Arrays.asList(values);
    if (values != null && UsageHints.matcherAsValue(expected, facts)) {
      return;
    }
    List<Fact> differences = Differences.inOrder(expected, actual, described, itsFacts);
    if (values == null) {
      differences.forEach(facts::addOfAnyKind);
    } else {
      facts.addDifferences(differences);
      facts.compared(expected, actual);
    }
    if (actual.size() <= FEW && new AnyOrderSearch(actual, matchers).matches()) {
      FeatureFacts.showContents(actual, facts);
    }
    if (values != null && !actual.isEmpty()) {
      UsageHints.collectionAsVarargs(expected, actual.get(0), facts);
    }
    if (!matchers.isEmpty()
        && matchers.size() <= FEW
        && actual.size() > matchers.size()
        && matchers.stream().allMatch(matcher -> ItemSearch.any(actual, matcher).isMatch())) {
      UsageHints.containsForHasItem(matchers.size(), facts);
    }
  }
}
