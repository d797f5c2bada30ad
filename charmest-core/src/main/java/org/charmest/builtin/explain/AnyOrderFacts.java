package org.charmest.builtin.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.search.AnyOrderSearch;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code containsInAnyOrder}. */
public final class AnyOrderFacts {

  static final long MAX_COMPARISONS = 20_000_000;

  private static final int MAX_COMPARED = 50;

  private AnyOrderFacts() {}

  /** Writes Hamcrest's text, and lists what the best pairing leaves over. */
  public static void describe(
      AnyOrderSearch search,
      Iterable<?> items,
      List<? extends Matcher<?>> matchers,
      Description mismatch) {
    // Hamcrest's text names where pairing in turn gets stuck, which a better pairing may not.
    int[] partners = search.pairedInTurn();
    int stuck = Pairing.firstUnpaired(partners);
    if (stuck == Pairing.NONE) {
      mismatch
          .appendText("no item matches: ")
          .appendList("", ", ", "", leftOver(matchers, partners))
          .appendText(" in ")
          .appendValueList("[", ", ", "]", items);
    } else {
      mismatch
          .appendText(stuck == matchers.size() ? "no match for: " : "not matched: ")
          .appendValue(search.items().get(stuck));
    }
    // The verdict reads one item more than is expected, but the facts name all that are left.
    FactCollector.addFacts(
        mismatch,
        facts ->
            addLeftOvers(
                search.items().size() <= matchers.size()
                    ? search
                    : new AnyOrderSearch(
                        ComparedItems.read(items, matchers.size(), facts).toArray(), matchers),
                matchers,
                facts));
  }

  private static void addLeftOvers(
      AnyOrderSearch search, List<? extends Matcher<?>> matchers, FactCollector facts) {
    List<?> expected = EqualMatchers.valuesOrMatchers(matchers);
    boolean onlyValues = EqualMatchers.valuesOf(matchers) != null;
    if (onlyValues && UsageHints.matcherAsValue(expected, facts)) {
      return;
    }
    int[] partners = search.pairedAtBest(MAX_COMPARISONS);
    if (partners == null) {
      facts.add(
          new Fact.Note("pairing was cut short, so some of what is listed may have a partner"));
      partners = search.pairedByHash();
    }
    List<?> missing = leftOver(expected, partners);
    List<@Nullable Object> unexpected = new ArrayList<>();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] == Pairing.NONE) {
        unexpected.add(search.items().get(i));
      }
    }
    List<Fact> leftOvers = Differences.unpaired(missing, unexpected);
    if (onlyValues) {
      facts.addDifferences(leftOvers);
    } else {
      facts.addAll(leftOvers);
      addNearest(missing, search.items(), partners, facts);
    }
    if (onlyValues && partners.length > 0) {
      UsageHints.collectionAsVarargs(expected, search.items().get(0), facts);
    }
  }

  /** Shows how each matcher that is left over fails the nearest item that is. */
  private static void addNearest(
      List<?> missing, List<@Nullable Object> items, int[] partners, FactCollector facts) {
    List<Integer> free =
        Jdk.toList(
            IntStream.range(0, partners.length)
                .filter(i -> partners[i] == Pairing.NONE)
                .limit(MAX_COMPARED)
                .boxed());
    Set<Integer> taken = new HashSet<>();
    boolean lonePair = missing.size() == 1 && free.size() == 1;
    for (Object expected :
        missing.subList(0, Math.min(missing.size(), Math.min(MAX_COMPARED, Limits.shown())))) {
      if (expected instanceof Matcher<?> matcher) {
        int nearest = Pairing.NONE;
        double best = lonePair ? -1 : Math.nextDown(Nearness.NEAR);
        for (int index : free) {
          double nearness =
              lonePair || taken.contains(index)
                  ? 0
                  : Nearness.of(matcher, items.get(index), facts::explain);
          if (nearness > best) {
            nearest = index;
            best = nearness;
          }
        }
        if (nearest != Pairing.NONE) {
          taken.add(nearest);
          Facts.of(facts).part("[" + nearest + "]", matcher, items.get(nearest));
        }
      }
    }
  }

  private static <T> List<T> leftOver(List<T> expected, int[] partners) {
    BitSet taken = new BitSet(expected.size());
    Arrays.stream(partners).filter(partner -> partner != Pairing.NONE).forEach(taken::set);
    List<T> left = new ArrayList<>();
    for (int i = taken.nextClearBit(0); i < expected.size(); i = taken.nextClearBit(i + 1)) {
      left.add(expected.get(i));
    }
    return left;
  }
}
