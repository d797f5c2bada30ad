package org.charmest.runner.session;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.charmest.runner.child.Message;
import org.charmest.runner.child.Request;
import org.charmest.runner.project.CannotRunException;
import org.charmest.test.internal.report.EventCodec;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestId;

/**
 * Sees a request through, starting another JVM for the remaining tests whenever one dies or hangs.
 */
final class Supervisor {
  /** Added to the timeout between tests, where JUnit's own work is being timed too. */
  private static final Duration GRACE_BETWEEN_TESTS = Duration.ofSeconds(3);

  private static final Duration GRACE_AT_START = Duration.ofSeconds(60);
  private static final Duration TIME_FOR_SHUTDOWN_HOOKS = Duration.ofSeconds(10);

  private final RunTally run;
  private final Optional<Duration> timeout;
  private final TestProgress progress;
  private Message lastWords = Message.of(Message.Kind.DYING);
  private boolean done;

  Supervisor(RunTally run, Optional<Duration> timeout) {
    this.run = run;
    this.timeout = timeout;
    progress = new TestProgress(run);
  }

  /** Runs a request. The JVM for the next launch is started meanwhile. */
  void run(Request request, Launch launch, Optional<Launch> next, ChildPool children)
      throws IOException, CannotRunException, InterruptedException {
    while (!done && !run.isStopped() && !(request.failFast() && run.counts().failed() > 0)) {
      int finishedBefore = progress.finished().size();
      ChildJvm child = children.take(launch);
      try {
        child.send(request.after(progress.finished()));
        if (next.isPresent()) {
          children.startAhead(next.get());
        }
        follow(child);
      } finally {
        child.kill();
        progress.interrupt("the run was stopped");
      }
      if (!done && !run.isStopped() && progress.finished().size() == finishedBefore) {
        throw new CannotRunException(
            "the remaining tests were not run, as the one that ended the JVM cannot be left out");
      }
    }
    List<TestId> missing = progress.unaccountedFor();
    if (!missing.isEmpty() && !run.isStopped() && run.counts().failed() == 0) {
      throw new CannotRunException("JUnit found but never ran " + missing);
    }
  }

  private void follow(ChildJvm child) throws CannotRunException, InterruptedException {
    EventCodec codec = new EventCodec();
    lastWords = Message.of(Message.Kind.DYING);
    progress.moved();
    while (!child.isSpent()) {
      Message message = child.poll();
      if (message != null) {
        handle(message, codec, child);
      }
      if (run.isStopped() || (done && progress.waited().compareTo(TIME_FOR_SHUTDOWN_HOOKS) > 0)) {
        return;
      }
      if (!done && isOverdue()) {
        Duration limit = timeout.orElseThrow();
        blame("timed out after " + seconds(limit), child.stack(), limit);
        return;
      }
    }
    if (!done) {
      reportDeath(child.exitStatus());
    }
  }

  private void handle(Message message, EventCodec codec, ChildJvm child) throws CannotRunException {
    switch (message.kind()) {
      case READY -> {}
      case PLANNED -> progress.plan(message.fields());
      case ENTERED ->
          progress.enter(message.field(0), TestId.of(message.field(1), message.field(2)));
      case LEFT -> progress.leave(message.field(0));
      case EVENT -> progress.report(message.field(0), codec.decode(message.field(1)));
      case OUTPUT, STACK -> run.listener().output(message.field(0));
      case DYING -> lastWords = message;
      case PROBLEM -> throw new CannotRunException(message.field(0));
      case DONE -> {
        if (progress.isInTest() && run.counts().failed() == 0) {
          blame("was still running when the run ended", "", Duration.ZERO);
        }
        done = true;
        progress.moved();
        child.dismiss();
      }
    }
  }

  private boolean isOverdue() {
    Duration grace = progress.isInScope() ? GRACE_BETWEEN_TESTS : GRACE_AT_START;
    return timeout
        .map(limit -> progress.isInTest() ? limit : limit.plus(grace))
        .filter(limit -> progress.waited().compareTo(limit) > 0)
        .isPresent();
  }

  private void reportDeath(int status) throws CannotRunException, InterruptedException {
    int interruptedBySignal = 130;
    // Ctrl-C reaches both JVMs, and the child may act on it first.
    for (int i = 0; status == interruptedBySignal && i < 50 && !run.isStopped(); i++) {
      Thread.sleep(10);
    }
    if (run.isStopped()) {
      return;
    }
    if (lastWords.fields().isEmpty()) {
      blame(
          "ended the JVM with status " + status + ", by a halt, a crash or a signal",
          "",
          Duration.ZERO);
    } else {
      String what = lastWords.field(0);
      blame(
          what.endsWith("System.exit") ? what + "(" + status + ")" : what,
          lastWords.field(1),
          Duration.ZERO);
    }
  }

  private void blame(String what, String stack, Duration olderThan) throws CannotRunException {
    String text = stack.isEmpty() ? what : what + "\n" + stack;
    if (!progress.isInTest() && !progress.isInScope()) {
      throw new CannotRunException("outside any test, something " + text);
    }
    progress.blame(Outcome.builder(Outcome.Kind.FAILURE).message(text), olderThan);
  }

  private static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }
}
