package org.charmest.matchers.time;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.chrono.ChronoLocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** A time no further from another than a duration. */
public final class WithinDuration extends TypedMatcher<Temporal> {

  private final Duration tolerance;
  private final Temporal expected;

  public WithinDuration(Duration tolerance, Temporal expected) {
    super(Temporal.class);
    this.tolerance = Arguments.requireNotNegative(tolerance, "tolerance");
    this.expected = requireNonNull(expected, "time");

    Arguments.require(
        offset(expected) != null,
        "a " + expected.getClass().getSimpleName() + " is neither a date nor a time");
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Temporal item) {
    Duration offset = offset(item);
    return offset == null ? cannotJudge(item) : offset.abs().compareTo(tolerance) <= 0;
  }

  /** How much later the item is, or null where only a guess, such as of a zone, could tell. */
  private @Nullable Duration offset(Temporal item) {
    if (item.isSupported(ChronoField.INSTANT_SECONDS)
        && expected.isSupported(ChronoField.INSTANT_SECONDS)) {
      return Duration.between(Instant.from(expected), Instant.from(item));
    }
    if (item.getClass() != expected.getClass()) {
      return null;
    }
    if (item instanceof ChronoLocalDate) {
      return Duration.ofDays(ChronoUnit.DAYS.between(expected, item));
    }
    return item.isSupported(ChronoUnit.SECONDS) ? Duration.between(expected, item) : null;
  }

  @Override
  protected void describeMismatchSafely(Temporal item, Description mismatch) {
    Duration offset = offset(item);
    if (offset == null) {
      TypedMatcher.describeWrongType(item, mismatch);
      mismatch.appendText(", which cannot be compared with a " + expected.getClass().getName());
    } else {
      mismatch
          .appendText("was ")
          .appendValue(item)
          .appendText(", which is ")
          .appendValue(offset.abs())
          .appendText(offset.isNegative() ? " earlier" : " later");
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a time within ")
        .appendValue(tolerance)
        .appendText(" of ")
        .appendValue(expected);
  }
}
