package org.charmest.test.testng;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.TestCleanup;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.TestRun.Role;
import org.jspecify.annotations.Nullable;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;

/** Follows one TestNG test or class, and puts its failures into the results of its methods. */
final class TestNgRun {
  private final TestRun test;
  private final Set<Throwable> knownToTestNg = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Thread, Runnable> leave = new ConcurrentHashMap<>();
  private boolean identified;
  private boolean started;

  TestNgRun(TestRun test) {
    this.test = test;
    test.setIdle(true);
  }

  TestContext context() {
    return test.context();
  }

  boolean isIdentified() {
    return identified;
  }

  void identify(TestContext outer, ITestResult result) {
    identified = true;
    String testCase = result.getTestClass().getRealClass().getSimpleName();
    test.identify(outer, Role.FRAMEWORK_TEST, testCase, result.getName());
  }

  void enter(ITestNGMethod method) {
    // Spring's base class starts a context that later classes use too.
    String declaredIn = method.getConstructorOrMethod().getDeclaringClass().getName();
    leave.put(
        Thread.currentThread(),
        declaredIn.startsWith("org.springframework.") ? () -> {} : test.enter());
    if (!started && test.role() != Role.CONTAINER) {
      started = true;
      test.start(null);
    }
  }

  /**
   * Takes the result of a method, and fails it for what has failed so far.
   *
   * @param last whether the run ends with this method
   * @return the error that the result was given, if any
   */
  synchronized Optional<Throwable> leave(ITestResult result, boolean last) {
    Optional.ofNullable(leave.remove(Thread.currentThread())).ifPresent(Runnable::run);
    ITestNGMethod method = result.getMethod();
    Throwable own = noteResult(result);
    if (last) {
      test.finish(true);
    } else if (method.isTest()) {
      test.step("AWT events", TestCleanup::awaitAwtEvents);
    } else if (method.isBeforeMethodConfiguration() || method.isAfterMethodConfiguration()) {
      return Optional.empty(); // A later method of the test will carry them.
    }
    List<Throwable> failures = newFailures();
    if (failures.stream().allMatch(failure -> failure.equals(own))) {
      return Optional.empty();
    }
    Throwable error = TestErrors.combine(test.toString(), failures);
    result.setThrowable(error);
    result.setStatus(ITestResult.FAILURE);
    return Optional.of(error);
  }

  /** Ends the run, and returns the failures that TestNG does not have. */
  synchronized List<Throwable> finishWithoutMethod() {
    test.finish(true);
    return newFailures();
  }

  /** Reports what a method threw, and returns it if that fails the method. */
  private @Nullable Throwable noteResult(ITestResult result) {
    Throwable thrown = result.getThrowable();
    ITestNGMethod method = result.getMethod();
    if (result.getStatus() == ITestResult.SKIP || thrown instanceof SkipException) {
      if (method.isTest()) {
        test.skip(thrown == null ? new SkipException("skipped") : thrown);
      }
      return null;
    }
    if (thrown == null || result.getStatus() != ITestResult.FAILURE) {
      return null;
    }
    boolean before = method.isBeforeMethodConfiguration() || method.isBeforeClassConfiguration();
    test.threwToFramework(method.isTest() ? TestRun.BODY : before ? "setup" : "teardown", thrown);
    if (!method.isTest()) {
      knownToTestNg.add(thrown);
    }
    return thrown;
  }

  private List<Throwable> newFailures() {
    return test.failures().list().stream().filter(knownToTestNg::add).toList();
  }
}
