package org.charmest.test.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.isolation.Isolation.LeftThread;
import org.charmest.test.report.Outcome;

/** Fails a test for the non-daemon threads that it left running. */
final class ThreadLeakCheck {
  private static final String GRACE_PROPERTY = "charmest.threads.grace";
  private static final long DEFAULT_GRACE_MILLIS = 2000;
  private static final long POLL_MILLIS = 50;
  private static final int FRAMES_SHOWN = 8;

  private final TestRun test;
  private final Queue<LeftThread> threads = new ConcurrentLinkedQueue<>();

  ThreadLeakCheck(TestRun test) {
    this.test = test;
  }

  /** Adds threads that must have ended when the test ends. */
  void add(List<LeftThread> left) {
    left.stream()
        .filter(it -> !RunningTests.runsTestsOn(it.thread()))
        .filter(it -> it.suspects().stream().noneMatch(by -> ((TestRun) by).allowsThreads()))
        .forEach(threads::add);
  }

  boolean anyIsAlive() {
    return threads.stream().anyMatch(it -> it.thread().isAlive());
  }

  /** Waits for the threads, as a pool that has been shut down takes a moment to end. */
  void run() throws InterruptedException {
    if (!anyIsAlive()) {
      return;
    }
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(graceMillis());
    Optional<TestRun> poolOwner = poolOwner();
    boolean sharesPools = poolOwner.isPresent() || poolsAreStoppedUnseen();
    long settled = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS);
    for (LeftThread left = threads.poll(); left != null; left = threads.poll()) {
      Thread thread = left.thread();
      // A worker that has just been given a task still looks idle.
      TimeUnit.NANOSECONDS.timedJoin(thread, settled - System.nanoTime());
      while (thread.isAlive()
          && System.nanoTime() - deadline < 0
          && !(sharesPools && isInPool(thread, "getTask"))) {
        thread.join(POLL_MILLIS);
      }
      if (sharesPools && isInPool(thread, "runWorker")) {
        List<LeftThread> worker = List.of(left);
        poolOwner.ifPresent(owner -> owner.threadLeakCheck().add(worker));
      } else if (thread.isAlive()) {
        report(left);
      }
    }
  }

  /** The nearest test or class around this one that may shut down a pool when it ends. */
  private Optional<TestRun> poolOwner() {
    return Stream.iterate(test.host(), Objects::nonNull, TestRun::host)
        .filter(
            host ->
                host.resources().hasSomethingToClose()
                    || (host.role() == TestRun.Role.CONTAINER
                        && host.node().poolLifetime() != PoolLifetime.TEST))
        .findFirst();
  }

  /** Whether pools may be shut down later than any end that we hear of. */
  private boolean poolsAreStoppedUnseen() {
    FrameworkNode node = test.node();
    return node.poolLifetime() == PoolLifetime.SUITE
        || (node.poolLifetime() == PoolLifetime.CLASS && !node.method().isEmpty());
  }

  private static boolean isInPool(Thread thread, String method) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(
            frame ->
                frame.getMethodName().equals(method)
                    && frame.getClassName().endsWith(".ThreadPoolExecutor"));
  }

  private void report(LeftThread left) {
    String message = "the non-daemon thread \"" + left.thread().getName() + "\" is still running";
    if (left.suspects().size() > 1) {
      // Failing one of them could fail the wrong one.
      Hooks.warn(message + "; one of these started it: " + left.suspects());
      return;
    }
    if (!left.suspects().contains(test)) {
      message += "; " + left.suspects().get(0) + " started it";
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
