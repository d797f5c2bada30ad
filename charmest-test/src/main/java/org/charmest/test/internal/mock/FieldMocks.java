package org.charmest.test.internal.mock;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.test.internal.run.TestRun;
import org.jspecify.annotations.Nullable;

/** The mocks in the fields of a JUnit 4 test, which are made before its rule is asked to run it. */
public final class FieldMocks {
  private record Made(String testClass, List<Mock<?>> mocks) {}

  private static final ThreadLocal<@Nullable Made> LATEST = new ThreadLocal<>();

  private FieldMocks() {}

  /** Gives a test the mocks that its instance made on this thread. */
  public static void moveTo(TestRun test, String testClass) {
    Made made = LATEST.get();
    LATEST.remove();
    if (made != null && made.testClass.equals(testClass)) {
      made.mocks.forEach(mock -> mock.moveTo(test));
    }
  }

  /** Remembers a mock, if JUnit 4 is constructing a test on this thread. */
  static void note(Mock<?> mock) {
    String testClass = StackWalker.getInstance().walk(FieldMocks::classUnderConstruction);
    if (testClass != null) {
      Made made = LATEST.get();
      if (made == null || !made.testClass.equals(testClass)) {
        made = new Made(testClass, new ArrayList<>());
        LATEST.set(made);
      }
      made.mocks.add(mock);
    }
  }

  private static @Nullable String classUnderConstruction(Stream<StackFrame> stack) {
    String outermost = null;
    for (Iterator<StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
      StackFrame frame = frames.next();
      if (frame.getClassName().startsWith("org.junit.runners.")) {
        return outermost;
      }
      outermost = frame.getMethodName().equals("<init>") ? frame.getClassName() : outermost;
    }
    return null;
  }
}
