package org.charmest.runner.child;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a test is when it throws nothing: as it hangs, or as it ends the JVM. */
final class StackDumps {
  private static final int MOST_FRAMES = 30;
  private static final int MOST_THREADS = 4;

  private StackDumps() {}

  /** The main thread's stack, or else those of the threads that JUnit handed the tests to. */
  static String ofBusyTest(Thread main) {
    String own = print(main.getStackTrace());
    return !own.isEmpty()
        ? own
        : Thread.getAllStackTraces().values().stream()
            .map(StackDumps::print)
            .filter(stack -> !stack.isEmpty())
            .limit(MOST_THREADS)
            .collect(Collectors.joining("\n\n"));
  }

  static Optional<String> ofExitCall() {
    return Thread.getAllStackTraces().values().stream()
        .filter(stack -> Arrays.stream(stack).anyMatch(StackDumps::isExit))
        .findFirst()
        .map(
            stack ->
                print(
                    Arrays.stream(stack)
                        .dropWhile(frame -> !isExit(frame))
                        .dropWhile(frame -> frame.getClassName().startsWith("java.lang."))
                        .toArray(StackTraceElement[]::new)));
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit");
  }

  /** The frames down to where JUnit or the runner called the test. */
  private static String print(StackTraceElement[] stack) {
    int end = stack.length;
    while (end > 0 && isLibrary(stack[end - 1])) {
      end--;
    }
    return Arrays.stream(stack, 0, end)
        .filter(frame -> !frame.getClassName().contains("$$Lambda"))
        .limit(MOST_FRAMES)
        .map(StackDumps::print)
        .collect(Collectors.joining("\n"));
  }

  /** Without the class loader and the module, which keep editors from linking it. */
  private static String print(StackTraceElement frame) {
    return "at "
        + new StackTraceElement(
            frame.getClassName(),
            frame.getMethodName(),
            frame.getFileName(),
            frame.getLineNumber());
  }

  private static boolean isLibrary(StackTraceElement frame) {
    return Stream.of(
            "java.",
            "jdk.",
            "sun.",
            "org.junit.",
            "junit.",
            "org.charmest.runner.",
            "org.charmest.test.")
        .anyMatch(frame.getClassName()::startsWith);
  }
}
