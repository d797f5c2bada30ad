package org.charmest.test.junit;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.test.internal.error.CollectedFailures;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.DynamicTestBody;
import org.charmest.test.internal.run.TestCleanup;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.TestRun.Role;
import org.charmest.test.internal.run.Throws;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestInstances;
import org.junit.jupiter.api.function.Executable;

/** Follows one Jupiter test, class or factory with a {@link TestRun}. */
@SuppressWarnings("deprecation") // Before 5.13, a store closes only a CloseableResource.
final class JupiterRun implements ExtensionContext.Store.CloseableResource, AutoCloseable {
  private static final Namespace NAMESPACE = Namespace.create(JupiterRun.class);

  private record Caught(String step, Throwable thrown) {}

  private final JupiterOptions options;
  private final TestRun test;

  /** Exceptions that went on to JUnit as they were. Another extension may yet swallow them. */
  private final List<Caught> passedOn = new ArrayList<>();

  private final Set<Throwable> knownToJUnit = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable CollectedFailures collected;
  private @Nullable TestCleanup cleanup;
  private Runnable leave = () -> {};

  private JupiterRun(ExtensionContext context, @Nullable TestRun unnamed) {
    this.options = new JupiterOptions(context);
    Role role = options.isContainer() ? Role.CONTAINER : Role.FRAMEWORK_TEST;
    if (unnamed == null) {
      this.test = TestRun.open(outerContext(context), role, options.testCase(), options.name());
    } else {
      this.test = unnamed;
      test.identify(outerContext(context), role, options.testCase(), options.name());
    }
    test.setIdle(true);
    if (options.allowsThreads()) {
      test.allowThreads();
    }
  }

  /** The run of a test or class, which is opened on first use. */
  static JupiterRun of(ExtensionContext context) {
    return of(
        context, context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of()));
  }

  private static JupiterRun of(ExtensionContext context, List<?> instances) {
    JupiterRun run = find(context);
    TestRun unnamed = UnnamedConstruction.take(run == null ? instances : List.of());
    if (run == null) {
      context.getTestClass().ifPresent(JupiterRun::initialize);
      run = new JupiterRun(context, unnamed);
      context.getStore(NAMESPACE).put(context.getUniqueId(), run);
    }
    return run;
  }

  /** Runs a constructor as part of the test, or of the class, that the instance is for. */
  static <T> T construct(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext context)
      throws Throwable {
    JupiterOptions options = new JupiterOptions(context);
    if (!options.hidesTestOfConstructor()) {
      return of(context, call.getArguments()).proceed(invocation);
    }
    initialize(call.getTargetClass());
    JupiterRun ofClass = find(context);
    TestContext outer = ofClass == null ? outerContext(context) : ofClass.test.context();
    return UnnamedConstruction.proceed(
        invocation,
        call,
        context.getStore(NAMESPACE),
        () -> TestRun.openUnnamed(outer, options.testCase()));
  }

  /** Ends a run, and throws the failures that JUnit does not have yet. */
  static void finish(ExtensionContext context) {
    JupiterRun run = find(context);
    if (run == null) {
      return;
    }
    TestCleanup cleanup = run.beginCleanup(true);
    // Otherwise it waits for close(), as @AutoClose or another extension may yet stop the threads.
    if (!cleanup.hasThreadsLeft()) {
      cleanup.complete();
    }
    run.throwFailures(true);
  }

  static void runDynamic(Invocation<?> invocation, Executable body, ExtensionContext context)
      throws Throwable {
    JupiterOptions options = new JupiterOptions(context);
    if (body instanceof DynamicTestBody planned) {
      invocation.skip();
      outerContext(context).run(planned.test().withDefaultOutput(options.output())::execute);
      return;
    }
    JupiterRun run = new JupiterRun(context, null);
    if (run.test.start(options.output())) {
      run.proceed(() -> run.test.step(TestRun.BODY, invocation::proceed));
    } else {
      invocation.skip();
    }
    run.test.finish(true);
    run.test.throwToFramework();
  }

  /** Starts a test, and makes it the test of this thread for other extensions' callbacks too. */
  void start() {
    leave = test.context().bind();
    if (!options.isContainer() && !test.start(options.output())) {
      throw collected();
    }
  }

  /** Charges all that happens from now on to this run, for methods that cannot be intercepted. */
  void enterUntilFinished() {
    leave.run();
    leave = test.enter();
  }

  /** Runs one of the user's methods, on whichever thread JUnit has chosen. */
  <T extends @Nullable Object> T proceed(Invocation<T> invocation) throws Throwable {
    Runnable leaveMethod = test.enter();
    try {
      return invocation.proceed();
    } finally {
      leaveMethod.run();
    }
  }

  /** Takes an exception of one of the user's methods, and returns the one to throw instead. */
  Throwable caught(String step, Throwable thrown) {
    boolean alone = collected == null && (!passedOn.isEmpty() || !test.mayFail());
    if (alone || Throws.isAbort(thrown)) {
      passedOn.add(new Caught(step, thrown));
      return thrown;
    }
    test.threwToFramework(step, thrown);
    return collected();
  }

  /**
   * JUnit calls this after all extensions, and also for a test that it prepared but did not run,
   * such as a disabled one.
   */
  @Override
  public void close() {
    beginCleanup(false).complete();
    throwFailures(false);
  }

  private CollectedFailures collected() {
    if (collected == null) {
      collected = new CollectedFailures(test.toString(), test.failures().list());
    }
    return collected;
  }

  private TestCleanup beginCleanup(boolean ran) {
    if (cleanup == null) {
      leave.run();
      if (ran) {
        knownToJUnit.addAll(
            reportHeldByJUnit(options.context().getExecutionException().orElse(null)));
      }
      cleanup = TestCleanup.begin(test, ran);
    }
    return cleanup;
  }

  /** JUnit ignores an exception that it already holds, and needs again one that was swallowed. */
  private void throwFailures(boolean repeatsCollected) {
    List<Throwable> all = test.failures().list();
    List<Throwable> fresh = all.stream().filter(knownToJUnit::add).toList();
    if (collected != null && (repeatsCollected || !fresh.isEmpty())) {
      collected.update(all);
      throw collected;
    }
    if (!fresh.isEmpty()) {
      throw Throws.rethrow(TestErrors.combine(test.toString(), fresh));
    }
  }

  /** Reports the exceptions that JUnit will show by itself, and returns them. */
  private List<Throwable> reportHeldByJUnit(@Nullable Throwable held) {
    if (held == null) {
      return List.of();
    }
    List<Throwable> shown =
        Stream.concat(Stream.of(held), Stream.of(held.getSuppressed())).toList();
    if (held != collected && passedOn.stream().noneMatch(caught -> caught.thrown == held)) {
      test.threwToFramework("extension", held);
    }
    for (Caught caught : passedOn) {
      if (contains(shown, caught.thrown)) {
        test.threwToFramework(caught.step, caught.thrown);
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
