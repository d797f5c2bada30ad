package org.charmest.test.report;

import static org.junit.platform.launcher.LauncherConstants.STDERR_REPORT_ENTRY_KEY;
import static org.junit.platform.launcher.LauncherConstants.STDOUT_REPORT_ENTRY_KEY;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.charmest.test.internal.platform.PlatformReport;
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
  private volatile @Nullable PlatformReport report;

  /** A listener that takes its reporters from the {@code charmest.report.*} parameters. */
  public ReportingListener() {}

  /** A listener for a launcher of your own, which ignores those parameters. */
  public ReportingListener(Reporter reporter) {
    this.report = new PlatformReport(Objects.requireNonNull(reporter, "reporter"));
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    if (report == null) {
      Map<String, Function<Path, Reporter>> files = new LinkedHashMap<>();
      files.put("log", Reporters::appendingTo);
      files.put("csv", Reporters::csv);
      files.put("xml", Reporters::junitXml);
      files.put("html", Reporters::html);
      ConfiguredReporters configured =
          new ConfiguredReporters(parametersOf(plan), Reporters::streaming, files);
      report = PlatformReport.configuredBy(configured).orElse(null);
    }
    ifOn(on -> on.start(plan));
  }

  @Override
  public void executionStarted(TestIdentifier identifier) {
    ifOn(on -> on.events().executionStarted(identifier));
  }

  @Override
  public void executionSkipped(TestIdentifier identifier, String reason) {
    ifOn(on -> on.events().executionSkipped(identifier, reason));
  }

  /** Takes the output that the Platform captures where it is configured to. */
  @Override
  public void reportingEntryPublished(TestIdentifier identifier, ReportEntry entry) {
    Map<String, String> texts = entry.getKeyValuePairs();
    Event.Output output =
        new Event.Output(
            texts.getOrDefault(STDOUT_REPORT_ENTRY_KEY, ""),
            texts.getOrDefault(STDERR_REPORT_ENTRY_KEY, ""));
    ifOn(on -> on.events().onOutput(output, identifier.getUniqueId()));
  }

  @Override
  public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
    ifOn(on -> on.events().executionFinished(identifier, result));
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    ifOn(on -> on.finish(plan));
  }

  private void ifOn(Consumer<PlatformReport> action) {
    Optional.ofNullable(report).ifPresent(action);
  }

  private static Function<String, Optional<String>> parametersOf(TestPlan plan) {
    try {
      return plan.getConfigurationParameters()::get;
    } catch (NoSuchMethodError beforeJUnit58) {
      return name -> Optional.ofNullable(System.getProperty(name));
    }
  }
}
