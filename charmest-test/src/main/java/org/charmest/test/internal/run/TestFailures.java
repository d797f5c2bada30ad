package org.charmest.test.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.print.Counts;
import org.charmest.test.internal.hook.Hooks;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** The failures of one test, as the errors that it throws. */
public final class TestFailures {
  /** The most errors that are kept. Reporters hear of the others, and the error counts them. */
  static final int LIMIT = 1_000;

  private final List<Throwable> kept = new ArrayList<>();
  private long dropped;
  private boolean unheard;

  TestFailures() {}

  /** Adds an error, saying whether a reporter has taken it. */
  synchronized void add(Throwable error, boolean heard) {
    unheard |= !heard;
    if (kept.size() < LIMIT) {
      kept.add(error);
    } else {
      dropped++;
    }
  }

  void addAll(TestFailures nested) {
    List<Throwable> errors;
    long more;
    boolean heard;
    synchronized (nested) {
      errors = List.copyOf(nested.kept);
      more = nested.dropped;
      heard = !nested.unheard;
    }
    synchronized (this) {
      errors.forEach(error -> add(error, heard));
      dropped += more;
    }
  }

  /** Whether nothing has failed. */
  public synchronized boolean isEmpty() {
    return kept.isEmpty();
  }

  /** Whether there is a failure that would be lost unless it is thrown. */
  synchronized boolean hasUnheard() {
    return unheard;
  }

  /** The errors, the last of which counts those past the limit. */
  public synchronized List<Throwable> list() {
    List<Throwable> errors = new ArrayList<>(kept);
    if (dropped > 0) {
      Throwable rest = new AssertionFailedError("and " + Counts.of(dropped, "more failure"));
      Hooks.markReported(rest);
      errors.add(rest);
    }
    return errors;
  }

  /** The only error, or one that holds them all. */
  public static Throwable combine(String heading, List<Throwable> errors) {
    if (errors.size() == 1) {
      return errors.get(0);
    }
    MultipleFailuresError all = new MultipleFailuresError(heading, errors);
    // Only suppressed errors have their stack traces printed.
    errors.forEach(all::addSuppressed);
    return all;
  }
}
