package org.charmest.test.internal.mock;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Fails a JUnit run in which nobody verified a faulty mock, as happens when {@code @Charmest} is
 * forgotten. Of the listeners that the Platform finds by itself, only this kind can fail a build.
 */
public final class UnverifiedMocksListener
    implements LauncherSessionListener, TestExecutionListener {
  /** A test may start a launcher of its own, while its mocks still wait for their calls. */
  private static final AtomicInteger OPEN_SESSIONS = new AtomicInteger();

  private final AtomicInteger openSessions;

  /** For the Platform. */
  public UnverifiedMocksListener() {
    this(OPEN_SESSIONS);
  }

  UnverifiedMocksListener(AtomicInteger openSessions) {
    this.openSessions = openSessions;
  }

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    if (openSessions.getAndIncrement() == 0) {
      session.getLauncher().registerTestExecutionListeners(this);
    }
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    UnverifiedMocks.testEnded(false);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    UnverifiedMocks.testEnded(result.getStatus() == TestExecutionResult.Status.SUCCESSFUL);
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (openSessions.decrementAndGet() == 0) {
      UnverifiedMocks.requireNone();
    }
  }
}
