package org.charmest.test;

import org.jspecify.annotations.Nullable;

/** A test body or a teardown, which is given the fixture and may throw anything. */
@FunctionalInterface
public interface FixtureCode<F extends @Nullable Object> {

  /** Runs the code. */
  void run(F fixture) throws Throwable;
}
