package org.charmest.runner.child;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.charmest.runner.child.Message.Kind;
import org.charmest.test.internal.report.EventCodec;
import org.charmest.test.internal.run.Throws;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;

/** Turns events into messages, and notices when a run that is to fail fast has failed. */
final class EventSender implements Reporter {
  private final Consumer<Message> runner;
  private final Request request;
  private final EventCodec codec = new EventCodec();
  private final Map<TestId, String> keys = new WeakHashMap<>();
  private final Set<TestId> cancelled = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile boolean halted;

  EventSender(Consumer<Message> runner, Request request) {
    this.runner = runner;
    this.request = request;
  }

  /** Gives a test, which is about to start, its key. */
  synchronized void identify(TestId test, String key) {
    keys.put(test, key);
  }

  /** Whether no more tests should start. */
  boolean isHalted() {
    return halted;
  }

  void send(Message message) {
    runner.accept(message);
  }

  @Override
  public void report(Event event) {
    if (event instanceof Outcome outcome) {
      // A pass outside any test is all there is to show that something was checked.
      if (outcome.kind() != Outcome.Kind.SUCCESS
          || request.passingOutcomes()
          || outcome.test().isEmpty()) {
        outcome.test().ifPresentOrElse(test -> forward(test, event), () -> send("", event));
      }
    } else if (event instanceof Event.TestStarted start) {
      noteStart(start.test());
      forward(start.test(), event);
    } else if (event instanceof Event.TestFinished end) {
      forward(end.test(), event);
      if (request.failFast()
          && end.status() == Event.Status.FAILED
          && end.test().parent().isEmpty()) {
        halted = true;
      }
    }
  }

  /** Reports what was thrown outside any test as a test of its own. */
  void reportThrow(TestId test, String key, Throwable thrown) {
    Outcome outcome = Throws.toOutcome(thrown).test(test).build();
    identify(test, key);
    report(new Event.TestStarted(test));
    report(outcome);
    Event.Status status = outcome.kind().fails() ? Event.Status.FAILED : Event.Status.SKIPPED;
    report(new Event.TestFinished(test, status, Duration.ZERO, Event.Output.NONE));
  }

  @Override
  public boolean wantsSuccessDetails() {
    return request.passingOutcomes();
  }

  private synchronized void noteStart(TestId test) {
    TestId parent = test.parent().orElse(null);
    if (parent == null ? halted : cancelled.contains(parent)) {
      // JUnit goes on to report every test that the cancellation kept from running.
      cancelled.add(test);
    } else if (parent != null) {
      keys.put(test, keys.getOrDefault(parent, ""));
    }
  }

  private synchronized void forward(TestId test, Event event) {
    if (!cancelled.contains(test)) {
      send(keys.getOrDefault(test, ""), event);
    }
  }

  private synchronized void send(String key, Event event) {
    send(Message.of(Kind.EVENT, key, codec.encode(event)));
  }
}
