package org.charmest.explain.judge;

import org.jspecify.annotations.Nullable;

/**
 * Counts each thread's undecided assertions. An {@code AssertionError} does not say whether it is
 * one, and {@code satisfying} must know, or {@code not} would turn it into a pass.
 */
public final class UndecidedAssertions {
  private static final ThreadLocal<@Nullable Integer> COUNT = new ThreadLocal<>();

  private UndecidedAssertions() {}

  /** Notes that an assertion on this thread failed as undecided. */
  public static void add() {
    COUNT.set(count() + 1);
  }

  /** How many have so far. */
  public static int count() {
    Integer count = COUNT.get();
    return count == null ? 0 : count;
  }
}
