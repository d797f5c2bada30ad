package org.charmest.test.internal.report;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.jspecify.annotations.Nullable;

/**
 * A test that the Platform listener is following, and the way for its expectations to reach the
 * listener's reporter.
 *
 * <p>The listener starts and ends the test, so those two events are not passed on a second time.
 */
public final class PlatformTest implements Reporter {
  private static final ThreadLocal<@Nullable PlatformTest> CURRENT = new ThreadLocal<>();

  private final TestId id;
  private final Reporter reporter;
  private final @Nullable PlatformTest outer;
  private final Set<Throwable> reported =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
  private volatile Event.Output output = Event.Output.NONE;

  private PlatformTest(TestId id, Reporter reporter, @Nullable PlatformTest outer) {
    this.id = id;
    this.reporter = reporter;
    this.outer = outer;
  }

  /** The test that runs on this thread, where a listener follows it. */
  public static @Nullable PlatformTest current() {
    return CURRENT.get();
  }

  /** Makes a test this thread's own until {@link #leave}. */
  public static PlatformTest enter(TestId id, Reporter reporter) {
    PlatformTest test = new PlatformTest(id, reporter, CURRENT.get());
    CURRENT.set(test);
    return test;
  }

  /** Gives the thread back to the test that had it before. */
  public void leave() {
    if (CURRENT.get() == this) {
      CURRENT.set(outer);
    }
  }

  /** The identity that the listener gave the test. */
  public TestId id() {
    return id;
  }

  /** Notes that outcomes have already told all that an exception says. */
  public void markReported(Throwable thrown) {
    reported.add(thrown);
  }

  /** Whether {@link #markReported} was given this exception. */
  public boolean wasReported(Throwable thrown) {
    return reported.contains(thrown);
  }

  /** What the test printed, where the extension captured it. */
  public Event.Output output() {
    return output;
  }

  @Override
  public void report(Event event) {
    if (event instanceof Event.TestFinished finished && finished.test() == id) {
      output = finished.output();
    } else if (!(event instanceof Event.TestStarted started && started.test() == id)) {
      reporter.report(event);
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    return reporter.wantsSuccessDetails();
  }
}
