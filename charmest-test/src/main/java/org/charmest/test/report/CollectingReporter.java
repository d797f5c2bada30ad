package org.charmest.test.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.internal.reporter.TestCounter;

/** Counts everything, and keeps all outcomes but successes. See {@link Reporters#collecting}. */
public final class CollectingReporter implements Reporter {
  private final TestCounter tally = new TestCounter();
  private final List<Outcome> kept = new ArrayList<>();
  private long successes;

  CollectingReporter() {}

  @Override
  public synchronized void report(Event event) {
    kept.addAll(tally.add(event));
    if (event instanceof Outcome outcome) {
      if (outcome.kind() == Outcome.Kind.SUCCESS) {
        successes++;
      } else {
        kept.add(outcome);
      }
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    return false;
  }

  /** How many tests have ended each way. */
  public synchronized TestCounts counts() {
    return tally.counts();
  }

  /** How many outcomes of one kind there have been. */
  public synchronized long count(Outcome.Kind kind) {
    return kind == Outcome.Kind.SUCCESS ? successes : ofKind(kind).count();
  }

  /** The failures and unexpected throws so far, in order. */
  public synchronized List<Outcome> failures() {
    return kept.stream().filter(outcome -> outcome.kind().fails()).toList();
  }

  /** The skips so far, in order. */
  public synchronized List<Outcome> skips() {
    return ofKind(Outcome.Kind.SKIP).toList();
  }

  /** Each failure, throw and skip so far as text, and then the counts of tests. */
  public synchronized String summary() {
    StringBuilder text = new StringBuilder();
    kept.forEach(outcome -> text.append(EventText.describe(outcome)).append("\n\n"));
    return text.append(counts()).toString();
  }

  /** The counts of tests, such as {@code 3 passed, 1 failed, 0 skipped}. */
  @Override
  public String toString() {
    return counts().toString();
  }

  private Stream<Outcome> ofKind(Outcome.Kind kind) {
    return kept.stream().filter(outcome -> outcome.kind() == kind);
  }
}
