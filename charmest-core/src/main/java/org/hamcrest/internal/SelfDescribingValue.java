package org.hamcrest.internal;

import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * A value that describes itself with {@code appendValue}.
 *
 * @param <T> the type of the value
 */
public class SelfDescribingValue<T extends @Nullable Object> implements SelfDescribing {
  private final T value;

  /** Wraps the value. */
  public SelfDescribingValue(T value) {
    this.value = value;
  }

  @Override
  public void describeTo(Description description) {
    description.appendValue(value);
  }
}
