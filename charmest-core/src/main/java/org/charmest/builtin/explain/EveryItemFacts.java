package org.charmest.builtin.explain;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Items;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Explains a failed {@code everyItem}. */
public final class EveryItemFacts {
  private EveryItemFacts() {}

  /**
   * Writes the mismatch of the first failing item, and lists the others. Returns whether one fails.
   */
  public static boolean describe(Iterable<?> items, Matcher<?> matcher, Description mismatch) {
    Iterator<?> rest = items.iterator();
    for (long index = 0; rest.hasNext(); index++) {
      Object item = rest.next();
      if (!matcher.matches(item)) {
        mismatch.appendText("an item ");
        FactCollector first = FactCollector.quotePart(matcher, item, mismatch);
        if (first != null) {
          long firstIndex = index;
          long limit = items instanceof Collection<?> ? Long.MAX_VALUE : index + Items.SAMPLE_SIZE;
          FactCollector.addFacts(
              mismatch, facts -> addPlaces(matcher, first, firstIndex, rest, limit, facts));
        }
        return true;
      }
    }
    return false;
  }

  private static void addPlaces(
      Matcher<?> matcher,
      FactCollector first,
      long firstIndex,
      Iterator<?> rest,
      long limit,
      FactCollector facts) {
    facts.inherit(first);
    Map<Long, FactCollector> places = new LinkedHashMap<>(Map.of(firstIndex, first));
    int shown = Limits.shown();
    long read = firstIndex + 1;
    long failed = 1;
    try {
      for (; rest.hasNext() && read <= limit; read++) {
        Object item = rest.next();
        if (CombinationFacts.fails(matcher, item) && failed++ < shown) {
          places.put(read, facts.explain(matcher, item));
        }
      }
      String among = rest.hasNext() ? " of the first " : " of ";
      facts.add(new Fact.Note(Counts.of(failed) + among + Counts.of(read, "item") + " failed"));
    } catch (Throwable unreadable) {
      facts.stoppedBy(unreadable);
    }
    places.forEach(
        (index, item) -> facts.addAt("[" + index + "]", ClosestMatch.withMismatch(item)));
    if (failed > places.size()) {
      facts.add(new Fact.Note("… " + Counts.of(failed - places.size()) + " more"));
    }
  }
}
