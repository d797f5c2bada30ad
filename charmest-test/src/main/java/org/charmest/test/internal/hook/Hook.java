package org.charmest.test.internal.hook;

import org.charmest.test.report.Event;
import org.charmest.test.report.TestId;
import org.jspecify.annotations.Nullable;

/** Follows all tests in the JVM, beside whatever reporter the user has set. */
public interface Hook {

  /**
   * Takes an event on the thread where it happened. The start and end of a JUnit test itself are
   * left out, as the Platform tells of those.
   *
   * @param junitId the unique id of the JUnit test or class, where the extension runs it
   */
  void onEvent(Event event, @Nullable String junitId);

  /** Hears, on the thread that runs it, that a framework's test has started under this name. */
  default void onFrameworkTest(TestId test) {}

  /** Takes what was captured of a JUnit test's own output. */
  default void onOutput(Event.Output output, @Nullable String junitId) {}

  /** Whether to run an outermost test outside JUnit. One that is not run sends no events. */
  default boolean selects(String testCase, String name) {
    return true;
  }

  /** Whether this counts as an installed reporter, so that a script goes on after a failed test. */
  default boolean takesFailures() {
    return false;
  }

  /** Whether a success should carry its expression, expected and actual text and source. */
  default boolean wantsSuccessDetails() {
    return false;
  }
}
