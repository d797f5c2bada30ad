package org.charmest.test.internal.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides which context a thread is in. */
final class ThreadContext {
  private static final ThreadLocal<ThreadContext> OF_THREAD =
      new InheritableThreadLocal<>() {
        @Override
        protected ThreadContext initialValue() {
          return new ThreadContext(null);
        }

        /** Called on the thread that makes another. */
        @Override
        protected ThreadContext childValue(ThreadContext maker) {
          TestContext context = maker.bound != null ? maker.bound.pinned() : maker.inherited;
          TestRun test = context == null ? null : context.host();
          if (test != null) {
            test.noteMadeThread();
          }
          return new ThreadContext(context);
        }
      };

  private final @Nullable TestContext inherited;
  private @Nullable TestContext bound;
  private ThreadKind kind = ThreadKind.PLAIN;
  private long kindKnownAt = -1;
  private @Nullable Escaped escaped;

  /** The last exception that left a scope on this thread, which nobody may catch. */
  private record Escaped(Throwable thrown, TestContext scope) {}

  private ThreadContext(@Nullable TestContext inherited) {
    this.inherited = inherited;
  }

  /**
   * The context that the thread was put in. Failing that, a thread works for the test that made it,
   * unless it serves a pool; and failing that, for the only test that is running.
   *
   * @param joinsScripts whether that only test may be one that no framework runs
   */
  static TestContext current(boolean joinsScripts) {
    ThreadContext thread = OF_THREAD.get();
    return thread.bound != null ? thread.bound : thread.adopted(joinsScripts, thread::kind);
  }

  /** The context in which an exception was thrown that has since left the thread's stack. */
  static TestContext ofUncaught(Throwable thrown) {
    ThreadContext thread = OF_THREAD.get();
    if (thread.escaped != null && thread.escaped.thrown.equals(thrown)) {
      return thread.escaped.scope;
    }
    ThreadKind kind = ThreadKind.of(thrown.getStackTrace());
    return thread.adopted(true, () -> kind);
  }

  static void noteEscaped(Throwable thrown, TestContext scope) {
    ThreadContext thread = OF_THREAD.get();
    // Of nested scopes, the innermost sees the exception first.
    if (thread.escaped == null || !thread.escaped.thrown.equals(thrown)) {
      thread.escaped = new Escaped(thrown, scope);
    }
  }

  static TestContext boundOrInherited() {
    ThreadContext thread = OF_THREAD.get();
    return thread.bound != null ? thread.bound : thread.inheritedIfOpen();
  }

  static Runnable bind(TestContext context) {
    ThreadContext thread = OF_THREAD.get();
    TestContext before = thread.bound;
    thread.bound = context;
    return () -> thread.bound = before;
  }

  private TestContext adopted(boolean joinsScripts, Supplier<ThreadKind> kindOfThread) {
    TestContext maker = inheritedIfOpen();
    TestRun only = RunningTests.onlyTest();
    if (only == null && maker.test() == null) {
      return maker;
    }
    if (maker.test() != null && kindOfThread.get() == ThreadKind.PLAIN) {
      return maker;
    }
    if (only != null && kindOfThread.get() != ThreadKind.FRAMEWORK) {
      if (joinsScripts || only.context().framework() != null) {
        return only.context();
      }
    }
    return maker.test() == null ? maker : TestContext.ROOT;
  }

  private TestContext inheritedIfOpen() {
    return inherited != null && inherited.isOpen() ? inherited : TestContext.ROOT;
  }

  /** Walking the stack is slow, so it is done again only when a test has started or ended. */
  private ThreadKind kind() {
    long now = RunningTests.generation();
    if (kindKnownAt != now) {
      kind = ThreadKind.of(Thread.currentThread().getStackTrace());
      kindKnownAt = now;
    }
    return kind;
  }
}
