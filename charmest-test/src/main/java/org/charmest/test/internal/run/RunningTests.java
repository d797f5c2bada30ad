package org.charmest.test.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.charmest.explain.internal.Errors;
import org.charmest.test.internal.isolation.Isolation;
import org.jspecify.annotations.Nullable;

/** The tests that are open in this JVM, and their shares in its state. */
final class RunningTests {
  private static final List<TestRun> OPEN = new ArrayList<>();

  /** Classes and factories between their own methods, which wait for their tests. */
  private static final List<TestRun> IDLE = new ArrayList<>();

  private static final Isolation ISOLATION = new Isolation();
  private static final AtomicLong GENERATION = new AtomicLong();

  /** The open tests that can be running code: those that wait for no test inside them. */
  private static volatile List<TestRun> active = List.of();

  static {
    Errors.showTo(UncaughtAssertion::watchFor);
  }

  private RunningTests() {}

  static synchronized void enter(TestRun test) {
    ISOLATION.observe(List.copyOf(active));
    OPEN.add(test);
    update();
  }

  static synchronized void setIdle(TestRun container, boolean idle) {
    ISOLATION.observe(List.copyOf(active));
    IDLE.remove(container);
    if (idle) {
      IDLE.add(container);
    }
    update();
  }

  static synchronized Isolation.Leftovers leftovers(TestRun test) {
    return ISOLATION.leftovers(test, List.copyOf(active));
  }

  /** Puts back the settings that a test changed. */
  static synchronized void leave(TestRun test) {
    try {
      ISOLATION.restoreSettings(test, List.copyOf(active));
    } finally {
      OPEN.remove(test);
      IDLE.remove(test);
      update();
    }
  }

  /** The test for which any thread must be working, if that can be known. */
  static @Nullable TestRun onlyTest() {
    List<TestRun> now = active;
    return now.size() == 1 && !now.get(0).isParallel() ? now.get(0) : null;
  }

  /** Something that JUnit runs and that can still be failed, a class for preference. */
  static synchronized @Nullable TestRun anyUnderJUnit() {
    return OPEN.stream()
        .filter(test -> test.isOpen() && test.context().junit() != null)
        .min(Comparator.comparing(test -> test.role() != TestRun.Role.JUNIT_CONTAINER))
        .orElse(null);
  }

  static synchronized boolean runsTestsOn(Thread thread) {
    return OPEN.stream().anyMatch(test -> test.thread() == thread);
  }

  /** A number that changes whenever a test starts or ends. */
  static long generation() {
    return GENERATION.get();
  }

  private static void update() {
    List<TestRun> now = new ArrayList<>(OPEN);
    now.removeAll(IDLE);
    OPEN.forEach(test -> now.remove(test.host()));
    active = List.copyOf(now);
    GENERATION.incrementAndGet();
  }
}
