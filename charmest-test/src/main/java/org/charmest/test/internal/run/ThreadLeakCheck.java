package org.charmest.test.internal.run;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.isolation.Isolation.LeftThread;
import org.charmest.test.report.Outcome;

/** Reports the non-daemon threads that a test left running. */
final class ThreadLeakCheck {
  private static final String GRACE_PROPERTY = "charmest.threads.grace";
  private static final long DEFAULT_GRACE_MILLIS = 2000;
  private static final int FRAMES_SHOWN = 8;

  private ThreadLeakCheck() {}

  static void report(TestRun test, List<LeftThread> candidates) throws InterruptedException {
    List<LeftThread> left =
        candidates.stream()
            .filter(it -> it.thread().isAlive() && !RunningTests.runsTestsOn(it.thread()))
            .filter(it -> it.suspects().stream().noneMatch(by -> ((TestRun) by).allowsThreads()))
            .toList();
    if (left.isEmpty()) {
      return;
    }
    // A pool that has been shut down takes a moment to end.
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(graceMillis());
    for (LeftThread each : left) {
      TimeUnit.NANOSECONDS.timedJoin(each.thread(), deadline - System.nanoTime());
      if (each.thread().isAlive()) {
        report(test, each);
      }
    }
  }

  private static void report(TestRun test, LeftThread left) {
    String message = "the non-daemon thread \"" + left.thread().getName() + "\" is still running";
    if (left.suspects().size() > 1) {
      // Failing one of them could fail the wrong one.
      Hooks.warn(message + "; one of these started it: " + left.suspects());
      return;
    }
    List<Fact> frames =
        Stream.of(left.thread().getStackTrace())
            .limit(FRAMES_SHOWN)
            .<Fact>map(frame -> new Fact.Note(frame.toString()))
            .toList();
    Outcome.Builder failure =
        Outcome.builder(Outcome.Kind.FAILURE)
            .label("threads")
            .message(message)
            .facts(
                List.of(
                    new Fact.Group("it is at", frames),
                    new Fact.Hint("stop it, make it a daemon, or call allowThreads()")));
    OutcomeRecorder.fail(
        test.context(), failure, false, OutcomeRecorder.error(failure.build(), null));
  }

  /** For other waits, which leave it to the check of threads to report a bad value, once. */
  static long graceMillisOrDefault() {
    try {
      return graceMillis();
    } catch (IllegalArgumentException noNumber) {
      return DEFAULT_GRACE_MILLIS;
    }
  }

  private static long graceMillis() {
    String value = System.getProperty(GRACE_PROPERTY, "" + DEFAULT_GRACE_MILLIS).strip();
    if (!value.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          GRACE_PROPERTY + " must be a number of milliseconds, but is \"" + value + "\"");
    }
    return Long.parseLong(value);
  }
}
