package org.charmest.test.report;

import static org.junit.platform.launcher.LauncherConstants.STDERR_REPORT_ENTRY_KEY;
import static org.junit.platform.launcher.LauncherConstants.STDOUT_REPORT_ENTRY_KEY;

import java.util.Map;
import java.util.Objects;
import org.charmest.test.internal.platform.PlatformEvents;
import org.charmest.test.internal.reporter.ConfiguredReporters;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Sends the results of any JUnit Platform engine, and the expectations in its tests, to reporters.
 *
 * <p>The Platform finds this listener on the class path. It does nothing until a configuration
 * parameter names a report, such as {@code charmest.report.html=target/results.html}.
 */
@SuppressWarnings("exports") // Only a program that has the launcher can use a listener.
public final class ReportingListener implements TestExecutionListener {
  private static final TestExecutionListener OFF = new TestExecutionListener() {};

  private @Nullable Reporter reporter;
  private volatile TestExecutionListener events = OFF;

  /** A listener that takes its reporters from the {@code charmest.report.*} parameters. */
  public ReportingListener() {}

  /** A listener for a launcher of your own, which ignores those parameters. */
  public ReportingListener(Reporter reporter) {
    this.reporter = Objects.requireNonNull(reporter, "reporter");
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    // A build tool may run one plan after another, and the reports must hold them all.
    if (reporter == null) {
      reporter = ConfiguredReporters.from(plan.getConfigurationParameters()::get).orElse(null);
    }
    if (reporter != null) {
      events = new PlatformEvents(reporter);
      events.testPlanExecutionStarted(plan);
    }
  }

  @Override
  public void executionStarted(TestIdentifier identifier) {
    events.executionStarted(identifier);
  }

  @Override
  public void executionSkipped(TestIdentifier identifier, String reason) {
    events.executionSkipped(identifier, reason);
  }

  /** Takes the output that the Platform captures where it is configured to. */
  @Override
  public void reportingEntryPublished(TestIdentifier identifier, ReportEntry entry) {
    if (events instanceof PlatformEvents on) {
      Map<String, String> texts = entry.getKeyValuePairs();
      on.onOutput(
          new Event.Output(
              texts.getOrDefault(STDOUT_REPORT_ENTRY_KEY, ""),
              texts.getOrDefault(STDERR_REPORT_ENTRY_KEY, "")),
          identifier.getUniqueId());
    }
  }

  @Override
  public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
    events.executionFinished(identifier, result);
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    events.testPlanExecutionFinished(plan);
  }
}
