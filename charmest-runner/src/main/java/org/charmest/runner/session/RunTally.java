package org.charmest.runner.session;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.charmest.test.report.CollectingReporter;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporters;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.TestId;

/** One run in progress, across all its JVMs: it counts events and passes them to the listener. */
final class RunTally {
  private final RunListener listener;
  private final BooleanSupplier stopRequested;
  private final CollectingReporter tally = Reporters.collecting();
  private final Set<String> begun = new HashSet<>();
  private final Set<String> ran = new HashSet<>();
  private final Set<String> failed = new HashSet<>();

  RunTally(RunListener listener, BooleanSupplier stopRequested) {
    this.listener = listener;
    this.stopRequested = stopRequested;
  }

  RunListener listener() {
    return listener;
  }

  boolean isStopped() {
    return stopRequested.getAsBoolean();
  }

  TestCounts counts() {
    return tally.counts();
  }

  /** Takes an event of the test, class or script that has a key. */
  void report(String key, Event event) {
    if (event instanceof Event.TestStarted start
        && start.test().parent().isEmpty()
        && !key.isEmpty()) {
      begun.add(key);
      listener.testIdentified(start.test(), key);
    } else if (event instanceof Event.TestFinished end && end.status() == Event.Status.PASSED) {
      ran.add(key);
    } else if (event instanceof Outcome outcome && outcome.kind().fails() && !key.isEmpty()) {
      failed.add(key);
    }
    tally.report(event);
    listener.event(event);
  }

  /** The keys of the tests that have begun. */
  Set<String> keys() {
    return begun;
  }

  /** Notes that a class or script ran to its end, which clears an old failure of its own. */
  void completed(String key) {
    ran.add(key);
  }

  /** Ends a test that the child JVM will not end, for a reason that fails or skips it. */
  void conclude(String key, TestId test, Outcome.Builder reason, Duration duration) {
    Outcome outcome = reason.test(test).build();
    report(key, outcome);
    Event.Status status = outcome.kind().fails() ? Event.Status.FAILED : Event.Status.SKIPPED;
    report(key, new Event.TestFinished(test, status, duration, Event.Output.NONE));
  }

  /** Reports a whole test that the child JVM never began. */
  void invent(String key, TestId test, Outcome.Builder reason) {
    report(key, new Event.TestStarted(test));
    conclude(key, test, reason, Duration.ZERO);
  }

  /** Brings the keys of failing tests up to date. One that did not run again is still failing. */
  void update(Set<String> failing) {
    failing.removeAll(ran);
    failing.addAll(failed);
  }
}
