package org.charmest.test.testng;

import org.testng.IClassListener;
import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestClass;
import org.testng.ITestResult;

/**
 * Gives TestNG tests expectations that let them go on, isolation, output checking and mock
 * verification.
 *
 * <pre>
 * &#64;Listeners(CharmestListener.class)
 * public class BasketTest { ... }
 * </pre>
 *
 * <p>As with any listener, TestNG applies it to the whole suite. Mocks and output are checked after
 * the last {@code @AfterMethod}, and what fails then is reported on that method.
 */
@SuppressWarnings("exports") // Only a program that has TestNG can use a listener.
public final class CharmestListener
    implements IInvokedMethodListener, IClassListener, IExecutionListener {
  private final TestNgRuns runs = new TestNgRuns();

  /** TestNG calls this. */
  public CharmestListener() {}

  @Override
  public void beforeInvocation(IInvokedMethod method, ITestResult result) {
    runs.beforeMethod(result);
  }

  @Override
  public void afterInvocation(IInvokedMethod method, ITestResult result) {
    runs.afterMethod(result);
  }

  @Override
  public void onAfterClass(ITestClass testClass) {
    runs.afterTestsOf(testClass);
  }

  @Override
  public void onExecutionFinish() {
    runs.finishAll();
  }
}
