package org.charmest.builtin.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.internal.print.Counts;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Finds, among values that all fail one matcher, the one that was probably meant. */
final class ClosestMatch {

  /** How many values are worth offering. */
  static final int CANDIDATES = 20_000;

  /** How many of them are worth a whole explanation, where the matcher's parts are unknown. */
  private static final int EXPLAINED = 1_000;

  private final Matcher<?> matcher;
  private final long count;
  private final FactCollector facts;
  private int offered;
  private int ties;
  private double nearness = -1;
  private String path = "";
  private @Nullable Object closest;
  private @Nullable FactCollector itsExplanation;
  private int looked = CANDIDATES;

  ClosestMatch(Matcher<?> matcher, long count, FactCollector facts) {
    this.count = count;
    this.matcher = matcher;
    this.facts = facts;
  }

  /** Weighs a value. Its explanation is given if it is known, as nested matchers make it costly. */
  void offer(Supplier<String> place, @Nullable Object value, @Nullable FactCollector known) {
    boolean mayExplain = offered++ < EXPLAINED;
    @Nullable FactCollector[] explanation = {known};
    double score =
        count == 1
            ? 0
            : Nearness.of(
                matcher,
                value,
                (part, partValue) -> {
                  if (!mayExplain) {
                    looked = EXPLAINED;
                    return null;
                  } else if (part != matcher) {
                    return facts.explain(part, partValue);
                  }
                  explanation[0] = known == null ? facts.explain(matcher, value) : known;
                  return explanation[0];
                });
    if (score > nearness) {
      nearness = score;
      path = place.get();
      closest = value;
      itsExplanation = explanation[0];
      ties = 0;
    }
    ties += score == nearness ? 1 : 0;
  }

  /** Says how many values were looked at, and how the closest differs if it is near. */
  void addFacts(String noun, String plural) {
    String note = "looked at " + Counts.of(count, noun, plural);
    boolean standsOut = nearness >= Nearness.NEAR && ties < offered;
    FactCollector explanation = null;
    if (standsOut || count == 1) {
      explanation = itsExplanation == null ? facts.explain(matcher, closest) : itsExplanation;
    }
    if (explanation == null || (!standsOut && explanation.facts().isEmpty())) {
      facts.add(new Fact.Note(note));
      return;
    }
    String among = count > looked ? " of the first " + Counts.of(looked) : "";
    String which =
        ties == 1
            ? "; the closest" + among + " is " + path
            : "; " + path + " is the first of the " + Counts.of(ties) + " closest" + among;
    facts.add(new Fact.Note(standsOut ? note + which : note));
    List<Fact> differences = FactPaths.nest(path, withMismatch(explanation));
    if (standsOut && ties == 1 && explanation.isComplete()) {
      facts.addDifferences(differences);
    } else {
      facts.addAll(differences);
    }
    facts.inheritCause(explanation);
  }

  /** A value's facts, after its mismatch text where none of them has a path. */
  static List<Fact> withMismatch(FactCollector explanation) {
    List<Fact> facts = new ArrayList<>(explanation.facts());
    if (facts.stream().noneMatch(Fact.At.class::isInstance)) {
      facts.add(0, new Fact.Note(explanation.mismatch()));
    }
    return facts;
  }
}
