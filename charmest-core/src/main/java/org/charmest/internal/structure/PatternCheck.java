package org.charmest.internal.structure;

import java.util.BitSet;
import java.util.List;
import org.charmest.internal.structure.Shape.Arity;
import org.jspecify.annotations.Nullable;

/**
 * Matches n items against a pattern of m positions by simulating a nondeterministic automaton. It
 * keeps every item index that the pattern so far can reach, so it never backtracks and makes at
 * most n × m comparisons.
 */
final class PatternCheck extends CompositeCheck {

  private final ItemPlaces items;
  private final List<Arity> arities;

  // Positions count from the first one reached, which keeps the sets small in a long template.
  private int base;
  private BitSet reached = new BitSet();
  private BitSet reachedNext = new BitSet();
  private int element;
  private int position = -1;

  PatternCheck(Place place, Shape.Template template) {
    items = new ItemPlaces(place, template.expected(), template.actual(), true);
    arities = template.arities();
    reached.set(0);
  }

  @Override
  @Nullable Place next(boolean same) {
    if (same && position >= 0) {
      reachedNext.set(position + 1);
    }
    while (element < arities.size()) {
      Arity arity = arities.get(element);
      int left = items.actual().size() - base;
      position = reached.nextSetBit(position + 1);
      if (arity == Arity.ANY) {
        reachedNext.set(position, left + 1);
      } else if (position >= 0 && position < left) {
        return items.pair(element, base + position);
      } else if (arity == Arity.AT_MOST_ONE) {
        reachedNext.or(reached);
      }
      if (reachedNext.isEmpty()) {
        return finish(false);
      }
      int first = reachedNext.nextSetBit(0);
      base += first;
      reached = reachedNext.get(first, reachedNext.length());
      reachedNext = new BitSet();
      position = -1;
      element++;
    }
    return finish(reaches(items.actual().size()));
  }

  /** How many of the template's items were placed before it failed. */
  int placed() {
    return element;
  }

  /** The most actual items that the placed ones account for. */
  int furthest() {
    return base + reached.length() - 1;
  }

  /** Whether the placed items can account for exactly this many actual ones. */
  boolean reaches(int count) {
    return count >= base && reached.get(count - base);
  }

  /** Whether the placed items leave no choice of where the next one stands. */
  boolean isAnchored() {
    return reached.cardinality() == 1;
  }
}
