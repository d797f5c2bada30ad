package org.charmest.test.internal.run;

import java.lang.Thread.UncaughtExceptionHandler;
import org.charmest.test.internal.hook.Hooks;

/**
 * Fails a test whose {@code assertThat} failed on another thread, where nobody caught the error. It
 * is set on that thread alone, since a default handler would show to the code under test.
 */
record UncaughtAssertion(TestContext context, AssertionError error, UncaughtExceptionHandler usual)
    implements UncaughtExceptionHandler {

  /** Sees an error as it is made, on the thread that is about to throw it. */
  static void watchFor(AssertionError error) {
    Thread thread = Thread.currentThread();
    UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
    if (usual instanceof UncaughtAssertion earlier) {
      usual = earlier.usual;
    }
    TestContext context = TestContext.current();
    // A handler that is no thread group was set by someone who wants the error.
    if (context.test() != null
        && usual instanceof ThreadGroup
        && !RunningTests.runsTestsOn(thread)) {
      thread.setUncaughtExceptionHandler(new UncaughtAssertion(context.pinned(), error, usual));
    }
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    boolean lost =
        (error.equals(thrown) || error.equals(thrown.getCause()))
            && Thread.getDefaultUncaughtExceptionHandler() == null
            && !Hooks.unreported(error).isEmpty();
    String step = "thread " + thread.getName();
    if (!lost
        || OutcomeRecorder.record(context, Throws.toOutcome(step, error), false, heading -> error)
            != null) {
      usual.uncaughtException(thread, thrown);
    }
  }
}
