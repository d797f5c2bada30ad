package org.charmest.test.internal.run;

import org.charmest.Code;
import org.charmest.internal.output.StreamCapture;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds running code: its test, its reporter, and the framework that runs it. Each test,
 * and each call of {@code withReporter}, makes a context inside the one that it found.
 */
public final class TestContext {
  static final TestContext ROOT = new TestContext(null, null, null, null, null);

  private volatile @Nullable TestContext outer;
  private final @Nullable TestRun test;
  private volatile @Nullable FrameworkNode framework;
  private final @Nullable EventBuffer buffer;

  private final ReporterSlot reporterSlot;

  private TestContext(
      @Nullable TestContext outer,
      @Nullable TestRun test,
      @Nullable FrameworkNode framework,
      @Nullable EventBuffer buffer,
      @Nullable ReporterSlot shared) {
    this.outer = outer;
    this.test = test;
    this.framework = framework;
    this.buffer = buffer;
    this.reporterSlot =
        shared != null
            ? shared
            : new ReporterSlot(outer == null || outer.buffer != buffer ? null : outer.reporterSlot);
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

  /** The context of the JUnit 4 class rule that the calling thread is in, if there is one. */
  public static TestContext ofEnclosingClass() {
    TestContext context = ThreadContext.boundOrInherited();
    return context.test != null && context.test.role() == TestRun.Role.CONTAINER
        ? context
        : outsideTests();
  }

  /** Puts the context of a test that was opened without a name where it belongs. */
  void moveInto(TestContext newOuter) {
    outer = newOuter;
    framework = newOuter.framework;
    reporterSlot.moveInto(newOuter.reporterSlot);
  }

  /** A context for a test inside this one. */
  TestContext forTest(TestRun run) {
    return new TestContext(this, run, frameworkOrImplied(), buffer, null);
  }

  /** A context inside this one that has a reporter of its own. */
  TestContext forReporter() {
    return new TestContext(this, test, frameworkOrImplied(), buffer, null);
  }

  /** A context like that of a plain {@code main}, whose events go to {@code events} alone. */
  TestContext detached(EventBuffer events) {
    return new TestContext(this, null, null, events, null);
  }

  /** This context, inside a test or class that JUnit or TestNG runs. */
  public TestContext under(FrameworkNode node) {
    return new TestContext(this, test, node, buffer, reporterSlot);
  }

  /**
   * This context as other threads must see it, whose stacks do not show that a framework runs it.
   */
  public TestContext pinned() {
    FrameworkNode node = frameworkOrImplied();
    return node == null || framework != null ? this : under(node);
  }

  /** Runs code on the calling thread in this context. */
  public void run(Code code) throws Throwable {
    Runnable unbind = bind();
    try {
      code.run();
    } catch (Throwable thrown) {
      ThreadContext.noteEscaped(thrown, this);
      throw thrown;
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

  @Nullable FrameworkNode framework() {
    return framework;
  }

  boolean isUnderFramework() {
    return frameworkOrImplied() != null;
  }

  @Nullable EventBuffer buffer() {
    return buffer != null && buffer.isOpen() ? buffer : null;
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
  static @Nullable StreamCapture captureOfThread() {
    if (Hooks.isUncaptured()) {
      return null;
    }
    for (TestContext context = current(); context != null; context = context.outer) {
      StreamCapture capture = context.test == null ? null : context.test.output().capture();
      if (capture != null) {
        return capture;
      }
    }
    return null;
  }

  private @Nullable FrameworkNode frameworkOrImplied() {
    return framework == null && buffer() == null && ThreadKind.isCalledByFramework()
        ? FrameworkNode.UNKNOWN
        : framework;
  }
}
