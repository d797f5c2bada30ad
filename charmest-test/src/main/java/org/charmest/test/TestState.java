package org.charmest.test;

import java.util.Objects;
import org.charmest.Code;
import org.jspecify.annotations.Nullable;

/**
 * A kind of state that is put back after a test.
 *
 * <p>Give one to {@link TestCase#isolate} or {@link Testing#isolate}, or declare a class as a
 * {@linkplain java.util.ServiceLoader service} to have it apply to every test. Each test saves and
 * restores for itself, so tests that share the state must not run in parallel.
 */
@FunctionalInterface
public interface TestState {

  /** Notes the present state, and returns the code that puts it back. */
  Code save() throws Throwable;

  /**
   * State that is one value.
   *
   * <pre>{@code
   * isolate(TestState.of(logger::getLevel, logger::setLevel));
   * }</pre>
   */
  static <T extends @Nullable Object> TestState of(Expression<T> getter, FixtureCode<T> setter) {
    Objects.requireNonNull(getter, "getter");
    Objects.requireNonNull(setter, "setter");
    return () -> {
      T saved = getter.get();
      return () -> setter.run(saved);
    };
  }
}
