package org.hamcrest.internal.support;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Collector;
import org.charmest.internal.print.Counts;
import org.charmest.internal.scope.Items;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code everyItem}. */
public final class FailingItems {
  private FailingItems() {}

  /** Writes the mismatch of the first failing item, and lists the others that follow it. */
  public static void describe(
      Matcher<?> matcher,
      @Nullable Object first,
      long firstIndex,
      Iterator<?> rest,
      boolean isFinite,
      Description mismatch) {
    if (!(mismatch instanceof Collector collector)) {
      matcher.describeMismatch(first, mismatch);
      return;
    }
    List<Fact> places =
        new ArrayList<>(List.of(place(firstIndex, collector.delegate(matcher, first))));
    long[] read = {firstIndex + 1};
    long[] failed = {1};
    int shown = Limits.shown();
    collector.attempt(
        () -> {
          for (;
              rest.hasNext() && (isFinite || read[0] <= firstIndex + Items.SAMPLE_SIZE);
              read[0]++) {
            Object item = rest.next();
            if (FailingParts.fails(matcher, item) && failed[0]++ < shown) {
              places.add(place(read[0], collector.explain(matcher, item)));
            }
          }
          String scope = rest.hasNext() ? " of the first " : " of ";
          collector.add(
              new Fact.Note(Counts.of(failed[0]) + scope + Counts.of(read[0], "item") + " failed"));
        });
    for (Fact place : places) {
      Fact.At at = (Fact.At) place;
      collector.addAt(at.path(), at.facts());
    }
    if (failed[0] > places.size()) {
      collector.add(new Fact.Note("… " + Counts.of(failed[0] - places.size()) + " more"));
    }
  }

  private static Fact place(long index, Collector item) {
    return new Fact.At("[" + index + "]", Closest.withMismatch(item));
  }
}
