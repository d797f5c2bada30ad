package org.charmest.test.internal.run;

import java.util.List;
import java.util.stream.Stream;

/** What a thread is for, as its stack shows. */
enum ThreadKind {
  /** It runs JUnit's tests, and so works for no test but the one that it is running. */
  JUNIT("org.junit.platform.engine.", "org.junit.jupiter.engine.", "org.junit.runners."),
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

  static ThreadKind ofCurrentThread() {
    return Stream.of(JUNIT, POOL)
        .filter(kind -> isOnStack(kind.classPrefixes))
        .findFirst()
        .orElse(PLAIN);
  }

  /** Also true on the thread of {@code assertTimeoutPreemptively}, where no engine shows. */
  static boolean isCalledByJUnit() {
    return isOnStack(List.of("org.junit."));
  }

  private static boolean isOnStack(List<String> prefixes) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> prefixes.stream().anyMatch(frame.getClassName()::startsWith)));
  }
}
