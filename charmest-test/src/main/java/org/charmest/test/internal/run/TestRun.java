package org.charmest.test.internal.run;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.charmest.Code;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.isolation.AwtEvents;
import org.charmest.test.internal.isolation.Isolation;
import org.charmest.test.report.Event;
import org.charmest.test.report.Event.Status;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.jspecify.annotations.Nullable;

/** One test from its start to its end. */
public final class TestRun implements Isolation.Owner {

  /** Who runs a test, and so who hears of its result. */
  public enum Role {
    /** A call of {@code test}, whose failures are also those of the test around it. */
    CASE,
    /** A test that JUnit knows, and fails by itself. */
    JUNIT_TEST,
    /** A class or a factory, which is reported only if it has outcomes of its own. */
    JUNIT_CONTAINER
  }

  /** The name of the step that is the test itself. */
  public static final String BODY = "body";

  private final Role role;
  private final TestId id;
  private final TestContext outer;
  private final TestContext context;
  private final @Nullable TestRun host;
  private final Thread thread = Thread.currentThread();
  private final boolean wasInterrupted = Thread.currentThread().isInterrupted();
  private final long startNanos = System.nanoTime();
  private final TestFailures failures = new TestFailures();
  private final TestResources belongings = new TestResources();
  private final TestOutput output = new TestOutput();
  private final AtomicLong numbers = new AtomicLong();
  private final AtomicBoolean reporterBroke = new AtomicBoolean();

  /**
   * Failures from other threads hold the read lock, so none falls between this test and the next.
   */
  private final ReadWriteLock ending = new ReentrantReadWriteLock();

  private final Object announcing = new Object();
  private volatile boolean announced;
  private volatile boolean open = true;
  private volatile boolean madeThreads;
  private volatile boolean allowsThreads;
  private volatile @Nullable Throwable abort;

  private TestRun(TestContext outer, Role role, String testCase, String name) {
    TestRun parent = outer.test();
    this.role = role;
    this.id =
        role == Role.CASE && parent != null && parent.role != Role.JUNIT_CONTAINER
            ? parent.id.nested(testCase, name)
            : TestId.of(testCase, name);
    this.outer = outer.pinned();
    this.context = this.outer.forTest(this);
    this.host = outer.host();
    this.allowsThreads = host != null && host.allowsThreads;
  }

  /** Opens a test inside a context. From now on, changes in the JVM are charged to it. */
  public static TestRun open(TestContext outer, Role role, String testCase, String name) {
    TestRun test = new TestRun(outer, role, testCase, name);
    RunningTests.enter(test);
    return test;
  }

  /** The test of the calling code, for a method that makes no sense without one. */
  public static TestRun required(String method) {
    TestRun test = TestContext.current().test();
    if (test == null || !test.open) {
      throw new IllegalStateException(
          method
              + " needs a running test: call it inside test(...) or a JUnit test with @Charmest,"
              + " and use currentScope() to carry that test to another thread");
    }
    return test;
  }

  /**
   * Reports the start, saves users' state and starts capturing. Returns whether that all worked.
   */
  public boolean start(@Nullable OutputRule rule) {
    announce();
    return step("isolation", belongings::isolateProvided)
        && step("output", () -> output.start(rule));
  }

  /** Runs a step, reports what it throws under its name, and returns whether it ran to its end. */
  public boolean step(String name, Code code) {
    try {
      code.run();
      return true;
    } catch (Throwable thrown) {
      threw(name, thrown);
      return false;
    }
  }

  /** Runs a step that must work even if the test was interrupted. */
  void cleanUp(String name, Code code) {
    Thread.interrupted();
    step(name, code);
  }

  /** Reports an exception of a step: as a skip if it is a failed assumption. */
  public void threw(String step, Throwable thrown) {
    if (Throws.isAbort(thrown)) {
      skip(Throws.toOutcome(thrown), thrown);
      return;
    }
    Outcome.Builder outcome = Throws.toOutcome(step, thrown);
    // IDEs show an assertion error's own diff, and JUnit tells errors from failures by their type.
    boolean asItIs = step.equals(BODY) && (thrown instanceof AssertionError || role != Role.CASE);
    Outcome summary = Outcome.builder(Outcome.Kind.THROW).thrown(Thrown.of(thrown)).build();
    OutcomeRecorder.fail(
        context,
        outcome,
        false,
        asItIs ? heading -> thrown : OutcomeRecorder.error(summary, thrown));
  }

  /** Reports an exception that JUnit caught, and that it will show as it is. */
  public void threwToJUnit(String step, Throwable thrown) {
    if (Throws.isAbort(thrown)) {
      threw(step, thrown);
    } else {
      OutcomeRecorder.fail(context, Throws.toOutcome(step, thrown), false, heading -> thrown);
    }
  }

  void skip(Outcome.Builder outcome, Throwable reason) {
    abort = reason;
    Hooks.markReported(reason);
    OutcomeRecorder.pass(context, outcome, false);
  }

