package org.charmest.matchers.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** The first or the last items of an iterable, one matcher each. */
public final class ItemsAtEnd<T> extends TypedMatcher<Iterable<? extends T>> {

  /** Which end to look at. */
  public enum End {
    FIRST,
    LAST
  }

  private record Window(long offset, List<@Nullable Object> items) {}

  private final End end;
  private final List<Matcher<?>> matchers;

  public ItemsAtEnd(End end, @Nullable Object[] expected) {
    super(Iterable.class);
    this.end = end;
    this.matchers = Arguments.asPartMatchers(expected);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    List<@Nullable Object> items = window(iterable).items();
    return items.size() == matchers.size() && ItemSearch.inOrder(items, matchers).give();
  }

  private int nextMismatch(List<@Nullable Object> items, int from) {
    for (int i = from; i < items.size(); i++) {
      if (!matchers.get(i).matches(items.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private Window window(Iterable<?> iterable) {
    int size = matchers.size();
    List<@Nullable Object> ring = new ArrayList<>(size);
    long read = 0;
    Iterator<?> items = Items.of(iterable, this).iterator();
    while ((end == End.LAST || read < size) && items.hasNext()) {
      if (read < size) {
        ring.add(items.next());
      } else {
        ring.set((int) (read % size), items.next());
      }
      read++;
    }
    long offset = read - ring.size();
    Collections.rotate(ring, (int) -(offset % size));
    return new Window(offset, ring);
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    Window window = window(iterable);
    List<@Nullable Object> items = window.items();
    int first = items.size() < matchers.size() ? -1 : nextMismatch(items, 0);
    if (first < 0) {
      mismatch
          .appendText("had " + Counts.of(window.offset() + items.size(), "item") + ": ")
          .appendValueList("[", ", ", "]", items);
      return;
    }
    long index = window.offset() + first;
    mismatch.appendText("item " + index + ": ");
    Facts.describeMismatchAt("[" + index + "]", matchers.get(first), items.get(first), mismatch);
    Facts facts = Facts.of(mismatch);
    if (facts.wanted()) {
      describeOthers(window, first, facts);
    }
  }

  private void describeOthers(Window window, int first, Facts facts) {
    List<@Nullable Object> items = window.items();
    int shown = Limits.shown();
    int others = 0;
    for (int i = nextMismatch(items, first + 1); i >= 0; i = nextMismatch(items, i + 1)) {
      if (others++ < shown) {
        facts.part("[" + (window.offset() + i) + "]", matchers.get(i), items.get(i));
      }
    }
    if (others > shown) {
      facts.note("and " + Counts.of(others - shown, "more difference"));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an iterable " + (end == End.FIRST ? "starting" : "ending") + " with ")
        .appendList("[", ", ", "]", matchers);
  }
}
