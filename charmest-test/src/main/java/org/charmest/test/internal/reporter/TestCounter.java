package org.charmest.test.internal.reporter;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.charmest.test.report.Event;
import org.charmest.test.report.Event.Status;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.TestId;

/** Decides how each outermost test went, and counts them in constant memory. Not thread-safe. */
public final class TestCounter {
  /** Stands for the test of an outcome that has none. */
  static final TestId OUTSIDE = TestId.of("", "(outside any test)");

  private final Map<TestId, Status> statuses = new WeakHashMap<>();
  private final Set<TestId> running = new LinkedHashSet<>();
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private int openRuns;

  /** Counts an event, and returns a failure for each test that it shows will never end. */
  public List<Outcome> add(Event event) {
    if (event instanceof Outcome outcome) {
      addOutcome(outcome);
    } else if (event instanceof Event.TestStarted start && start.test().parent().isEmpty()) {
      running.add(start.test());
    } else if (event instanceof Event.TestFinished end && end.test().parent().isEmpty()) {
      running.remove(end.test());
      set(end.test(), end.status());
    } else if (event instanceof Event.RunStarted) {
      openRuns++;
    } else if (event instanceof Event.RunFinished) {
      openRuns = Math.max(0, openRuns - 1);
      return openRuns == 0 ? abandonRunningTests() : List.of();
    }
    return List.of();
  }

  /** How an outermost test went, unless it is still running. */
  Optional<Status> statusOf(TestId test) {
    return Optional.ofNullable(statuses.get(test));
  }

  public TestCounts counts() {
    return new TestCounts(count(Status.PASSED), count(Status.FAILED), count(Status.SKIPPED));
  }

  static TestId outermost(TestId test) {
    return test.parent().map(TestCounter::outermost).orElse(test);
  }

  /** A running test gets its status at its end. One that has ended can still fail, late. */
  private void addOutcome(Outcome outcome) {
    TestId test = outermost(outcome.test().orElse(OUTSIDE));
    if (running.contains(test)) {
      return;
    }
    Status before = statuses.get(test);
    if (outcome.kind().fails()) {
      set(test, Status.FAILED);
    } else if (before == null || before == Status.SKIPPED) {
      set(test, outcome.kind() == Outcome.Kind.SKIP ? Status.SKIPPED : Status.PASSED);
    }
  }

  private List<Outcome> abandonRunningTests() {
    List<Outcome> failures = running.stream().map(TestCounter::neverEnded).toList();
    running.forEach(test -> set(test, Status.FAILED));
    running.clear();
    return failures;
  }

  private static Outcome neverEnded(TestId test) {
    return Outcome.builder(Outcome.Kind.FAILURE)
        .test(test)
        .message("the run ended before this test did")
        .build();
  }

  private void set(TestId test, Status status) {
    Status before = statuses.put(test, status);
    if (before != null) {
      counts.merge(before, -1L, Long::sum);
    }
    counts.merge(status, 1L, Long::sum);
  }

  private long count(Status status) {
    return counts.getOrDefault(status, 0L);
  }
}
