package org.charmest.data.internal.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.charmest.data.internal.binding.PlaceholderChecks;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.unordered.PairingLimitException;
import org.charmest.data.internal.unordered.UnorderedItems;
import org.charmest.data.internal.unordered.UnorderedPairing;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.pairing.Pairing;
import org.charmest.internal.print.Counts;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * One comparison of two documents. It decides by plain recursion, which is quick and safe as a
 * document is a tree of limited depth. The core's {@link Comparison} then finds the differences.
 */
public abstract class DocumentModel implements Model {

  /** The most leftover items on a side that are searched for changed versions of each other. */
  private static final int MOST_LEFTOVERS_TO_RELATE = 50;

  /** Each takes a dozen frames of the stack. */
  private static final int MOST_NESTED_PAIRINGS = 200;

  /** The reason for a difference where a placeholder's matcher said no. */
  record Rejection(Matcher<?> matcher, @Nullable Object value) {}

  /** The reason for a difference that the two values would not show. */
  protected record Remark(String clause) {
    /** Takes what follows the path in a message. */
    public Remark {}
  }

  private final PlaceholderChecks checks;
  private int nestedPairings;

  /** Starts a comparison. Throws if a placeholder is not bound. */
  protected DocumentModel(Placeholders placeholders) {
    this.checks = new PlaceholderChecks(placeholders);
  }

  /** Whether the nodes at a place are the same. */
  protected abstract boolean same(Place place);

  /** The path of a place, in the actual document as far as that has it. */
  protected abstract String path(Place place);

  /** A node, printed briefly. */
  protected abstract String print(@Nullable Object node);

  /** The text or number that a node holds, or else the node. */
  protected @Nullable Object valueOf(@Nullable Object node) {
    return node;
  }

  /** The answer for the whole documents. */
  public final Answer decide(Place root) {
    return checks.decide(() -> same(root));
  }

  /** Whether a placeholder's matcher accepts the value. */
  protected final boolean accepts(Placeholder placeholder, @Nullable Object value) {
    return checks.accepts(placeholder, value);
  }

  /** The verdict of a placeholder's matcher, with what the report needs. */
  protected final Shape judge(Placeholder placeholder, @Nullable Object value) {
    return accepts(placeholder, value)
        ? Shape.SAME
        : new Shape.Different(new Rejection(checks.matcherOf(placeholder), value), Shape.SAME);
  }

  /** Whether all items pair off in any order. */
  protected final boolean pairsAll(UnorderedItems items) {
    try {
      if (++nestedPairings > MOST_NESTED_PAIRINGS) {
        throw new PairingLimitException(
            "lists in any order nest past the limit of "
                + Counts.of(MOST_NESTED_PAIRINGS, "level"));
      }
      return UnorderedPairing.pairsAll(items);
    } finally {
      nestedPairings--;
    }
  }

  /** The verdict at a place. Its parts are worked out only if it differs and is explained. */
  protected final Shape sameOrElse(Place place, Supplier<Shape> parts) {
    return same(place) ? Shape.SAME : new Shape.Different(null, parts);
  }

  /** The items that found no partner in any order. Those that resemble each other are paired. */
  protected final Shape leftovers(
      Place holder, List<?> expected, List<?> actual, UnorderedItems items) {
    int[] partners = UnorderedPairing.partners(items);
    BitSet missing = new BitSet();
    BitSet unexpected = new BitSet();
    unexpected.set(0, actual.size());
    for (int e = 0; e < partners.length; e++) {
      if (partners[e] == Pairing.NONE) {
        missing.set(e);
      } else {
        unexpected.clear(partners[e]);
      }
    }
    List<Place> parts = new ArrayList<>();
    boolean few =
        Math.max(missing.cardinality(), unexpected.cardinality()) <= MOST_LEFTOVERS_TO_RELATE;
    for (int a : unexpected.stream().toArray()) {
      Step step = new Step.Item(a, false);
      int best = Pairing.NONE;
      int bestResemblance = 0;
      for (int e = few ? missing.nextSetBit(0) : -1; e >= 0; e = missing.nextSetBit(e + 1)) {
        int resemblance = resemblance(holder.child(step, expected.get(e), actual.get(a)));
        best = resemblance > bestResemblance ? e : best;
        bestResemblance = Math.max(resemblance, bestResemblance);
      }
      parts.add(
          holder.child(
              step, best == Pairing.NONE ? Place.ABSENT : expected.get(best), actual.get(a)));
      if (best != Pairing.NONE) {
        missing.clear(best);
      }
    }
    missing.stream()
        .forEach(
            e -> parts.add(holder.child(new Step.Item(e, false), expected.get(e), Place.ABSENT)));
    return parts.isEmpty() ? Shape.SAME : new Shape.Different(null, new Shape.Parts(parts));
  }

  /** How alike two nodes are that are not the same, or 0 if a reader would not relate them. */
  protected abstract int resemblance(Place place);
}
