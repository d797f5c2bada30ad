package org.charmest;

import org.jspecify.annotations.Nullable;

/**
 * Assertions about a value, written with any library. It is what {@code satisfying} takes.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface ValueCheck<T extends @Nullable Object> {
  /** Throws an {@link AssertionError} if the value is wrong. */
  void check(T value) throws Throwable;
}
