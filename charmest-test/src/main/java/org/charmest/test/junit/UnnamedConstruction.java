package org.charmest.test.junit;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.function.Supplier;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.Throws;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * The making of a test instance before JUnit 5.12, which says only later what test it is for. The
 * class's store ends the run if no test takes it, as for a disabled test.
 */
@SuppressWarnings("deprecation") // Before 5.13, a store closes only a CloseableResource.
final class UnnamedConstruction implements ExtensionContext.Store.CloseableResource, AutoCloseable {
  /** JUnit prepares a test on the thread that then runs it. */
  private static final ThreadLocal<@Nullable UnnamedConstruction> LATEST = new ThreadLocal<>();

  private final TestRun test;
  private final ExtensionContext.Store store;
  private @Nullable Object instance;

  private UnnamedConstruction(TestRun test, ExtensionContext.Store store) {
    this.test = test;
    this.store = store;
  }

  /** Runs a constructor. That of a nested class continues the run of its enclosing instance. */
  static <T> T proceed(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext.Store store,
      Supplier<TestRun> open)
      throws Throwable {
    TestRun enclosing = take(call.getArguments());
    UnnamedConstruction construction =
        new UnnamedConstruction(enclosing == null ? open.get() : enclosing, store);
    store.put(construction, construction);
    LATEST.set(construction);
    Runnable leave = construction.test.enter();
    try {
      T made = invocation.proceed();
      construction.instance = made;
      return made;
    } finally {
      leave.run();
    }
  }

  /** The run that made one of these instances. A run that made another is ended: it did not run. */
  static @Nullable TestRun take(List<?> instances) {
    UnnamedConstruction latest = LATEST.get();
    LATEST.remove();
    if (latest == null || !latest.test.isOpen()) {
      return null;
    }
    if (latest.instance != null && instances.stream().anyMatch(it -> it == latest.instance)) {
      latest.store.remove(latest);
      return latest.test;
    }
    latest.endUnlessEnded();
    return null;
  }

  private synchronized void endUnlessEnded() {
    if (test.isOpen()) {
      test.finish(false);
    }
  }

  @Override
  public void close() {
    endUnlessEnded();
    if (!test.failures().isEmpty()) {
      throw Throws.rethrow(TestErrors.combine(test.toString(), test.failures().list()));
    }
  }
}
