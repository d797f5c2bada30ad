package org.hamcrest.internal.support;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.Collector;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.IsAnything;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code allOf} or {@code anyOf}. */
public final class FailingParts {
  private FailingParts() {}

  /** Writes the first failing part's mismatch, and adds the later parts that fail too. */
  public static void describeAll(
      Matcher<?> first,
      Iterator<? extends Matcher<?>> later,
      @Nullable Object value,
      Description mismatch) {
    mismatch.appendDescriptionOf(first).appendText(" ");
    Facts.describeMismatchAt("", first, value, mismatch);
    if (mismatch instanceof Collector collector) {
      long failed = 0;
      int shown = Limits.shown();
      while (later.hasNext()) {
        Matcher<?> part = Expectations.orNullValue(later.next());
        if (fails(part, value) && failed++ < shown) {
          collector.add(new Fact.Group("also failed", collector.explainPart(part, value)));
        }
      }
      if (failed > shown) {
        collector.add(new Fact.Note("… " + Counts.of(failed - shown, "more part") + " failed"));
      }
    }
  }

  /** Adds the reason of each branch, unless all only repeat the value. */
  public static void addBranches(
      List<? extends Matcher<?>> matchers, @Nullable Object value, Collector collector) {
    List<Matcher<?>> branches = new ArrayList<>();
    matchers.forEach(matcher -> flatten(matcher, branches));
    String bareValue = collector.explain(new IsAnything<>(), value).mismatch();
    List<Fact> reasons = new ArrayList<>();
    boolean informative = false;
    for (Matcher<?> branch : branches.subList(0, Math.min(branches.size(), Limits.shown()))) {
      Collector reason = collector.explain(branch, value);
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
    if (matcher.getClass() == AnyOf.class) {
      Parts.of(matcher).matchers().forEach(branch -> flatten(branch, branches));
    } else {
      branches.add(matcher);
    }
  }
}
