package org.charmest.test.internal.run;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the JUnit or TestNG test, or class, in which code runs.
 *
 * @param id its unique id, which only Jupiter gives
 * @param testClass its class, if known
 * @param method the name of its method, or empty for a class
 * @param parallel whether other tests may run beside it
 * @param locks the resources that only it may use
 */
public record FrameworkNode(
    @Nullable String id,
    @Nullable Class<?> testClass,
    String method,
    boolean parallel,
    Set<String> locks) {
  /** A test without our extension, rule or listener, which shows only in the stack. */
  static final FrameworkNode UNKNOWN = new FrameworkNode(null, null, "", false, Set.of());

  /** A test or class of JUnit 4 or TestNG. */
  public static FrameworkNode of(@Nullable Class<?> testClass, String method, boolean parallel) {
    return new FrameworkNode(null, testClass, method, parallel, Set.of());
  }

  /** JUnit 4 and TestNG make the test's fields before we hear of the test. */
  boolean makesFieldsFirst() {
    return id == null && testClass != null;
  }

  PoolLifetime poolLifetime() {
    return testClass == null ? PoolLifetime.TEST : PoolLifetime.of(testClass);
  }

  /** Whether a frame is in the test's class, in a superclass, or in a class nested in either. */
  boolean hasClassOf(StackTraceElement frame) {
    for (Class<?> type = testClass;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      if ((frame.getClassName() + "$").startsWith(type.getName() + "$")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a frame is in the test's method or one of its lambdas, which are named after it. */
  boolean hasMethodOf(StackTraceElement frame) {
    return !method.isEmpty() && hasClassOf(frame) && TestLine.methodOf(frame).equals(method);
  }
}
