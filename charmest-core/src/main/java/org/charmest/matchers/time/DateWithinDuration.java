package org.charmest.matchers.time;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** A {@link Date} no further from another than a duration. */
public final class DateWithinDuration extends TypedMatcher<Date> {
  private final Matcher<?> instants;

  public DateWithinDuration(Duration tolerance, Date expected) {
    super(Date.class);
    this.instants = new WithinDuration(tolerance, instantOf(requireNonNull(expected, "date")));
  }

  @SuppressWarnings("JavaUtilDate") // Users' code has dates.
  private static Instant instantOf(Date date) {
    try {
      // Only this keeps the nanoseconds of a Timestamp.
      return date.toInstant();
    } catch (UnsupportedOperationException sqlDateOrTime) {
      return Instant.ofEpochMilli(date.getTime());
    }
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Date date) {
    return instants.matches(instantOf(date));
  }

  @Override
  protected void describeMismatchSafely(Date date, Description mismatch) {
    instants.describeMismatch(instantOf(date), mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(instants);
  }
}
