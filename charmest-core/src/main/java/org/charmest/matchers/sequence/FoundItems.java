package org.charmest.matchers.sequence;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** The items that pass a test: how many of those read did, and the first few of them. */
record FoundItems(List<Find> first, long count, long read) {
  record Find(long index, @Nullable Object item) {}

  /** Reads to the end, or until {@code limit} are found. */
  static FoundItems among(Iterable<?> iterable, Predicate<@Nullable Object> test, long limit) {
    int kept = limit == 1 ? 1 : Math.max(1, Limits.shown());
    List<Find> first = new ArrayList<>();
    long count = 0;
    long read = 0;
    for (Iterator<?> items = iterable.iterator(); count < limit && items.hasNext(); read++) {
      Object item = items.next();
      if (test.test(item) && count++ < kept) {
        first.add(new Find(read, item));
      }
    }
    return new FoundItems(first, count, read);
  }

  Fact asFact(String label) {
    List<String> shown =
        Jdk.toList(
            first.stream().map(find -> Values.brief(find.item()) + " at [" + find.index() + "]"));
    return new Fact.Items(label, shown, count - shown.size());
  }
}
