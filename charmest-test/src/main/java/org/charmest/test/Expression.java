package org.charmest.test;

import org.charmest.Code;
import org.charmest.PolledValue;
import org.jspecify.annotations.Nullable;

/**
 * Code that has a result and may throw anything.
 *
 * <p>As it is also {@link Code}, a lambda with a result never makes two overloads ambiguous.
 */
@FunctionalInterface
public interface Expression<T extends @Nullable Object> extends PolledValue<T> {

  /** Computes the result. */
  @Override
  T get() throws Throwable;

  @Override
  default void run() throws Throwable {
    get();
  }
}
