package org.hamcrest.internal;

import java.util.Iterator;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * Wraps each value of an iterator in a {@link SelfDescribingValue}.
 *
 * @param <T> the type of the values
 */
public class SelfDescribingValueIterator<T extends @Nullable Object>
    implements Iterator<SelfDescribing> {
  private final Iterator<T> values;

  /** Wraps the iterator. */
  public SelfDescribingValueIterator(Iterator<T> values) {
    this.values = values;
  }

  @Override
  public boolean hasNext() {
    return values.hasNext();
  }

  @Override
  public SelfDescribing next() {
    return new SelfDescribingValue<>(values.next());
  }

  @Override
  public void remove() {
    values.remove();
  }
}
