package org.charmest.test.internal.mock;

import org.testng.IExecutionListener;
import org.testng.ITestListener;
import org.testng.ITestResult;

/** Fails a TestNG run in which nobody verified a faulty mock. TestNG finds it as a service. */
public final class UnverifiedMocksTestNgListener implements ITestListener, IExecutionListener {
  /** For TestNG. */
  public UnverifiedMocksTestNgListener() {}

  @Override
  public void onTestSuccess(ITestResult result) {
    UnverifiedMocks.testEnded(true);
  }

  @Override
  public void onTestFailure(ITestResult result) {
    UnverifiedMocks.testEnded(false);
  }

  @Override
  public void onTestSkipped(ITestResult result) {
    UnverifiedMocks.testEnded(false);
  }

  @Override
  public void onExecutionFinish() {
    UnverifiedMocks.requireNone();
  }
}
