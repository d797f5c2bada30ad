package org.charmest.test.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;

/** Sends one test's events in order: its start, its outcomes and its end. */
final class TestEvents {
  private final TestRun test;
  private final long startNanos = System.nanoTime();
  private final AtomicBoolean reporterBroke = new AtomicBoolean();
  private volatile boolean announced;

  /** The outcomes of a test that has no name yet. Null once it has one. */
  private volatile @Nullable List<Outcome> held;

  TestEvents(TestRun test) {
    this.test = test;
  }

  void holdOutcomes() {
    held = new ArrayList<>();
  }

  boolean holdsOutcomes() {
    return held != null;
  }

  synchronized void releaseOutcomes() {
    List<Outcome> outcomes = Objects.requireNonNullElse(held, List.of());
    held = null;
    outcomes.forEach(outcome -> send(test.context(), outcome.toBuilder().test(test.id()).build()));
  }

  /** Reports the start, once. A test that is only prepared is never announced. */
  void announce() {
    if (!announced) {
      synchronized (this) {
        if (!announced) {
          sendBoundary(new Event.TestStarted(test.id()));
          announced = true;
        }
      }
    }
  }

  void send(TestContext context, Outcome outcome) {
    if (held == null || !hold(outcome)) {
      announce();
      failIfBroken(EventDispatcher.send(context, outcome));
    }
  }

  void finish(Event.Status status, Event.Output printed) {
    if (status == Event.Status.FAILED) {
      releaseOutcomes();
    }
    if (announced) {
      Duration duration = Duration.ofNanos(System.nanoTime() - startNanos);
      sendBoundary(new Event.TestFinished(test.id(), status, duration, printed));
    }
  }

  private synchronized boolean hold(Outcome outcome) {
    return held != null && held.add(outcome);
  }

  private void sendBoundary(Event event) {
    failIfBroken(
        test.role() == TestRun.Role.CASE
            ? EventDispatcher.send(test.outer(), event)
            : EventDispatcher.sendFrameworkBoundary(test.outer(), event));
  }

  /** Fails the test for the first exception of a reporter. */
  private void failIfBroken(@Nullable AssertionError error) {
    if (error != null && !reporterBroke.getAndSet(true)) {
      test.failures().add(error, false);
    }
  }
}
