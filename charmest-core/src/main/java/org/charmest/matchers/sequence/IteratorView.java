package org.charmest.matchers.sequence;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.ListIterator;
import java.util.stream.Collectors;
import org.charmest.explain.judge.Items;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** An iterator as a list, which is read only as far as a matcher needs and can be read again. */
final class IteratorView extends AbstractList<@Nullable Object> implements SelfDescribing {

  private static final int LOOK_AHEAD = 1_000;
  private static final int ITEMS_PRINTED = 10;

  private final Iterable<@Nullable Object> items;
  private int size = -1;

  @SuppressWarnings("unchecked") // Items are only read.
  IteratorView(Iterator<?> source) {
    items = Items.of(() -> (Iterator<@Nullable Object>) source, this);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return items.iterator();
  }

  @Override
  public @Nullable Object get(int index) {
    if (Sequences.itemAt(items, index) instanceof Reading.Value item) {
      return item.value();
    }
    throw new IndexOutOfBoundsException("Index out of range: " + index);
  }

  @Override
  public ListIterator<@Nullable Object> listIterator(int index) {
    return Items.sample(items, Integer.MAX_VALUE).items().listIterator(index);
  }

  @Override
  public int size() {
    if (size < 0) {
      int count = 0;
      for (Iterator<?> rest = iterator(); rest.hasNext(); rest.next()) {
        count++;
      }
      size = count;
    }
    return size;
  }

  @Override
  public boolean isEmpty() {
    return !iterator().hasNext();
  }

  @Override
  public void describeTo(Description description) {
    description.appendValue(forExplaining());
  }

  /** What to explain a failure on: unless the end is known or near, it has no size to ask for. */
  Iterable<?> forExplaining() {
    return size >= 0 || Items.sample(items, LOOK_AHEAD).complete() ? this : new MaybeEndless();
  }

  private final class MaybeEndless implements Iterable<@Nullable Object> {
    @Override
    public Iterator<@Nullable Object> iterator() {
      return items.iterator();
    }

    @Override
    public String toString() {
      return Items.sample(items, ITEMS_PRINTED).items().stream()
          .map(String::valueOf)
          .collect(Collectors.joining(", ", "[", ", …]"));
    }
  }
}
