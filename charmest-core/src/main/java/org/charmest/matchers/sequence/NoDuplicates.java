package org.charmest.matchers.sequence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.equality.Hashes;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** An iterable in which no two items are equal as {@code equalTo} sees them. */
public final class NoDuplicates extends TypedMatcher<Iterable<?>> {

  private record Key(@Nullable Object item) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Equality.areEqual(item, key.item);
    }

    @Override
    public int hashCode() {
      return Hashes.of(item);
    }
  }

  private record Repeat(@Nullable Object item, long index, long firstIndex) {
    List<String> cells() {
      return List.of(Values.brief(item), "[" + index + "]", "[" + firstIndex + "]");
    }
  }

  public NoDuplicates() {
    super(Iterable.class);
  }

  @Override
  protected boolean matchesSafely(Iterable<?> iterable) {
    return repeats(iterable, 1).isEmpty();
  }

  private List<Repeat> repeats(Iterable<?> iterable, long limit) {
    Map<Key, Long> firstIndexes = new HashMap<>();
    List<Repeat> repeats = new ArrayList<>();
    Iterator<?> items = Items.of(iterable, this).iterator();
    for (long index = 0; repeats.size() < limit && items.hasNext(); index++) {
      Object item = items.next();
      Long firstIndex = firstIndexes.putIfAbsent(new Key(item), index);
      if (firstIndex != null) {
        repeats.add(new Repeat(item, index, firstIndex));
      }
    }
    return repeats;
  }

  @Override
  protected void describeMismatchSafely(Iterable<?> iterable, Description mismatch) {
    // Only a collection is sure to end.
    List<Repeat> repeats = repeats(iterable, iterable instanceof Collection ? Long.MAX_VALUE : 1);
    if (repeats.isEmpty()) {
      mismatch.appendText("had no duplicates");
      return;
    }
    Repeat first = repeats.get(0);
    mismatch
        .appendText("items " + first.firstIndex() + " and " + first.index() + " were both ")
        .appendValue(first.item());
    if (repeats.size() > 1) {
      List<List<String>> rows =
          Jdk.toList(repeats.stream().limit(Limits.shown()).map(Repeat::cells));
      Facts facts =
          Facts.of(mismatch).add(new Fact.Grid(List.of("duplicate", "at", "first at"), rows));
      if (repeats.size() > rows.size()) {
        facts.note("and " + Counts.of(repeats.size() - rows.size(), "more duplicate"));
      }
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an iterable with no duplicates");
  }
}
