package org.charmest;

import org.jspecify.annotations.Nullable;

/**
 * A lambda that gives the current value of something, and which {@code eventually} calls again and
 * again.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface PolledValue<T extends @Nullable Object> extends Code {
  /** Reads the value. */
  T get() throws Throwable;

  @Override
  default void run() throws Throwable {
    get();
  }
}
