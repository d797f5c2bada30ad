package org.charmest.test.report;

/**
 * How many tests ended each way.
 *
 * <p>A nested test counts as part of the outermost one, and all that happened outside any test
 * counts as one more test.
 *
 * @param passed the tests that passed
 * @param failed the tests that failed, threw or never ended
 * @param skipped the tests that were skipped
 */
public record TestCounts(long passed, long failed, long skipped) {
  /** The counts as one line, such as {@code 3 passed, 1 failed, 0 skipped}. */
  @Override
  public String toString() {
    return passed + " passed, " + failed + " failed, " + skipped + " skipped";
  }
}
