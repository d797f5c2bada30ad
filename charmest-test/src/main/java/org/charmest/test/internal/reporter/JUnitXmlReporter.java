package org.charmest.test.internal.reporter;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;

/** Gathers a result for each outermost test, and writes them all whenever a run ends. */
public final class JUnitXmlReporter implements Reporter {

  /** What is known of one test, with the tests nested in it. */
  private static final class Gathered {
    final List<Outcome> outcomes = new ArrayList<>();
    final List<List<Outcome>> failedAttempts = new ArrayList<>();
    final StringBuilder out = new StringBuilder();
    final StringBuilder err = new StringBuilder();
    final Instant runStart;
    Duration duration = Duration.ZERO;

    Gathered(Instant runStart) {
      this.runStart = runStart;
    }
  }

  private final TestCounter tally = new TestCounter();
  private final Map<TestId, Gathered> tests = new LinkedHashMap<>();
  private final ReportFile file;
  private Instant runStart = Instant.now();

  public JUnitXmlReporter(ReportFile file) {
    this.file = file;
  }

  @Override
  public synchronized void report(Event event) {
    tally.add(event).forEach(this::addOutcome);
    if (event instanceof Outcome outcome) {
      addOutcome(outcome);
    } else if (event instanceof Event.TestStarted start && tests.containsKey(start.test())) {
      Gathered rerun = gathered(start.test());
      if (rerun.outcomes.stream().anyMatch(outcome -> outcome.kind().fails())) {
        rerun.failedAttempts.add(List.copyOf(rerun.outcomes));
      }
      rerun.outcomes.clear();
    } else if (event instanceof Event.TestFinished end) {
      Gathered test = gathered(end.test());
      test.out.append(end.output().out());
      test.err.append(end.output().err());
      if (end.test().parent().isEmpty()) {
        test.duration = end.duration();
      }
    } else if (event instanceof Event.RunStarted start) {
      runStart = start.time();
    } else if (event instanceof Event.RunFinished) {
      file.replace(out -> JUnitXml.write(results(), out));
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    return false;
  }

  private void addOutcome(Outcome outcome) {
    Gathered test = gathered(outcome.test().orElse(TestCounter.OUTSIDE));
    if (outcome.kind() != Outcome.Kind.SUCCESS) {
      test.outcomes.add(outcome);
    }
  }

  private Gathered gathered(TestId test) {
    return tests.computeIfAbsent(TestCounter.outermost(test), unused -> new Gathered(runStart));
  }

  private List<JUnitXml.Result> results() {
    List<JUnitXml.Result> results = new ArrayList<>();
    tests.forEach(
        (id, test) ->
            tally.statusOf(id).ifPresent(status -> results.add(result(id, status, test))));
    return results;
  }

  private static JUnitXml.Result result(TestId id, Event.Status status, Gathered test) {
    Event.Output output = new Event.Output(test.out.toString(), test.err.toString());
    return new JUnitXml.Result(
        new Event.TestFinished(id, status, test.duration, output),
        test.outcomes,
        test.failedAttempts,
        test.runStart);
  }
}
