package org.charmest.matchers.time;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.concurrent.TimeUnit;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** A date or time on a given day of the week. */
public final class OnDayOfWeek extends TypedMatcher<TemporalAccessor> {

  private final DayOfWeek day;
  private final @Nullable ZoneId zone;

  /** Without a zone, an item's own date counts. */
  public OnDayOfWeek(DayOfWeek day, @Nullable ZoneId zone) {
    super(TemporalAccessor.class);
    this.day = requireNonNull(day, "day");
    this.zone = zone;
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(TemporalAccessor item) {
    DayOfWeek actual = dayOf(item);
    return actual == null ? cannotJudge(item) : actual == day;
  }

  private @Nullable DayOfWeek dayOf(TemporalAccessor item) {
    if (zone != null && item.isSupported(ChronoField.INSTANT_SECONDS)) {
      // By arithmetic, as Instant.MAX and Instant.MIN lie beyond every date.
      Instant instant = Instant.from(item);
      long localSeconds =
          instant.getEpochSecond() + zone.getRules().getOffset(instant).getTotalSeconds();
      return LocalDate.ofEpochDay(0)
          .getDayOfWeek()
          .plus(Math.floorDiv(localSeconds, TimeUnit.DAYS.toSeconds(1)));
    }
    return item.isSupported(ChronoField.DAY_OF_WEEK) ? DayOfWeek.from(item) : null;
  }

  @Override
  protected void describeMismatchSafely(TemporalAccessor item, Description mismatch) {
    DayOfWeek actual = dayOf(item);
    mismatch
        .appendText("was ")
        .appendValue(item)
        .appendText(actual == null ? ", which has no day of the week" : ", a " + actual);
    if (actual == null && item instanceof Instant) {
      Facts.of(mismatch).hint("an Instant has a day only in a zone: use onDayOfWeek(day, zone)");
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a date on a " + day + (zone == null ? "" : " in the zone " + zone));
  }
}
