package org.hamcrest.internal.support;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Collector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.pairing.ValueIndex;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.AllOf;
import org.hamcrest.core.IsIterableContaining;
import org.jspecify.annotations.Nullable;

/** {@code hasItems} of values, which finds them all in one pass over a collection. */
public final class HasAllValues<T> extends AllOf<Iterable<T>> {
  /** Below this many values, searching for each in turn is quicker than hashing. */
  private static final int FEW = 8;

  private static final long MAX_COMPARISONS_TO_EXPLAIN = 20_000_000;

  private final @Nullable Object[] values;

  /** Wants each of the values. */
  public HasAllValues(EqualMatchers<T> values) {
    super(hasEach(values));
    this.values = values.values;
  }

  /** One {@code hasItem} for each matcher. */
  public static <T> List<Matcher<? super Iterable<T>>> hasEach(List<Matcher<? super T>> matchers) {
    List<Matcher<? super Iterable<T>>> each = new ArrayList<>(matchers.size());
    for (Matcher<? super T> matcher : matchers) {
      each.add(new IsIterableContaining<T>(matcher));
    }
    return each;
  }

  @Override
  public boolean matches(@Nullable Object actual, Description mismatch) {
    boolean explaining = mismatch instanceof Collector;
    if (!(actual instanceof Collection<?> items) || (values.length < FEW && !explaining)) {
      return super.matches(actual, mismatch);
    }
    List<@Nullable Object> missing = new ArrayList<>();
    boolean listsAll = findMissing(items, explaining ? MAX_COMPARISONS_TO_EXPLAIN : 0, missing);
    if (!missing.isEmpty() && Expectations.wantText(mismatch)) {
      Matcher<?> first = IsIterableContaining.hasItem(missing.get(0));
      FailingParts.describeAll(first, Collections.emptyIterator(), items, mismatch);
      if (mismatch instanceof Collector collector && values.length > 1) {
        collector.addAll(Differences.unpaired(missing, List.of()));
        if (!listsAll) {
          collector.add(new Fact.Note("more may be missing: the search was cut short"));
        }
      }
    }
    return missing.isEmpty();
  }

  /** Returns false if it gave up, which it does only once a value is known to be missing. */
  private boolean findMissing(
      Collection<?> items, long comparisons, List<@Nullable Object> missing) {
    BitSet found = new BitSet(values.length);
    boolean hashingIsProof = markFound(items, found) && Equality.arePlain(values);
    long left = comparisons;
    for (int i = found.nextClearBit(0); i < values.length; i = found.nextClearBit(i + 1)) {
      if (hashingIsProof) {
        missing.add(values[i]);
      } else if (left <= 0 && !missing.isEmpty()) {
        return false;
      } else {
        left -= items.size();
        if (!IsIterableContaining.hasItem(values[i]).matches(items)) {
          missing.add(values[i]);
        }
      }
    }
    return true;
  }

  /** Returns whether all the items that it read were plain. */
  private boolean markFound(Collection<?> items, BitSet found) {
    ValueIndex index = new ValueIndex(values);
    boolean itemsArePlain = true;
    int wanted = values.length;
    for (Iterator<?> rest = items.iterator(); wanted > 0 && rest.hasNext(); ) {
      Object item = rest.next();
      itemsArePlain &= Equality.isPlain(item);
      for (int hit = index.take(item); hit != Pairing.NONE; hit = index.take(item)) {
        found.set(hit);
        wanted--;
      }
    }
    return itemsArePlain;
  }
}
