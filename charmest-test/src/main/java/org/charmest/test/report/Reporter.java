package org.charmest.test.report;

/**
 * Receives the events of a test run.
 *
 * <p>Tests may run in parallel, so a reporter must be safe to call from several threads, and the
 * events of different tests may interleave.
 */
@FunctionalInterface
public interface Reporter {

  /** Takes one event, on the thread where it happened. */
  void report(Event event);

  /**
   * Whether a success should carry its expression, expected and actual text and source.
   *
   * <p>These cost far more than the expectation itself, so a reporter that only counts successes
   * should return false. Every other outcome always carries them.
   */
  default boolean wantsSuccessDetails() {
    return true;
  }
}
