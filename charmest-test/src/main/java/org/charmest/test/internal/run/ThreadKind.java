package org.charmest.test.internal.run;

import java.util.List;
import java.util.stream.Stream;

/** What a thread is for, as its stack shows. */
enum ThreadKind {
  /** It runs a framework's tests, and works only for the test that it is running. */
  FRAMEWORK(
      "org.junit.platform.engine.",
      "org.junit.jupiter.engine.",
      "org.junit.runners.ParentRunner",
      "org.testng.internal.invokers.TestMethodWorker",
      "org.testng.internal.TestMethodWorker"),
  /** It runs tasks for whoever hands them in, whichever test made it. */
  POOL(
      "java.util.concurrent.ThreadPoolExecutor",
      "java.util.concurrent.ForkJoinWorkerThread",
      "java.util.TimerThread",
      "java.awt.EventDispatchThread"),
  /** It does what its maker gave it to do. */
  PLAIN;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> classPrefixes;

  ThreadKind(String... classPrefixes) {
    this.classPrefixes = List.of(classPrefixes);
  }

  /** The kind of the thread whose stack holds these frames. */
  static ThreadKind of(StackTraceElement[] frames) {
    if (Stream.of(frames).anyMatch(frame -> isTimedTestNgMethod(frame.getClassName()))) {
      return PLAIN;
    }
    return Stream.of(FRAMEWORK, POOL)
        .filter(kind -> Stream.of(frames).anyMatch(frame -> kind.shows(frame.getClassName())))
        .findFirst()
        .orElse(PLAIN);
  }

  /** Also true on the thread of {@code assertTimeoutPreemptively}, where no engine shows. */
  static boolean isCalledByFramework() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> isOfFramework(frame.getClassName())));
  }

  private static boolean isOfFramework(String className) {
    return className.startsWith("org.junit.") || className.startsWith("org.testng.");
  }

  /** TestNG runs a method that has a time limit in a pool that it makes for that one call. */
  private static boolean isTimedTestNgMethod(String className) {
    return className.startsWith("org.testng.") && className.endsWith(".InvokeMethodRunnable");
  }

  private boolean shows(String className) {
    return classPrefixes.stream().anyMatch(className::startsWith);
  }
}
