package org.charmest.test;

import org.jspecify.annotations.Nullable;

/**
 * A callback that checks its calls against a queue of expected ones. It may be called from any
 * thread. Make one with {@link Testing#mockFunction(Class)}; do not implement this interface.
 */
public interface MockFunction<F> {

  /** The callback to hand to the code under test. It is the same object each time. */
  F fn();

  /**
   * Queues one call, with a matcher or a value for each argument.
   *
   * <pre>{@code
   * lookUp.expectCall(startsWith("A")).returning(36).times(2);
   * }</pre>
   */
  ExpectedCall expectCall(@Nullable Object @Nullable ... matchersOrValues);
}
