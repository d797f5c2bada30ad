package org.charmest.builtin.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.pairing.ValueIndex;
import org.jspecify.annotations.Nullable;

/**
 * The values that a collection lacks. Hashing finds them in one pass. A value that hashing cannot
 * prove absent costs a pass of its own.
 *
 * @param values those that are missing
 * @param complete false if the search gave up, which it does only once it has found one
 */
public record MissingValues(List<@Nullable Object> values, boolean complete) {

  /** Gives up after about this many comparisons. */
  public static MissingValues find(
      Collection<?> items, @Nullable Object[] wanted, long comparisons) {
    List<@Nullable Object> missing = new ArrayList<>();
    BitSet found = new BitSet(wanted.length);
    boolean hashingIsProof = markFound(items, wanted, found) && Equality.arePlain(wanted);
    long left = comparisons;
    for (int i = found.nextClearBit(0); i < wanted.length; i = found.nextClearBit(i + 1)) {
      if (!hashingIsProof && left <= 0 && !missing.isEmpty()) {
        return new MissingValues(missing, false);
      }
      left -= items.size();
      if (hashingIsProof || !MatcherArguments.hasItem(wanted[i]).matches(items)) {
        missing.add(wanted[i]);
      }
    }
    return new MissingValues(missing, true);
  }

  /** Returns whether all the items that it read were plain. */
  private static boolean markFound(Collection<?> items, @Nullable Object[] values, BitSet found) {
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
