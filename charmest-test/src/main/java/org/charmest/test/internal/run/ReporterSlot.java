package org.charmest.test.internal.run;

import java.time.Duration;
import java.time.Instant;
import org.charmest.explain.internal.Explanation;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;
import org.jspecify.annotations.Nullable;

/** The reporter of one context. A reporter's run lasts for as long as it is in its slot. */
final class ReporterSlot {

  /**
   * A reporter, or the choice of none.
   *
   * @param startedHere false where an outer slot holds the same reporter, whose run goes on
   * @param byFramework whether code that JUnit runs made the choice
   */
  private record Choice(
      @Nullable Reporter reporter, boolean startedHere, boolean byFramework, long startNanos) {}

  private volatile @Nullable ReporterSlot outer;
  private volatile @Nullable Choice choice;

  ReporterSlot(@Nullable ReporterSlot outer) {
    this.outer = outer;
  }

  void moveInto(ReporterSlot newOuter) {
    outer = newOuter;
  }

  @Nullable Reporter reporter() {
    Choice nearest = nearest();
    return nearest == null ? null : nearest.reporter;
  }

  /**
   * Whether a failure that the reporter hears need not be thrown. One that a JUnit test set takes
   * none: on another thread, nothing else shows that JUnit would pass the test.
   */
  boolean takesFailures() {
    Choice nearest = nearest();
    return nearest != null && nearest.reporter != null && !nearest.byFramework;
  }

  private @Nullable Choice nearest() {
    Choice own = choice;
    return own != null || outer == null ? own : outer.nearest();
  }

  synchronized void set(@Nullable Reporter reporter) {
    Choice before = choice;
    if (before != null && before.reporter == reporter) {
      return;
    }
    Explanation.startKeeping();
    boolean starts = reporter != null && (outer == null || !outer.holds(reporter));
    choice = new Choice(reporter, starts, ThreadKind.isCalledByFramework(), System.nanoTime());
    try {
      finish(before);
    } finally {
      if (reporter != null && starts) {
        send(reporter, new Event.RunStarted(Instant.now()));
      }
    }
  }

  /** Ends the run of the reporter, and leaves the choice to the outer slot again. */
  synchronized void clear() {
    Choice before = choice;
    choice = null;
    finish(before);
  }

  private boolean holds(Reporter reporter) {
    Choice own = choice;
    return (own != null && own.reporter == reporter) || (outer != null && outer.holds(reporter));
  }

  private static void finish(@Nullable Choice choice) {
    if (choice != null && choice.reporter != null && choice.startedHere) {
      Duration duration = Duration.ofNanos(System.nanoTime() - choice.startNanos);
      send(choice.reporter, new Event.RunFinished(duration));
    }
  }

  private static void send(Reporter reporter, Event event) {
    Hooks.uncaptured(() -> reporter.report(event));
  }
}
