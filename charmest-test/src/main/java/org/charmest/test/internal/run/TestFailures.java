package org.charmest.test.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.print.Counts;
import org.charmest.test.internal.hook.Hooks;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** The failures of one test, as the errors that it throws. */
public final class TestFailures {
  /** The most errors that are kept. Reporters hear of the others, and the error counts them. */
  static final int LIMIT = 1_000;

  private final List<Throwable> kept = new ArrayList<>();
  private long dropped;
  private boolean unheard;

  /**
   * Counts the dropped errors. It is kept, so that a later list does not seem to hold a new one.
   */
  private @Nullable Throwable rest;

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
      String message = "and " + Counts.of(dropped, "more failure");
      if (rest == null || !message.equals(rest.getMessage())) {
        rest = new AssertionFailedError(message);
        Hooks.markReported(rest);
      }
      errors.add(rest);
    }
    return errors;
  }
}
