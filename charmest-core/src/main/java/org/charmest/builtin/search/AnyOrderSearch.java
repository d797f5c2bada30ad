package org.charmest.builtin.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.pairing.EqualPairs;
import org.charmest.internal.pairing.Pairing;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Pairs items with matchers by maximum bipartite matching, which asks about each pair at most once.
 * Where the matchers are all {@code equalTo}, hashing pairs them in linear time.
 */
public final class AnyOrderSearch {

  /** Up to this many values, trying each in turn is quicker than hashing. */
  private static final int FEW = 24;

  private final @Nullable Object[] items;
  private final List<? extends Matcher<?>> matchers;
  private final @Nullable Object @Nullable [] values;

  // Each takes a pass over all the items, so it is worked out once.
  private int @Nullable [] pairedByHash;
  private @Nullable Boolean hashingIsProof;

  /** Reads at most one item more than there are matchers. */
  public AnyOrderSearch(Iterable<?> iterable, List<? extends Matcher<?>> matchers) {
    this(firstItems(iterable, matchers.size() + 1), matchers);
  }

  public AnyOrderSearch(@Nullable Object[] items, List<? extends Matcher<?>> matchers) {
    this.items = items;
    this.matchers = matchers;
    this.values = EqualMatchers.valuesOf(matchers);
  }

  private static @Nullable Object[] firstItems(Iterable<?> iterable, int limit) {
    boolean fits = iterable instanceof Collection<?> collection && collection.size() <= limit;
    return (fits ? (Collection<?>) iterable : Items.sample(iterable, limit).items()).toArray();
  }

  /** The items that were read. */
  public List<@Nullable Object> items() {
    return Arrays.asList(items);
  }

  /** Whether the items and the matchers pair off. */
  public boolean matches() {
    if (items.length != matchers.size()) {
      return false;
    }
    if (values != null) {
      return pairsAllValues(values) || Untyped.unequal(items(), Arrays.asList(values));
    }
    PairTest sure = new PairTest(Long.MAX_VALUE, false);
    if (Pairing.canPairAll(pairedByHash(), items.length, sure)) {
      return sure.passed.give();
    }
    // A search that gives up early has not seen every undecided pair, but has seen one that counts.
    return sure.undecided != null
        && Pairing.canPairAll(pairedByHash(), items.length, new PairTest(Long.MAX_VALUE, true))
        && sure.undecided.give();
  }

  private boolean pairsAllValues(@Nullable Object[] expected) {
    if (expected.length <= FEW && pairsFewInTurn(expected)) {
      return true;
    }
    int[] start = pairedByHash();
    return Pairing.firstUnpaired(start) == Pairing.NONE
        || (!hashingIsProof()
            && Pairing.canPairAll(start, expected.length, new PairTest(Long.MAX_VALUE, false)));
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

  /**
   * Each item's partner when they are served in turn, as Hamcrest does, up to the first with none.
   */
  public int[] pairedInTurn() {
    return hashingIsProof()
        ? pairedByHash()
        : Pairing.firstComeFirstServed(
            pairedByHash(), matchers.size(), new PairTest(Long.MAX_VALUE, false));
  }

  /**
   * Each item's partner in a largest pairing, or null if that takes more comparisons than given.
   */
  public int @Nullable [] pairedAtBest(long comparisons) {
    try {
      return hashingIsProof()
          ? pairedByHash()
          : Pairing.extend(pairedByHash(), matchers.size(), new PairTest(comparisons, false));
    } catch (OutOfComparisons tooMany) {
      return null;
    }
  }

  /** Each item's partner as far as hashing finds one. */
  public int[] pairedByHash() {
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

  /** Tests an item against a matcher, a limited number of times. */
  private final class PairTest implements Pairing.Edge {
    private final @Nullable AssertionState state = AssertionState.current();
    private final boolean undecidedPairs;
    private long left;
    Answer passed = Answer.ALL_OF_NOTHING;
    @Nullable Answer undecided;

    PairTest(long limit, boolean undecidedPairs) {
      this.left = limit;
      this.undecidedPairs = undecidedPairs;
    }

    @Override
    public boolean joins(int item, int matcher) {
      if (left-- == 0) {
        throw new OutOfComparisons();
      }
      if (values != null) {
        return Equality.areEqual(items[item], values[matcher]);
      }
      Answer answer = Answer.of(state, matchers.get(matcher), items[item]);
      if (answer.isUndecided()) {
        undecided = answer;
        return undecidedPairs;
      }
      passed = answer.passes() ? passed.and(answer) : passed;
      return answer.passes();
    }
  }

  private static final class OutOfComparisons extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
