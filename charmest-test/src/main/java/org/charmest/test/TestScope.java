package org.charmest.test;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.Throws;
import org.jspecify.annotations.Nullable;

/**
 * A test and its reporter, to be carried to another thread: the outcomes, output, mocks and
 * resources of code that runs in the scope are that test's. See {@link Testing#currentScope()}.
 */
public final class TestScope {
  private final TestContext context;

  TestScope(TestContext context) {
    this.context = context;
  }

  /** Runs a task in this scope, on the calling thread. */
  public void run(Runnable task) {
    try {
      context.run(task::run);
    } catch (Throwable thrown) {
      throw Throws.rethrow(thrown);
    }
  }

  /** Computes a result in this scope, on the calling thread. */
  public <T extends @Nullable Object> T call(Callable<T> task) throws Exception {
    Runnable unbind = context.bind();
    try {
      return task.call();
    } finally {
      unbind.run();
    }
  }

  /** An executor that hands its tasks to another, where they run in this scope. */
  public Executor executor(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return task -> executor.execute(() -> run(task));
  }
}
