package org.charmest.test.internal.run;

import org.charmest.test.internal.isolation.AwtEvents;
import org.charmest.test.internal.isolation.Isolation;
import org.charmest.test.report.Event;

/**
 * The end of a test, in two parts. Between them a framework may run its own cleanup, which may stop
 * the test's threads.
 */
public final class TestCleanup {
  private final TestRun test;
  private final boolean checks;
  private boolean completed;

  private TestCleanup(TestRun test, boolean checks) {
    this.test = test;
    this.checks = checks;
  }

  /**
   * Lets AWT's events run, and closes the test's resources and windows.
   *
   * @param ran false for a test that was prepared but did not run
   */
  public static TestCleanup begin(TestRun test, boolean ran) {
    TestCleanup cleanup = new TestCleanup(test, ran && test.abort() == null);
    Runnable leave = test.enter();
    try {
      test.cleanUp("AWT events", TestCleanup::awaitAwtEvents);
      test.resources().closeResources(test);
      Isolation.Leftovers leftovers = RunningTests.leftovers(test);
      leftovers.windows().forEach(window -> test.cleanUp("windows", window::close));
      if (!leftovers.windows().isEmpty()) {
        // Closing a window runs its listeners, and the code that waited for a modal dialog.
        test.cleanUp("AWT events", TestCleanup::awaitAwtEvents);
      }
      test.threadLeakCheck().add(leftovers.threads());
    } finally {
      leave.run();
    }
    return cleanup;
  }

  /** Waits for the events in AWT's queue, for as long as a test's threads get to end. */
  public static void awaitAwtEvents() throws InterruptedException {
    AwtEvents.await(ThreadLeakCheck::graceMillisOrDefault);
  }

  /** Whether threads are still running that would fail the test. */
  public boolean hasThreadsLeft() {
    return test.threadLeakCheck().anyIsAlive();
  }

  /** Checks threads, mocks and output, puts back what the test changed, and reports the end. */
  public void complete() {
    if (completed) {
      return;
    }
    completed = true;
    Runnable leave = test.enter();
    Event.Output printed = Event.Output.NONE;
    try {
      test.cleanUp("threads", test.threadLeakCheck()::run);
      test.cleanUp("threads", UncaughtFailures::awaitDyingThreads);
      if (checks) {
        // A success would make a class or a factory show as one more test.
        test.resources().verifyMocks(test.role() != TestRun.Role.CONTAINER);
      }
      printed = test.output().finish(test.context(), checks);
      test.resources().restore(test);
      test.cleanUp("reporter", test.context().reporterSlot()::clear);
    } finally {
      test.cleanUp("isolation", () -> RunningTests.leave(test));
      leave.run();
      test.close(printed);
    }
  }
}
