package org.charmest.test.internal.run;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.test.internal.isolation.LiveThreads;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The default uncaught-exception handler while tests run. It fails a test for an assertion that
 * failed on another thread, and for any exception from an AWT event.
 */
final class UncaughtFailures implements Thread.UncaughtExceptionHandler {
  private static final Set<String> ENDS_A_THREAD =
      Set.of("processWorkerExit", "dispatchUncaughtException");

  private final Thread.@Nullable UncaughtExceptionHandler previous;

  private UncaughtFailures(Thread.@Nullable UncaughtExceptionHandler previous) {
    this.previous = previous;
  }

  static void install() {
    Thread.UncaughtExceptionHandler previous = Thread.getDefaultUncaughtExceptionHandler();
    if (!(previous instanceof UncaughtFailures)) {
      Thread.setDefaultUncaughtExceptionHandler(new UncaughtFailures(previous));
    }
  }

  static void uninstall() {
    if (Thread.getDefaultUncaughtExceptionHandler() instanceof UncaughtFailures ours) {
      Thread.setDefaultUncaughtExceptionHandler(ours.previous);
    }
  }

  /** A pool says that it has terminated before its last thread has reached the handler. */
  static void awaitDyingThreads() throws InterruptedException {
    for (Thread thread : LiveThreads.live()) {
      long waited = 0;
      while (isDying(thread) && waited++ < ThreadLeakCheck.graceMillisOrDefault()) {
        thread.join(1);
      }
    }
  }

  private static boolean isDying(Thread thread) {
    // Reading a stack pauses the JVM, so threads that wait, and the JVM's own, are left out.
    Thread.State state = thread.getState();
    ThreadGroup group = thread.getThreadGroup();
    return (state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED)
        && group != null
        && group.getParent() != null
        && !thread.equals(Thread.currentThread())
        && isOnItsWayOut(thread.getStackTrace());
  }

  private static boolean isOnItsWayOut(StackTraceElement[] frames) {
    return Stream.of(frames).anyMatch(frame -> ENDS_A_THREAD.contains(frame.getMethodName()))
        || (frames.length > 0 && Stream.of(frames).allMatch(UncaughtFailures::startsAWorker));
  }

  private static boolean startsAWorker(StackTraceElement frame) {
    return frame.getMethodName().startsWith("run")
        && (frame.getClassName().equals("java.lang.Thread")
            || frame.getClassName().startsWith("java.util.concurrent.ThreadPoolExecutor"));
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    if (failsATest(thread, thrown)) {
      return;
    }
    if (previous != null) {
      previous.uncaughtException(thread, thrown);
    } else {
      // What Java prints when there is no handler.
      System.err.print("Exception in thread \"" + thread.getName() + "\" ");
      thrown.printStackTrace();
    }
  }

  private static boolean failsATest(Thread thread, Throwable thrown) {
    boolean fromAwtEvent = LiveThreads.belongsToAwt(thread) && !Throws.isAbort(thrown);
    Throwable failure = fromAwtEvent ? thrown : assertionIn(thrown);
    if (failure == null) {
      return false;
    }
    TestContext context = ThreadContext.ofUncaught(thrown);
    if (context.test() == null && RunningTests.anyUnderFramework(failure) == null) {
      return false;
    }
    Outcome.Builder outcome = Throws.toOutcome("thread " + thread.getName(), failure);
    return OutcomeRecorder.recordUncaught(context, outcome, failure) == null;
  }

  /** The outermost assertion error among an exception, its causes and what they suppressed. */
  private static @Nullable Throwable assertionIn(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> queue = new ArrayDeque<>(List.of(thrown));
    for (Throwable next = queue.poll(); next != null; next = queue.poll()) {
      if (next instanceof AssertionError) {
        return next;
      }
      if (seen.add(next)) {
        Optional.ofNullable(next.getCause()).ifPresent(queue::add);
        queue.addAll(List.of(next.getSuppressed()));
      }
    }
    return null;
  }
}
