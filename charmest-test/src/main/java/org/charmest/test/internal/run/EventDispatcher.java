package org.charmest.test.internal.run;

import java.util.List;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.hook.Hook;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Thrown;
import org.jspecify.annotations.Nullable;

/** Hands events to the reporter and the hooks, so that one that throws costs the others nothing. */
final class EventDispatcher {
  private EventDispatcher() {}

  /** Sends an event to all, and returns an error if one of them threw. */
  static @Nullable AssertionError send(TestContext context, Event event) {
    AssertionError broken = sendToReporter(context, event);
    for (Hook hook : hooks(context)) {
      broken = either(broken, call(() -> hook.onEvent(event, junitId(context))));
    }
    return broken;
  }

  /** Sends the start or end of a JUnit test, of which hooks hear from the Platform. */
  static @Nullable AssertionError sendFrameworkBoundary(TestContext context, Event event) {
    AssertionError broken = sendToReporter(context, event);
    if (event instanceof Event.TestStarted start) {
      hooks(context).forEach(hook -> hook.onFrameworkTest(start.test()));
    }
    if (event instanceof Event.TestFinished end && !end.output().equals(Event.Output.NONE)) {
      for (Hook hook : hooks(context)) {
        broken = either(broken, call(() -> hook.onOutput(end.output(), junitId(context))));
      }
    }
    return broken;
  }

  /** Whether a failure reaches somebody without being thrown. */
  static boolean isHeard(TestContext context) {
    return context.buffer() != null
        || context.reporterSlot().takesFailures()
        || hooks(context).stream().anyMatch(Hook::takesFailures);
  }

  static boolean wantsSuccessDetails(TestContext context) {
    Reporter reporter = context.reporter();
    if (context.buffer() != null || (reporter != null && reporter.wantsSuccessDetails())) {
      return true;
    }
    for (Hook hook : hooks(context)) {
      if (hook.wantsSuccessDetails()) {
        return true;
      }
    }
    return false;
  }

  static List<Hook> hooks(TestContext context) {
    return context.buffer() == null ? Hooks.all() : List.of();
  }

  private static @Nullable AssertionError sendToReporter(TestContext context, Event event) {
    EventBuffer buffer = context.buffer();
    if (buffer != null) {
      buffer.add(event);
    }
    Reporter reporter = context.reporter();
    return reporter == null ? null : call(() -> reporter.report(event));
  }

  private static @Nullable AssertionError call(Runnable delivery) {
    // A test's interrupt must not close the channel to which a reporter writes.
    boolean interrupted = Thread.interrupted();
    try {
      Hooks.uncaptured(delivery);
      return null;
    } catch (Throwable thrown) {
      return TestErrors.failure("a reporter threw " + Thrown.of(thrown), thrown);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static @Nullable String junitId(TestContext context) {
    FrameworkNode node = context.framework();
    return node == null ? null : node.id();
  }

  private static @Nullable AssertionError either(
      @Nullable AssertionError first, @Nullable AssertionError second) {
    return first == null ? second : first;
  }
}
