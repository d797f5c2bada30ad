package org.charmest.test.internal.run;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** A test as JUnit runs it from a factory. It is apart so that scripts load nothing of JUnit. */
public record DynamicBody(PlannedTest test) implements Executable {

  /** A dynamic test that shows under this name. */
  public static DynamicTest named(String name, PlannedTest test) {
    return DynamicTest.dynamicTest(name, new DynamicBody(test));
  }

  @Override
  public void execute() throws Throwable {
    test.execute();
  }
}
