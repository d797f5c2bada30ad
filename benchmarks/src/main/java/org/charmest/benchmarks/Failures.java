package org.charmest.benchmarks;

/** Makes sure that a measured assertion which should fail does. */
public final class Failures {
  private Failures() {}

  /** Runs an assertion that must fail and returns its message, which some libraries build late. */
  public static String messageOf(Runnable assertion) {
    try {
      assertion.run();
    } catch (AssertionError failure) {
      return String.valueOf(failure.getMessage());
    }
    throw new IllegalStateException("An assertion that must fail has passed");
  }
}
