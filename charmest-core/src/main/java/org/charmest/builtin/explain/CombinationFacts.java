package org.charmest.builtin.explain;

import java.util.ArrayList;
import java.util.List;
import org.charmest.Code;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.builtin.search.Combination;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code allOf} or {@code anyOf}. */
public final class CombinationFacts {
  private CombinationFacts() {}

  /**
   * Writes the first failing part's mismatch, and adds later ones that fail. Returns whether one
   * does.
   */
  public static boolean describeAllOf(
      Matcher<?> whole,
      List<? extends Matcher<?>> parts,
      @Nullable Object value,
      Description mismatch) {
    return AssertionState.within(
        state -> {
          if (!state.isAssertion() && value instanceof Code) {
            state.beginExplaining();
          }
          boolean runsLambda = Combination.enter(state, whole, value);
          for (int i = 0; i < parts.size(); i++) {
            Matcher<?> part = parts.get(i);
            if (runsLambda && CodeProbe.judgesTheLambdaItself(part)) {
              mismatch
                  .appendDescriptionOf(part)
                  .appendText(" was given the lambda, not its result");
              return true;
            } else if (!part.matches(value)) {
              describeFailingPart(part, value, mismatch);
              List<? extends Matcher<?>> later = parts.subList(i + 1, parts.size());
              FactCollector.addFacts(mismatch, facts -> addAlsoFailing(later, value, facts));
              return true;
            }
          }
          return false;
        });
  }

  static void describeFailingPart(Matcher<?> part, @Nullable Object value, Description mismatch) {
    mismatch.appendDescriptionOf(part).appendText(" ");
    Facts.describeMismatchAt("", part, value, mismatch);
  }

  private static void addAlsoFailing(
      List<? extends Matcher<?>> parts, @Nullable Object value, FactCollector facts) {
    long failed = 0;
    int shown = Limits.shown();
    for (Matcher<?> part : parts) {
      if (fails(part, value) && failed++ < shown) {
        facts.add(new Fact.Group("also failed", facts.explainPart(part, value)));
      }
    }
    if (failed > shown) {
      facts.add(new Fact.Note("… " + Counts.of(failed - shown, "more part") + " failed"));
    }
  }

  /** Adds the reason of each branch, unless all only repeat the value. */
  public static void addBranches(
      List<? extends Matcher<?>> matchers, @Nullable Object value, FactCollector collector) {
    List<Matcher<?>> branches = new ArrayList<>();
    matchers.forEach(matcher -> flatten(matcher, branches));
    AssertionState state = AssertionState.current();
    if (state != null && !state.skipReasons().isEmpty()) {
      branches.removeIf(branch -> Answer.of(branch, value).isSkipped());
    }
    // nullValue() has the default mismatch text, which only shows the value.
    String bareValue = collector.explain(MatcherArguments.orNullValue(null), value).mismatch();
    List<Fact> reasons = new ArrayList<>();
    boolean informative = false;
    for (Matcher<?> branch : branches.subList(0, Math.min(branches.size(), Limits.shown()))) {
      FactCollector reason = collector.explain(branch, value);
      collector.inheritCause(reason);
      informative |= !reason.mismatch().equals(bareValue) || !reason.facts().isEmpty();
      reasons.add(
          new Fact.Group(
              "branch " + (reasons.size() + 1), reason.asFacts(collector.describe(branch))));
    }
    if (informative) {
      collector.addAll(reasons);
      if (reasons.size() < branches.size()) {
        collector.add(
            new Fact.Note(
                "… "
                    + Counts.of(branches.size() - reasons.size(), "more branch", "more branches")));
      }
    }
  }

  /** False also where the matcher throws: it may count on a guard that has already failed. */
  static boolean fails(Matcher<?> matcher, @Nullable Object value) {
    try {
      return !matcher.matches(value);
    } catch (Throwable unguarded) {
      return false;
    }
  }

  private static void flatten(Matcher<?> matcher, List<Matcher<?>> branches) {
    if (BuiltInKind.of(matcher) == BuiltInKind.ANY_OF) {
      MatcherParts.of(matcher).matchers().forEach(branch -> flatten(branch, branches));
    } else {
      branches.add(matcher);
    }
  }
}
