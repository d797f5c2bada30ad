package org.charmest.test.internal.error;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/**
 * Several failures, to which more can be added. JUnit keeps the first exception of a test, so that
 * one needs room for the failures that are found at the test's end.
 */
public final class CollectedFailures extends MultipleFailuresError {
  private static final long serialVersionUID = 1L;

  private final String heading;
  private volatile MultipleFailuresError latest;

  /** Starts with the failures so far. */
  public CollectedFailures(String heading, List<Throwable> soFar) {
    super(heading, List.of());
    this.heading = heading;
    this.latest = new MultipleFailuresError(heading, soFar);
  }

  /** Replaces the failures with a list that holds them all. */
  public void update(List<Throwable> all) {
    latest = new MultipleFailuresError(heading, all);
    List<Throwable> printed = List.of(getSuppressed());
    all.stream().filter(failure -> !printed.contains(failure)).forEach(this::addSuppressed);
  }

  @Override
  public @Nullable String getMessage() {
    return latest.getMessage();
  }

  @Override
  public List<Throwable> getFailures() {
    return latest.getFailures();
  }

  @Override
  public boolean hasFailures() {
    return latest.hasFailures();
  }

  private Object writeReplace() {
    return SerializableCopy.of(
        this, getFailures(), copies -> new MultipleFailuresError(heading, copies));
  }
}
