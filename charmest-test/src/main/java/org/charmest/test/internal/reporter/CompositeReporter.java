package org.charmest.test.internal.reporter;

import java.util.List;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;

/** Passes each event to several reporters, even when one of them throws. */
public final class CompositeReporter implements Reporter {
  private final List<Reporter> reporters;

  public CompositeReporter(List<Reporter> reporters) {
    this.reporters = List.copyOf(reporters);
  }

  @Override
  public void report(Event event) {
    reportFrom(0, event);
  }

  private void reportFrom(int first, Event event) {
    for (int i = first; i < reporters.size(); i++) {
      try {
        reporters.get(i).report(event);
      } catch (Throwable thrown) {
        reportAfter(thrown, i + 1, event);
        throw thrown;
      }
    }
  }

  private void reportAfter(Throwable thrown, int next, Event event) {
    try {
      reportFrom(next, event);
    } catch (Throwable later) {
      if (!later.equals(thrown)) {
        thrown.addSuppressed(later);
      }
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    for (Reporter reporter : reporters) {
      if (reporter.wantsSuccessDetails()) {
        return true;
      }
    }
    return false;
  }
}
