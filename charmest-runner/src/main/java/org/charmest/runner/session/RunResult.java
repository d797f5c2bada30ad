package org.charmest.runner.session;

import java.time.Duration;
import org.charmest.test.report.TestCounts;
import org.jspecify.annotations.Nullable;

/**
 * How a run went.
 *
 * @param counts its tests
 * @param duration how long it took, with compiling
 * @param stopped whether it was stopped before its end
 * @param problem why some or all of it could not run, ready to print
 */
public record RunResult(
    TestCounts counts, Duration duration, boolean stopped, @Nullable String problem) {

  /** 0 if all passed, 1 if a test failed, and 2 if the run could not be completed. */
  public int exitStatus() {
    if (problem != null || stopped) {
      return 2;
    }
    return counts.failed() > 0 ? 1 : 0;
  }

  /** The counts as one line. */
  public String summary() {
    return counts.toString();
  }
}
