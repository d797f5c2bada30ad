package org.charmest.builtin.explain;

import java.util.ArrayList;
import java.util.List;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.internal.print.Counts;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Finds, among values that all fail one matcher, the one that fails in the fewest places. */
final class ClosestMatch {
  /** How many values are worth offering. */
  static final int CANDIDATES = 200;

  private final boolean wantsEquality;
  private @Nullable FactCollector closest;
  private String closestPath = "";
  private int fewestPlaces = Integer.MAX_VALUE;
  private int rivals;
  private boolean anyHasFacts;

  ClosestMatch(Matcher<?> matcher) {
    this.wantsEquality = MatcherParts.ofEqualTo(matcher) != null;
  }

  /** Weighs the explanation of one value. */
  void offer(String path, FactCollector explanation) {
    List<Fact> facts = explanation.facts();
    // An unequal value about which there is no more to say is of another kind altogether.
    if (facts.isEmpty() && wantsEquality) {
      return;
    }
    rivals++;
    anyHasFacts |= !facts.isEmpty();
    int places = countPlaces(facts);
    if (places < fewestPlaces) {
      closest = explanation;
      closestPath = path;
      fewestPlaces = places;
    }
  }

  /** Says how many values were looked at, and how the closest differs. */
  void addTo(FactCollector collector, long count, String noun, String plural) {
    String note = "looked at " + Counts.of(count, noun, plural);
    if (closest == null || !anyHasFacts) {
      collector.add(new Fact.Note(note));
      return;
    }
    String among = count > CANDIDATES ? " of the first " + CANDIDATES : "";
    collector.add(
        new Fact.Note(rivals > 1 ? note + "; the closest" + among + " is " + closestPath : note));
    collector.addAt(closestPath, withMismatch(closest));
    collector.inheritCause(closest);
  }

  /** A value's facts, after its mismatch text where none of them has a path. */
  static List<Fact> withMismatch(FactCollector explanation) {
    List<Fact> facts = new ArrayList<>(explanation.facts());
    if (facts.stream().noneMatch(Fact.At.class::isInstance)) {
      facts.add(0, new Fact.Note(explanation.mismatch()));
    }
    return facts;
  }

  private static int countPlaces(List<Fact> facts) {
    int located = 0;
    int further = 0;
    for (Fact fact : facts) {
      if (fact instanceof Fact.At at) {
        located += countPlaces(at.facts());
      } else if (fact instanceof Fact.Group group) {
        further += countPlaces(group.facts());
      }
    }
    return Math.max(1, located) + further;
  }
}
