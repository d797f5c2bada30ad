package org.charmest.test.internal.run;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** A test as JUnit runs it from a factory. It is apart so that scripts load nothing of JUnit. */
public record DynamicTestBody(RunnableTest test) implements Executable {

  /** A dynamic test that shows under this name. */
  public static DynamicTest named(String name, RunnableTest test) {
    return DynamicTest.dynamicTest(name, new DynamicTestBody(test));
  }

  @Override
  public void execute() throws Throwable {
    test.execute();
  }
}