  /**
   * Closes what the test owns, makes the checks that wait for its end, puts back what it changed,
   * and reports the end.
   *
   * @param ran false for a test that JUnit prepared but did not run
   */
  public void finish(boolean ran) {
    boolean checks = ran && abort == null;
    Runnable unbind = context.bind();
    Event.Output printed = Event.Output.NONE;
    try {
      setIdle(false);
      cleanUp("AWT events", () -> AwtEvents.await(ThreadLeakCheck::graceMillisOrDefault));
      belongings.closeResources(this);
      Isolation.Leftovers leftovers = RunningTests.leftovers(this);
      leftovers.windows().forEach(window -> cleanUp("windows", window::close));
      cleanUp("threads", () -> ThreadLeakCheck.report(this, leftovers.threads()));
      if (checks) {
        // A success would make a class or a factory show as one more test.
        belongings.verifyMocks(role != Role.JUNIT_CONTAINER);
      }
      printed = output.finish(context, checks);
      belongings.restore(this);
      cleanUp("reporter", context.reporterSlot()::clear);
    } finally {
      cleanUp("isolation", () -> RunningTests.leave(this));
      unbind.run();
      close(printed);
    }
  }

  /** Throws the failures of a test that has ended, or else why it was skipped. */
  public void throwToJUnit() throws Throwable {
    Throwable thrown =
        failures.isEmpty() ? abort : TestFailures.combine(toString(), failures.list());
    if (thrown != null) {
      throw thrown;
    }
  }

  private void close(Event.Output printed) {
    ending.writeLock().lock();
    try {
      open = false;
    } finally {
      ending.writeLock().unlock();
    }
    if (announced) {
      Status status = abort == null ? Status.PASSED : Status.SKIPPED;
      Duration duration = Duration.ofNanos(System.nanoTime() - startNanos);
      sendBoundary(
          new Event.TestFinished(
              id, failures.isEmpty() ? status : Status.FAILED, duration, printed));
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Reports the start unless that is done. Tests that JUnit only prepares are never announced. */
  void announce() {
    if (!announced) {
      synchronized (announcing) {
        if (!announced) {
          sendBoundary(new Event.TestStarted(id));
          announced = true;
        }
      }
    }
  }

  private void sendBoundary(Event event) {
    AssertionError broken =
        role == Role.CASE
            ? EventDispatcher.send(outer, event)
            : EventDispatcher.sendJUnitBoundary(outer, event);
    if (broken != null) {
      reporterBroke(broken);
    }
  }

  /** Fails the test for the first exception of a reporter. */
  void reporterBroke(AssertionError error) {
    if (!reporterBroke.getAndSet(true)) {
      failures.add(error, false);
    }
  }

  /** Keeps the test from ending until {@link #unclaim}, and returns false if it has ended. */
  boolean claim() {
    ending.readLock().lock();
    if (!open) {
      unclaim();
      return false;
    }
    return true;
  }

  void unclaim() {
    ending.readLock().unlock();
  }

  /** Says whether a class or factory is waiting for its tests, and so changes nothing itself. */
  public void setIdle(boolean idle) {
    if (role == Role.JUNIT_CONTAINER && open) {
      RunningTests.setIdle(this, idle);
    }
  }

  /** Lets the test, and those inside it, leave threads running. */
  public void allowThreads() {
    allowsThreads = true;
  }

  /** Whether a failure has been found, or may still be found at the end. */
  public boolean mayFail() {
    return !failures.isEmpty() || belongings.hasUnsatisfiedMock() || output.isChecked();
  }

  /** The context of the test's code. */
  public TestContext context() {
    return context;
  }

  /** The failures so far. */
  public TestFailures failures() {
    return failures;
  }

  /** What the test owns. */
  public TestResources belongings() {
    return belongings;
  }

  /** The capturing and checking of its output. */
  public TestOutput output() {
    return output;
  }

  @Override
  public boolean holdsLock(String resource) {
    JUnitNode node = context.junit();
    return node != null && node.locks().contains(resource);
  }

  @Override
  public boolean madeThreads() {
    return madeThreads;
  }

  @Override
  public String toString() {
    return id.toString();
  }

  void noteMadeThread() {
    madeThreads = true;
  }

  boolean allowsThreads() {
    return allowsThreads;
  }

  boolean isParallel() {
    JUnitNode node = context.junit();
    return node != null && node.parallel();
  }

  /** Whether the test has not ended. */
  public boolean isOpen() {
    return open;
  }

  long nextNumber() {
    return numbers.incrementAndGet();
  }

  Role role() {
    return role;
  }

  TestId id() {
    return id;
  }

  Thread thread() {
    return thread;
  }

  @Nullable Throwable abort() {
    return abort;
  }

  /** The test that takes this one's late failures. */
  @Nullable TestRun parent() {
    return outer.test();
  }

  /** The test that waits while this one runs. */
  @Nullable TestRun host() {
    return host;
  }
}
