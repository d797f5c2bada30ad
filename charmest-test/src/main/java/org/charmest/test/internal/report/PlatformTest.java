package org.charmest.test.internal.report;

import java.time.Duration;
import java.util.List;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.run.Throws;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.junit.platform.engine.TestExecutionResult;

/** One of the Platform's tests or containers. Reporters hear of it once it is announced. */
final class PlatformTest {
  private final long start = System.nanoTime();
  private final TestId id;
  private final Runnable beforeStart;
  private final Reporter reporter;
  private volatile boolean announced;
  private volatile boolean heardFailure;
  private volatile boolean heardSkip;
  private volatile Event.Output output = Event.Output.NONE;

  PlatformTest(TestId id, Runnable beforeStart, Reporter reporter) {
    this.id = id;
    this.beforeStart = beforeStart;
    this.reporter = reporter;
  }

  /** Reports the start, unless that has been done. */
  synchronized TestId announce() {
    if (!announced) {
      announced = true;
      beforeStart.run();
      reporter.report(new Event.TestStarted(id));
    }
    return id;
  }

  boolean isAnnounced() {
    return announced;
  }

  void noteOutcome(Outcome outcome) {
    if (outcome.kind().fails()) {
      heardFailure = true;
    } else if (outcome.kind() == Outcome.Kind.SKIP && outcome.number() == 0) {
      heardSkip = true;
    }
  }

  void setOutput(Event.Output captured) {
    output = captured;
  }

  void finish(TestExecutionResult result) {
    Event.Status status =
        switch (result.getStatus()) {
          case SUCCESSFUL -> Event.Status.PASSED;
          case ABORTED -> Event.Status.SKIPPED;
          case FAILED -> Event.Status.FAILED;
        };
    finish(status, result.getThrowable().map(thrown -> untold(thrown, status)).orElse(List.of()));
  }

  void finish(Event.Status status, List<Outcome> outcomes) {
    Duration duration = announced ? Duration.ofNanos(System.nanoTime() - start) : Duration.ZERO;
    announce();
    outcomes.forEach(outcome -> reporter.report(outcome.toBuilder().test(id).build()));
    reporter.report(new Event.TestFinished(id, status, duration, output));
  }

  /** What an exception says that no outcome has said yet. */
  private List<Outcome> untold(Throwable thrown, Event.Status status) {
    if (status == Event.Status.SKIPPED) {
      return heardSkip ? List.of() : List.of(Throws.toOutcome(thrown).build());
    }
    List<Throwable> parts = heardFailure ? Hooks.unreported(thrown) : List.of(thrown);
    return parts.stream().map(part -> Throws.toOutcome(part).build()).toList();
  }
}
