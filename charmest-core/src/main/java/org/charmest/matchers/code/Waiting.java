package org.charmest.matchers.code;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** What the matchers that wait have in common. */
final class Waiting {

  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  private Waiting() {}

  /** The duration in nanoseconds, cut to the 292 years that a long can hold. */
  static long nanos(Duration duration) {
    return duration.compareTo(LONGEST) < 0 ? duration.toNanos() : Long.MAX_VALUE;
  }

  /** Returns false, and leaves the thread's flag set, if the thread is interrupted. */
  static boolean sleep(long nanos) {
    try {
      TimeUnit.NANOSECONDS.sleep(nanos);
      return true;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
