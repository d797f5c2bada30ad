package org.charmest.test.internal.platform;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.explain.tested.TestedValues;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.internal.run.TestLine;
import org.charmest.test.internal.run.Throws;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.MultipleFailuresError;

/** One of the Platform's tests or containers. Reporters hear of it once it is announced. */
final class PlatformTestProgress {
  private static final Pattern HEADING = Pattern.compile("(?s)(.*?) \\(\\d+ failures?\\)");
  private static final String NO_HEADING = "Multiple Failures";

  private final long start = System.nanoTime();
  private final TestId id;
  private final boolean isRerun;
  private final Runnable beforeStart;
  private final Reporter reporter;
  private volatile boolean announced;
  private volatile boolean heardFailure;
  private volatile boolean heardSkip;
  private volatile boolean failed;
  private volatile Event.Output output = Event.Output.NONE;

  PlatformTestProgress(TestId id, boolean isRerun, Runnable beforeStart, Reporter reporter) {
    this.id = id;
    this.isRerun = isRerun;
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

  boolean isRerun() {
    return isRerun;
  }

  /** Its identity if it has failed, which a rerun takes over. */
  Optional<TestId> failedId() {
    return failed ? Optional.of(id) : Optional.empty();
  }

  void noteOutcome(Outcome outcome) {
    if (outcome.kind().fails()) {
      heardFailure = true;
    } else if (outcome.kind() == Outcome.Kind.SKIP && outcome.number() == 0) {
      heardSkip = true;
    }
  }

  synchronized void addOutput(Event.Output more) {
    output = new Event.Output(output.out() + more.out(), output.err() + more.err());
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
    // Only a rerun that passes makes up for a failure.
    failed = status == Event.Status.FAILED || (isRerun && status == Event.Status.SKIPPED);
    reporter.report(
        new Event.TestFinished(id, failed ? Event.Status.FAILED : status, duration, output));
  }

  /** What an exception says that no outcome has said yet. */
  private List<Outcome> untold(Throwable thrown, Event.Status status) {
    if (status == Event.Status.SKIPPED) {
      return heardSkip ? List.of() : List.of(Throws.toOutcome(thrown).build());
    }
    return failuresIn(thrown, "").toList();
  }

  /** Several failures in one error, as from {@code assertAll}, are an outcome each. */
  private Stream<Outcome> failuresIn(Throwable thrown, String heading) {
    if (thrown instanceof MultipleFailuresError several && several.hasFailures()) {
      String inner = EventText.joinPresent(": ", heading, heardFailure ? "" : headingOf(several));
      List<Throwable> parts = several.getFailures();
      Set<Throwable> known = new HashSet<>(parts);
      Stream<Throwable> later = suppressedBy(several).filter(known::add);
      return Stream.concat(failuresAmong(parts.stream(), inner), failuresAmong(later, heading));
    }
    if (heardFailure && Hooks.unreported(thrown).isEmpty()) {
      // JUnit has since added to it whatever else went wrong.
      return failuresAmong(suppressedBy(thrown), heading);
    }
    return Stream.of(TestLine.addTo(Throws.toOutcome(heading, thrown).build(), thrown));
  }

  private Stream<Outcome> failuresAmong(Stream<Throwable> parts, String heading) {
    return parts.flatMap(part -> failuresIn(part, heading));
  }

  private static Stream<Throwable> suppressedBy(Throwable thrown) {
    return Stream.of(thrown.getSuppressed()).filter(it -> !TestedValues.isAttachment(it));
  }

  /** The heading is only to be had from the message. */
  private static String headingOf(MultipleFailuresError several) {
    Matcher message = HEADING.matcher(String.valueOf(several.getMessage()));
    return message.lookingAt() && !message.group(1).equals(NO_HEADING) ? message.group(1) : "";
  }
}
