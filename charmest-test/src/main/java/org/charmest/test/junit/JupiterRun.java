package org.charmest.test.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.test.internal.run.DynamicTestBody;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestFailures;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.TestRun.Role;
import org.charmest.test.internal.run.Throws;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.function.Executable;

/** Follows one Jupiter test, class or factory with a {@link TestRun}. */
final class JupiterRun implements AutoCloseable {
  private static final Namespace NAMESPACE = Namespace.create(JupiterRun.class);

  private record Caught(String step, Throwable thrown) {}

  private final JupiterOptions options;
  private final TestRun test;

  /** Exceptions that went on to JUnit as they were. Another extension may yet swallow them. */
  private final List<Caught> passedOn = new ArrayList<>();

  private @Nullable GrowingFailures growing;
  private Runnable unbind = () -> {};
  private boolean finished;

  private JupiterRun(ExtensionContext context) {
    this.options = new JupiterOptions(context);
    Role role = options.isContainer() ? Role.JUNIT_CONTAINER : Role.JUNIT_TEST;
    this.test = TestRun.open(outerContext(context), role, options.testCase(), options.name());
    test.setIdle(true);
    if (options.allowsThreads()) {
      test.allowThreads();
    }
  }

  /** The run of a test or class, which is opened on first use. */
  static JupiterRun of(ExtensionContext context) {
    JupiterRun run = find(context);
    if (run == null) {
      context.getTestClass().ifPresent(JupiterRun::initialize);
      run = new JupiterRun(context);
      context.getStore(NAMESPACE).put(context.getUniqueId(), run);
    }
    return run;
  }

  /** Ends a run, and throws the failures that JUnit does not have yet. */
  static void finish(ExtensionContext context) {
    JupiterRun run = find(context);
    if (run != null) {
      run.finish(context.getExecutionException().orElse(null), true);
    }
  }

  static void runDynamic(Invocation<?> invocation, Executable body, ExtensionContext context)
      throws Throwable {
    JupiterOptions options = new JupiterOptions(context);
    if (body instanceof DynamicTestBody planned) {
      invocation.skip();
      outerContext(context).run(planned.test().withDefaultOutput(options.output())::execute);
      return;
    }
    JupiterRun run = new JupiterRun(context);
    if (run.test.start(options.output())) {
      run.test.context().run(() -> run.test.step(TestRun.BODY, invocation::proceed));
    } else {
      invocation.skip();
    }
    run.test.finish(true);
    run.test.throwToJUnit();
  }

  /** Starts a test, and makes it the test of this thread for other extensions' callbacks too. */
  void start() {
    unbind = test.context().bind();
    if (!options.isContainer() && !test.start(options.output())) {
      throw Throws.rethrow(growing());
    }
  }

  /** Runs one of the user's methods, on whichever thread JUnit has chosen. */
  <T extends @Nullable Object> T proceed(Invocation<T> invocation) throws Throwable {
    Runnable unbindAgain = test.context().bind();
    test.setIdle(false);
    try {
      return invocation.proceed();
    } finally {
      test.setIdle(true);
      unbindAgain.run();
    }
  }

  /** Takes an exception of one of the user's methods, and returns the one to throw instead. */
  Throwable caught(String step, Throwable thrown) {
    boolean alone = growing == null && (!passedOn.isEmpty() || !test.mayFail());
    if (alone || Throws.isAbort(thrown)) {
      passedOn.add(new Caught(step, thrown));
      return thrown;
    }
    test.threwToJUnit(step, thrown);
    return growing();
  }

  /**
   * Ends the run of a test that was prepared but not run: it is disabled, or its constructor threw.
   */
  @Override
  public void close() {
    finish(null, false);
  }

  private GrowingFailures growing() {
    if (growing == null) {
      growing = new GrowingFailures(test.toString(), test.failures().list());
    }
    return growing;
  }

  private void finish(@Nullable Throwable held, boolean ran) {
    if (finished) {
      return;
    }
    finished = true;
    unbind.run();
    List<Throwable> known = reportHeldByJUnit(held);
    test.finish(ran);
    List<Throwable> failures = test.failures().list();
    if (growing != null) {
      growing.complete(failures);
      // JUnit ignores an exception that it already holds, and otherwise needs it again.
      throw growing;
    }
    failures.removeIf(failure -> contains(known, failure));
    if (!failures.isEmpty()) {
      throw Throws.rethrow(TestFailures.combine(test.toString(), failures));
    }
  }

  /** Reports the exceptions that JUnit will show by itself, and returns them. */
  private List<Throwable> reportHeldByJUnit(@Nullable Throwable held) {
    if (held == null) {
      return List.of();
    }
    List<Throwable> shown =
        Stream.concat(Stream.of(held), Stream.of(held.getSuppressed())).toList();
    if (held != growing && passedOn.stream().noneMatch(caught -> caught.thrown == held)) {
      test.threwToJUnit("extension", held);
    }
    for (Caught caught : passedOn) {
      if (contains(shown, caught.thrown)) {
        test.threwToJUnit(caught.step, caught.thrown);
      }
    }
    return shown;
  }

  private static boolean contains(List<Throwable> errors, Throwable wanted) {
    return errors.stream().anyMatch(error -> error == wanted);
  }

  private static @Nullable JupiterRun find(ExtensionContext context) {
    return context.getStore(NAMESPACE).get(context.getUniqueId(), JupiterRun.class);
  }

  private static TestContext outerContext(ExtensionContext context) {
    TestContext outer = TestContext.outsideTests();
    for (var at = context.getParent(); at.isPresent(); at = at.get().getParent()) {
      JupiterRun run = find(at.get());
      if (run != null) {
        outer = run.test.context();
        break;
      }
    }
    return outer.under(new JupiterOptions(context).node());
  }

  /** A static initializer runs once, so what it sets must not be charged to a test and undone. */
  private static void initialize(Class<?> testClass) {
    try {
      Class.forName(testClass.getName(), true, testClass.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("cannot initialize " + testClass, e);
    }
  }
}
