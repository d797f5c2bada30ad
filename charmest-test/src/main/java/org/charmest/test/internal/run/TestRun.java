package org.charmest.test.internal.run;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.charmest.Code;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.isolation.Isolation;
import org.charmest.test.internal.report.EventText;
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
    /** A test that JUnit or TestNG runs and reports. */
    FRAMEWORK_TEST,
    /** A class or a factory, which is reported only if it has outcomes of its own. */
    CONTAINER
  }

  /** The name of the step that is the test itself. */
  public static final String BODY = EventText.BODY;

  private final TestContext context;
  private final Thread thread = Thread.currentThread();
  private final boolean wasInterrupted = Thread.currentThread().isInterrupted();
  private final TestFailures failures = new TestFailures();
  private final TestResources resources = new TestResources();
  private final TestOutput output = new TestOutput();
  private final AtomicLong numbers = new AtomicLong();
  private final TestEvents events = new TestEvents(this);
  private final ThreadLeakCheck threadLeakCheck = new ThreadLeakCheck(this);

  /**
   * Failures from other threads hold the read lock, so none falls between this test and the next.
   */
  private final ReadWriteLock ending = new ReentrantReadWriteLock();

  private volatile Role role;
  private volatile TestId id;
  private volatile TestContext outer;
  private volatile @Nullable TestRun host;
  private volatile boolean open = true;
  private volatile boolean madeThreads;
  private volatile boolean allowsThreads;
  private volatile @Nullable Throwable abort;

  private TestRun(TestContext outer, Role role, TestId id) {
    this.role = role;
    this.id = id;
    this.outer = outer.pinned();
    this.context = this.outer.forTest(this);
    this.host = outer.host();
  }

  /** Opens a test inside a context. From now on, changes in the JVM are charged to it. */
  public static TestRun open(TestContext outer, Role role, String testCase, String name) {
    TestRun parent = outer.test();
    TestId id =
        role == Role.CASE && parent != null && parent.role != Role.CONTAINER
            ? parent.id.nested(testCase, name)
            : TestId.of(testCase, name);
    TestRun test = new TestRun(outer, role, id);
    RunningTests.enter(test);
    return test;
  }

  /** Opens a test before the framework has said which one it is. Its outcomes wait until then. */
  public static TestRun openUnnamed(TestContext outer, String testCase) {
    TestRun test = open(outer, Role.FRAMEWORK_TEST, testCase, "(setup)");
    test.events.holdOutcomes();
    return test;
  }

  /** Says which test an unnamed one is, as {@link #open} would have. */
  public void identify(TestContext newOuter, Role newRole, String testCase, String name) {
    role = newRole;
    id = TestId.of(testCase, name);
    outer = newOuter;
    host = newOuter.host();
    context.moveInto(newOuter);
    events.releaseOutcomes();
    if (role != Role.CONTAINER) {
      events.announce();
    }
    RunningTests.update();
  }

  /** The test of the calling code, for a method that makes no sense without one. */
  public static TestRun required(String method) {
    TestRun test = TestContext.current().test();
    if (test == null || !test.open) {
      throw new IllegalStateException(
          method
              + " needs a running test: call it inside test(...) or a test with @Charmest, CharmestRule or CharmestListener,"
              + " and use currentScope() to carry that test to another thread");
    }
    return test;
  }

  /**
   * Reports the start, saves users' state and starts capturing. Returns whether that all worked.
   */
  public boolean start(@Nullable OutputRule rule) {
    if (isNamed()) {
      events.announce();
    }
    return step("isolation", resources::isolateProvided)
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

  /** Reports an exception that the framework caught, and that it will show as it is. */
  public void threwToFramework(String step, Throwable thrown) {
    if (Throws.isAbort(thrown)) {
      threw(step, thrown);
    } else {
      OutcomeRecorder.fail(context, Throws.toOutcome(step, thrown), false, heading -> thrown);
    }
  }

  /** Reports that the framework skipped the test, for a reason that is no failed assumption. */
  public void skip(Throwable reason) {
    skip(Outcome.builder(Outcome.Kind.SKIP).message(Thrown.of(reason).message()), reason);
  }

  void skip(Outcome.Builder outcome, Throwable reason) {
    abort = reason;
    Hooks.markReported(reason);
    OutcomeRecorder.pass(context, outcome, false);
  }

  /** Runs both parts of the {@link TestCleanup}. */
  public void finish(boolean ran) {
    TestCleanup.begin(this, ran).complete();
  }

  /** Throws the failures of a test that has ended, or else why it was skipped. */
  public void throwToFramework() throws Throwable {
    Throwable thrown = failures.isEmpty() ? abort : TestErrors.combine(toString(), failures.list());
    if (thrown != null) {
      throw thrown;
    }
  }

  void close(Event.Output printed) {
    ending.writeLock().lock();
    try {
      open = false;
    } finally {
      ending.writeLock().unlock();
    }
    Status unlessFailed = abort == null ? Status.PASSED : Status.SKIPPED;
    events.finish(failures.isEmpty() ? unlessFailed : Status.FAILED, printed);
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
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

  /** Says whether a framework is between the test's methods, when changes are not the test's. */
  public void setIdle(boolean idle) {
    if (role != Role.CASE && open) {
      RunningTests.setIdle(this, idle);
    }
  }

  /** Puts the calling thread in the test for one of its methods, and returns what ends that. */
  public Runnable enter() {
    Runnable unbind = context.bind();
    setIdle(false);
    return () -> {
      setIdle(true);
      unbind.run();
    };
  }

  /** Whether the test takes over the mocks that were made outside any test, when it uses them. */
  public boolean adoptsMocks() {
    return role == Role.FRAMEWORK_TEST && node().makesFieldsFirst();
  }

  /** Lets the test, and those inside it, leave threads running. */
  public void allowThreads() {
    allowsThreads = true;
  }

  /** Whether a failure has been found, or may still be found at the end. */
  public boolean mayFail() {
    return !failures.isEmpty() || resources.hasUnsatisfiedMock() || output.isChecked();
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
  public TestResources resources() {
    return resources;
  }

  /** The capturing and checking of its output. */
  public TestOutput output() {
    return output;
  }

  @Override
  public boolean holdsLock(String resource) {
    return node().locks().contains(resource);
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
    TestRun around = host;
    return allowsThreads || (around != null && around.allowsThreads());
  }

  boolean isParallel() {
    return node().parallel();
  }

  FrameworkNode node() {
    return Objects.requireNonNullElse(context.framework(), FrameworkNode.UNKNOWN);
  }

  boolean isNamed() {
    return !events.holdsOutcomes();
  }

  TestEvents events() {
    return events;
  }

  ThreadLeakCheck threadLeakCheck() {
    return threadLeakCheck;
  }

  TestContext outer() {
    return outer;
  }

  /** Whether the test has not ended. */
  public boolean isOpen() {
    return open;
  }

  long nextNumber() {
    return numbers.incrementAndGet();
  }

  /** Who runs the test. */
  public Role role() {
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
