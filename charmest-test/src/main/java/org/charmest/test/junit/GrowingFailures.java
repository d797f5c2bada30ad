package org.charmest.test.junit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/**
 * The failures of a test whose method threw. JUnit keeps the first exception that it sees, so that
 * one must have room for the failures that are found at the end of the test.
 */
final class GrowingFailures extends MultipleFailuresError {
  private static final long serialVersionUID = 1L;

  private final String heading;
  private volatile MultipleFailuresError latest;

  GrowingFailures(String heading, List<Throwable> soFar) {
    super(heading, List.of());
    this.heading = heading;
    this.latest = new MultipleFailuresError(heading, soFar);
  }

  void complete(List<Throwable> all) {
    latest = new MultipleFailuresError(heading, all);
    all.forEach(this::addSuppressed);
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
}
