package org.hamcrest.internal.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.Collector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.pairing.EqualPairs;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.scope.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Pairs items with matchers, in whatever order works. */
public final class AnyOrder {
  /** Up to this many values, trying each in turn is quicker than hashing. */
  private static final int FEW = 24;

  private static final long MAX_COMPARISONS_TO_EXPLAIN = 20_000_000;

  private final @Nullable Object[] items;
  private final List<? extends Matcher<?>> matchers;
  private final @Nullable Object @Nullable [] values;

  // Each takes a pass over all the items, so it is worked out once.
  private int @Nullable [] pairedByHash;
  private @Nullable Boolean hashingIsProof;

  private AnyOrder(@Nullable Object[] items, List<? extends Matcher<?>> matchers) {
    this.items = items;
    this.matchers = matchers;
    this.values = EqualMatchers.valuesOf(matchers);
  }

  /** Decides, and writes why the items fail. */
  public static boolean matches(
      Iterable<?> iterable, List<? extends Matcher<?>> matchers, Description mismatch) {
    AnyOrder pairs = new AnyOrder(firstItems(iterable, matchers.size() + 1), matchers);
    if (pairs.pairsAll()) {
      return true;
    }
    if (Expectations.wantText(mismatch)) {
      pairs.describeFirstLeftOver(iterable, mismatch);
      if (mismatch instanceof Collector collector) {
        collector.attempt(() -> pairs.withSurplus(iterable, collector).addFacts(collector));
      }
    }
    return false;
  }

  private static @Nullable Object[] firstItems(Iterable<?> iterable, int limit) {
    boolean fits = iterable instanceof Collection<?> collection && collection.size() <= limit;
    return (fits ? (Collection<?>) iterable : Items.sample(iterable, limit).items()).toArray();
  }

  /** The verdict reads one item more than is expected, but the facts name all that are left. */
  private AnyOrder withSurplus(Iterable<?> iterable, Collector collector) {
    return items.length <= matchers.size()
        ? this
        : new AnyOrder(ItemWindow.read(iterable, matchers.size(), collector).toArray(), matchers);
  }

  private boolean pairsAll() {
    if (items.length != matchers.size()) {
      return false;
    }
    if (values != null && values.length <= FEW && pairsFewInTurn(values)) {
      return true;
    }
    int[] start = pairedByHash();
    return Pairing.firstUnpaired(start) == Pairing.NONE
        || (!hashingIsProof()
            && Pairing.canPairAll(start, matchers.size(), new Test(Long.MAX_VALUE)));
  }

  private boolean pairsFewInTurn(@Nullable Object[] expected) {
    int free = (1 << expected.length) - 1;
    for (Object item : items) {
      int untried = free;
      while (untried != 0
          && !Equality.areEqual(item, expected[Integer.numberOfTrailingZeros(untried)])) {
        untried &= untried - 1;
      }
      if (untried == 0) {
        return false;
      }
      free ^= Integer.lowestOneBit(untried);
    }
    return true;
  }

  private int[] pairedByHash() {
    if (pairedByHash == null) {
      pairedByHash =
          values != null && (values.length > FEW || hashingIsProof())
              ? EqualPairs.of(items, values)
              : Pairing.unpaired(items.length);
    }
    return pairedByHash;
  }

  private boolean hashingIsProof() {
    if (hashingIsProof == null) {
      hashingIsProof = values != null && Equality.arePlain(values) && Equality.arePlain(items);
    }
    return hashingIsProof;
  }

  /** Hamcrest's text names where pairing in turn gets stuck, which a better pairing may not. */
  private void describeFirstLeftOver(Iterable<?> iterable, Description mismatch) {
    int[] partners = pairedByHash();
    if (!hashingIsProof()) {
      partners = Pairing.firstComeFirstServed(partners, matchers.size(), new Test(Long.MAX_VALUE));
    }
    int stuck = Pairing.firstUnpaired(partners);
    if (stuck == Pairing.NONE) {
      mismatch
          .appendText("no item matches: ")
          .appendList("", ", ", "", leftOver(matchers, partners))
          .appendText(" in ")
          .appendValueList("[", ", ", "]", iterable);
    } else {
      mismatch
          .appendText(stuck == matchers.size() ? "no match for: " : "not matched: ")
          .appendValue(items[stuck]);
    }
  }

  private void addFacts(Collector collector) {
    List<?> expected = EqualMatchers.valuesOrMatchers(matchers);
    if (values != null && Slips.matcherAsValue(expected, collector)) {
      return;
    }
    int[] partners = bestPairing(collector);
    List<?> missing = leftOver(expected, partners);
    List<?> unexpected =
        IntStream.range(0, items.length)
            .filter(i -> partners[i] == Pairing.NONE)
            .mapToObj(i -> items[i])
            .toList();
    collector.addAll(Differences.unpaired(missing, unexpected));
    if (missing.size() == 1
        && unexpected.size() == 1
        && missing.get(0) instanceof Matcher<?> matcher) {
      Facts.of(collector)
          .part("[" + Pairing.firstUnpaired(partners) + "]", matcher, unexpected.get(0));
    }
    if (values != null && items.length > 0) {
      Slips.collectionAsVarargs(expected, items[0], collector);
    }
  }

  private int[] bestPairing(Collector collector) {
    int[] start = pairedByHash();
    try {
      return hashingIsProof()
          ? start
          : Pairing.extend(start, matchers.size(), new Test(MAX_COMPARISONS_TO_EXPLAIN));
    } catch (OutOfComparisons tooMany) {
      collector.add(
          new Fact.Note("pairing was cut short, so some of what is listed may have a partner"));
      return start;
    }
  }

  private static <T> List<T> leftOver(List<T> expected, int[] partners) {
    BitSet taken = new BitSet(expected.size());
    Arrays.stream(partners).filter(partner -> partner != Pairing.NONE).forEach(taken::set);
    return IntStream.range(0, expected.size())
        .filter(i -> !taken.get(i))
        .mapToObj(expected::get)
        .toList();
  }

  /** Tests an item against a matcher, a limited number of times. */
  private final class Test implements Pairing.Edge {
    private long left;

    Test(long limit) {
      this.left = limit;
    }

    @Override
    public boolean joins(int item, int matcher) {
      if (left-- == 0) {
        throw new OutOfComparisons();
      }
      return values != null
          ? Equality.areEqual(items[item], values[matcher])
          : matchers.get(matcher).matches(items[item]);
    }
  }

  private static final class OutOfComparisons extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
