package org.charmest.test.testng;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.FrameworkNode;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.TestRun.Role;
import org.charmest.test.internal.run.Throws;
import org.jspecify.annotations.Nullable;
import org.testng.ITestClass;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** Groups TestNG's calls of single methods into tests and classes. */
final class TestNgRuns {
  private final Map<Class<?>, TestNgRun> classes = new ConcurrentHashMap<>();

  /** TestNG runs a test and the methods around it on one thread. */
  private final Map<Thread, TestNgRun> tests = new ConcurrentHashMap<>();

  /** Failures that were found when no method was left to carry them. */
  private final List<Throwable> unreported = new CopyOnWriteArrayList<>();

  /** The results that we have failed. TestNG ignores that for a test that throws SkipException. */
  private final Map<ITestResult, Throwable> failed =
      Collections.synchronizedMap(new IdentityHashMap<>());

  void beforeMethod(ITestResult result) {
    ITestNGMethod method = result.getMethod();
    TestNgRun test = tests.get(Thread.currentThread());
    if (test != null && !continues(test, method)) {
      abandon(tests.remove(Thread.currentThread()));
      test = null;
    }
    if (test == null && (method.isTest() || method.isBeforeMethodConfiguration())) {
      test = new TestNgRun(TestRun.openUnnamed(ofClass(method).context(), nameOfClass(method)));
      tests.put(Thread.currentThread(), test);
    }
    if (test != null) {
      if (method.isTest()) {
        test.identify(
            ofClass(method).context().under(node(method, method.getMethodName())), result);
      }
      test.enter(method);
    } else if (method.isBeforeClassConfiguration() || method.isAfterClassConfiguration()) {
      ofClass(method).enter(method);
    }
  }

  void afterMethod(ITestResult result) {
    ITestNGMethod method = result.getMethod();
    ITestClass testClass = method.getTestClass();
    TestNgRun test = tests.get(Thread.currentThread());
    if (test != null) {
      boolean last =
          !method.isBeforeMethodConfiguration() && isLast(method, testClass.getAfterTestMethods());
      if (last) {
        tests.remove(Thread.currentThread());
      }
      test.leave(result, last).ifPresent(error -> failed.put(result, error));
    } else if (method.isBeforeClassConfiguration() || method.isAfterClassConfiguration()) {
      TestNgRun run = ofClass(method);
      boolean last =
          method.isAfterClassConfiguration() && isLast(method, testClass.getAfterClassMethods());
      if (last) {
        classes.remove(testClass.getRealClass());
      }
      run.leave(result, last).ifPresent(error -> failed.put(result, error));
    }
  }

  /** Called before the {@code @AfterClass} methods, or after them, as TestNG is configured. */
  void afterTestsOf(ITestClass testClass) {
    abandon(tests.remove(Thread.currentThread()));
    if (testClass.getAfterClassMethods().length == 0) {
      abandon(classes.remove(testClass.getRealClass()));
    }
  }

  /** Ends what is still open, and fails the whole run for failures that no method has carried. */
  void finishAll() {
    Stream.concat(tests.values().stream(), classes.values().stream()).forEach(this::abandon);
    tests.clear();
    classes.clear();
    failed.forEach(
        (result, error) -> {
          boolean ignored = result.isSuccess() || result.getStatus() == ITestResult.SKIP;
          if (ignored && !result.wasRetried()) {
            unreported.add(error);
          }
        });
    failed.clear();
    List<Throwable> failures = List.copyOf(unreported);
    unreported.clear();
    if (!failures.isEmpty()) {
      throw Throws.rethrow(TestErrors.combine("TestNG", failures));
    }
  }

  private static boolean continues(TestNgRun test, ITestNGMethod method) {
    return method.isAfterMethodConfiguration()
        || (!test.isIdentified() && (method.isTest() || method.isBeforeMethodConfiguration()));
  }

  private static boolean isLast(ITestNGMethod method, ITestNGMethod[] following) {
    return following.length == 0
        || following[following.length - 1]
            .getConstructorOrMethod()
            .equals(method.getConstructorOrMethod());
  }

  /** Ends a run whose last method TestNG has left out, such as for its groups. */
  private void abandon(@Nullable TestNgRun run) {
    if (run != null) {
      unreported.addAll(run.finishWithoutMethod());
    }
  }

  private TestNgRun ofClass(ITestNGMethod method) {
    return classes.computeIfAbsent(
        method.getTestClass().getRealClass(),
        unused -> {
          TestContext outer = TestContext.outsideTests().under(node(method, ""));
          return new TestNgRun(TestRun.open(outer, Role.CONTAINER, nameOfClass(method), "(class)"));
        });
  }

  private static FrameworkNode node(ITestNGMethod method, String name) {
    boolean parallel = method.getTestClass().getXmlTest().getParallel().isParallel();
    return FrameworkNode.of(method.getTestClass().getRealClass(), name, parallel);
  }

  private static String nameOfClass(ITestNGMethod method) {
    return method.getTestClass().getRealClass().getSimpleName();
  }
}
