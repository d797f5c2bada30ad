package org.charmest.test.internal.run;

import org.charmest.Code;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.output.Capture;
import org.charmest.test.report.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds running code: its test, its reporter, and whether JUnit runs it. Each test, and
 * each call of {@code withReporter}, makes a context inside the one that it found.
 */
public final class TestContext {
  static final TestContext ROOT = new TestContext(null, null, null, null, null);

  private final @Nullable TestContext outer;
  private final @Nullable TestRun test;
  private final @Nullable JUnitNode junit;
  private final @Nullable EventBuffer recorder;

  private final ReporterSlot reporterSlot;

  private TestContext(
      @Nullable TestContext outer,
      @Nullable TestRun test,
      @Nullable JUnitNode junit,
      @Nullable EventBuffer recorder,
      @Nullable ReporterSlot shared) {
    this.outer = outer;
    this.test = test;
    this.junit = junit;
    this.recorder = recorder;
    this.reporterSlot =
        shared != null
            ? shared
            : new ReporterSlot(
                outer == null || outer.recorder != recorder ? null : outer.reporterSlot);
  }

  /** The context of the calling thread. */
  public static TestContext current() {
    return ThreadContext.current(true);
  }

  /** The context in which JUnit starts a class: a test that the thread has put aside is none. */
  public static TestContext outsideTests() {
    TestContext context = ThreadContext.boundOrInherited();
    return context.test == null ? context : ROOT;
  }

  /** A context for a test inside this one. */
  TestContext forTest(TestRun run) {
    return new TestContext(this, run, junitOrImplied(), recorder, null);
  }

  /** A context inside this one that has a reporter of its own. */
  TestContext forReporter() {
    return new TestContext(this, test, junitOrImplied(), recorder, null);
  }

  /** A context like that of a plain {@code main}, whose events go to {@code events} alone. */
  TestContext detached(EventBuffer events) {
    return new TestContext(this, null, null, events, null);
  }

  /** This context, inside a test or class that the JUnit extension runs. */
  public TestContext under(JUnitNode node) {
    return new TestContext(this, test, node, recorder, reporterSlot);
  }

  /** This context as other threads must see it, whose stacks do not show that JUnit runs it. */
  public TestContext pinned() {
    JUnitNode node = junitOrImplied();
    return node == null || junit != null ? this : under(node);
  }

  /** Runs code on the calling thread in this context. */
  public void run(Code code) throws Throwable {
    Runnable unbind = bind();
    try {
      code.run();
    } finally {
      unbind.run();
    }
  }

  /** Puts the calling thread in this context, and returns what takes it out again. */
  public Runnable bind() {
    return ThreadContext.bind(this);
  }

  /** The test, which may have ended. */
  public @Nullable TestRun test() {
    return test;
  }

  /** The innermost test that has not ended, looking through a detached context. */
  @Nullable TestRun host() {
    if (test != null && test.isOpen()) {
      return test;
    }
    return outer == null ? null : outer.host();
  }

  @Nullable JUnitNode junit() {
    return junit;
  }

  boolean isUnderJUnit() {
    return junitOrImplied() != null;
  }

  @Nullable EventBuffer recorder() {
    return recorder != null && recorder.isOpen() ? recorder : null;
  }

  ReporterSlot reporterSlot() {
    return reporterSlot;
  }

  @Nullable Reporter reporter() {
    return reporterSlot.reporter();
  }

  boolean isOpen() {
    return test == null || test.isOpen();
  }

  /** The capture that takes what the calling thread prints. */
  static @Nullable Capture captureOfThread() {
    if (Hooks.isUncaptured()) {
      return null;
    }
    for (TestContext context = current(); context != null; context = context.outer) {
      Capture capture = context.test == null ? null : context.test.output().capture();
      if (capture != null) {
        return capture;
      }
    }
    return null;
  }

  private @Nullable JUnitNode junitOrImplied() {
    return junit == null && recorder() == null && ThreadKind.isCalledByJUnit()
        ? JUnitNode.UNKNOWN
        : junit;
  }
}
