package org.charmest.test.internal.run;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.charmest.internal.output.StandardStream;
import org.charmest.test.internal.isolation.Isolation;
import org.jspecify.annotations.Nullable;

/** The tests that are open in this JVM, and their shares in its state. */
final class RunningTests {
  private static final List<TestRun> OPEN = new ArrayList<>();

  /** Those between their own methods. What changes meanwhile is another extension's doing. */
  private static final List<TestRun> IDLE = new ArrayList<>();

  private static final Isolation ISOLATION = new Isolation();
  private static final AtomicLong GENERATION = new AtomicLong();

  /** The open tests that can be running code: those that wait for no test inside them. */
  private static volatile List<TestRun> active = List.of();

  /** Those of them that are not idle, and so are charged with changes in the JVM. */
  private static List<Isolation.Owner> charged = List.of();

  /** The standard streams as they were before the first of the open tests. */
  private static volatile List<PrintStream> console = List.of();

  private RunningTests() {}

  static synchronized void enter(TestRun test) {
    if (OPEN.isEmpty()) {
      UncaughtFailures.install();
      console = Stream.of(StandardStream.values()).map(StandardStream::underlying).toList();
    }
    ISOLATION.observe(charged);
    OPEN.add(test);
    update();
  }

  static synchronized void setIdle(TestRun test, boolean idle) {
    if (IDLE.contains(test) == idle || !OPEN.contains(test)) {
      return;
    }
    ISOLATION.observe(charged);
    IDLE.remove(test);
    if (idle) {
      IDLE.add(test);
    }
    update();
  }

  static synchronized Isolation.Leftovers leftovers(TestRun test) {
    return ISOLATION.leftovers(test, charged);
  }

  /** Puts back the settings that a test changed. */
  static synchronized void leave(TestRun test) {
    try {
      ISOLATION.restoreSettings(test, charged);
    } finally {
      OPEN.remove(test);
      IDLE.remove(test);
      update();
      if (OPEN.isEmpty()) {
        UncaughtFailures.uninstall();
      }
    }
  }

  /** The test for which any thread must be working, if that can be known. */
  static @Nullable TestRun onlyTest() {
    List<TestRun> now = active;
    return now.size() == 1 && !now.get(0).isParallel() ? now.get(0) : null;
  }

  /** The running test whose method shows in a stack, if there is exactly one. */
  static synchronized @Nullable TestRun testOnStack(Throwable stack) {
    List<TestRun> found =
        failable().filter(test -> shows(stack, test, FrameworkNode::hasMethodOf)).toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Something that a framework runs and can still fail: at best a class that shows in a stack. */
  static synchronized @Nullable TestRun anyUnderFramework(Throwable stack) {
    return failable()
        .min(
            Comparator.comparing((TestRun test) -> !shows(stack, test, FrameworkNode::hasClassOf))
                .thenComparing(test -> test.role() != TestRun.Role.CONTAINER))
        .orElse(null);
  }

  private static Stream<TestRun> failable() {
    return OPEN.stream()
        .filter(test -> test.isOpen() && test.isNamed() && test.context().framework() != null);
  }

  private static boolean shows(
      Throwable stack, TestRun test, BiPredicate<FrameworkNode, StackTraceElement> owns) {
    return Stream.of(stack.getStackTrace()).anyMatch(frame -> owns.test(test.node(), frame));
  }

  /** Whether a stream was in place before the open tests began. */
  static boolean isConsole(PrintStream stream) {
    return console.contains(stream);
  }

  static synchronized boolean runsTestsOn(Thread thread) {
    return OPEN.stream().anyMatch(test -> test.thread() == thread);
  }

  /** A number that changes whenever a test starts or ends. */
  static long generation() {
    return GENERATION.get();
  }

  static synchronized void update() {
    List<TestRun> now = new ArrayList<>(OPEN);
    now.removeIf(test -> IDLE.contains(test) && !test.isNamed());
    List.copyOf(now).forEach(test -> now.remove(test.host()));
    now.removeIf(test -> IDLE.contains(test) && test.role() == TestRun.Role.CONTAINER);
    active = List.copyOf(now);
    now.removeAll(IDLE);
    charged = List.copyOf(now);
    GENERATION.incrementAndGet();
  }
}
