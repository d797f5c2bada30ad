package org.charmest.test.internal.platform;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.charmest.test.internal.mock.UnverifiedMocks;
import org.charmest.test.internal.reporter.ConfiguredReporters;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.junit.platform.launcher.TestPlan;

/** The events of one test plan after another, with the mocks that nobody verified. */
public final class PlatformReport {
  /** A build tool may make a new launcher for each class or rerun, and the files must hold all. */
  private static final Map<List<String>, PlatformReport> BETWEEN_PLANS = new ConcurrentHashMap<>();

  private final Reporter reporter;
  private final PlatformEvents events;
  private final List<String> files;
  private Supplier<List<String>> mockFaults = List::of;

  /** A report for one listener. */
  public PlatformReport(Reporter reporter) {
    this(reporter, List.of());
  }

  private PlatformReport(Reporter reporter, List<String> files) {
    this.reporter = reporter;
    this.events = new PlatformEvents(reporter);
    this.files = files;
  }

  /** The report that the parameters ask for: that of an earlier plan, if it has the same files. */
  public static Optional<PlatformReport> configuredBy(ConfiguredReporters configured) {
    List<String> files = configured.identity();
    return Optional.ofNullable(BETWEEN_PLANS.remove(files))
        .or(() -> configured.create().map(reporter -> new PlatformReport(reporter, files)));
  }

  /** Takes the events between the start and the end of a plan. */
  public PlatformEvents events() {
    return events;
  }

  /** Starts a plan. */
  public void start(TestPlan plan) {
    // A launcher inside a test must not take over the report of the run around it.
    BETWEEN_PLANS.remove(files, this);
    mockFaults = UnverifiedMocks.faultsFromNowOn();
    events.testPlanExecutionStarted(plan);
  }

  /** Ends a plan, with a failed test for each faulty mock that was not verified. */
  public void finish(TestPlan plan) {
    if (!files.isEmpty()) {
      BETWEEN_PLANS.put(files, this);
    }
    try {
      mockFaults.get().forEach(this::reportMock);
    } finally {
      events.testPlanExecutionFinished(plan);
    }
  }

  private void reportMock(String fault) {
    TestId test = TestId.of("(unverified mocks)", "mock");
    reporter.report(new Event.TestStarted(test));
    reporter.report(Outcome.builder(Outcome.Kind.FAILURE).test(test).message(fault).build());
    reporter.report(
        new Event.TestFinished(test, Event.Status.FAILED, Duration.ZERO, Event.Output.NONE));
  }
}
