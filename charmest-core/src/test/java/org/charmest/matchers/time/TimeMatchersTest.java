package org.charmest.matchers.time;

import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import org.charmest.matchers.Checks;
import org.junit.jupiter.api.Test;

class TimeMatchersTest {

  @Test
  void datesOfEveryClass() {
    Duration second = Duration.ofSeconds(1);
    passes(new java.sql.Date(1000), within(second, new java.sql.Time(0)));
    java.sql.Timestamp late = new java.sql.Timestamp(1000);
    passes(late, within(second, new Date(0)));
    late.setNanos(1);
    Checks.failsElsewhere(
        late,
        within(second, new Date(0)),
        "was <1970-01-01T00:00:01.000000001Z>, which is <PT1.000000001S> later");
  }

  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final LocalDate NEW_YEAR = LocalDate.of(2026, 1, 1);

  @Test
  void dayOfTheWeek() {
    passes(NEW_YEAR.atTime(23, 59), onDayOfWeek(THURSDAY));
    passes(NEW_YEAR, onDayOfWeek(THURSDAY, ZoneOffset.MIN));
    passes(Instant.EPOCH, onDayOfWeek(WEDNESDAY, ZoneId.of("America/Lima")));
    passes(NEW_YEAR.atStartOfDay(ZoneOffset.MAX), onDayOfWeek(WEDNESDAY, ZoneOffset.UTC));
    fails(
        NEW_YEAR,
        onDayOfWeek(WEDNESDAY),
        """
        Expected: a date on a WEDNESDAY
             but: was <2026-01-01>, a THURSDAY
        """);
    fails(
        Instant.EPOCH,
        onDayOfWeek(WEDNESDAY, ZoneOffset.UTC),
        """
        Expected: a date on a WEDNESDAY in the zone Z
             but: was <1970-01-01T00:00:00Z>, a THURSDAY
        """);
    fails(
        Instant.EPOCH,
        onDayOfWeek(THURSDAY),
        """
        Expected: a date on a THURSDAY
             but: was <1970-01-01T00:00:00Z>, which has no day of the week

          hint: an Instant has a day only in a zone: use onDayOfWeek(day, zone)
        """);
    fails(
        LocalTime.NOON,
        onDayOfWeek(THURSDAY),
        """
        Expected: a date on a THURSDAY
             but: was <12:00>, which has no day of the week
        """);
  }

  @Test
  void withinADuration() {
    passes(Instant.EPOCH.plus(MINUTE), within(MINUTE, Instant.EPOCH));
    passes(Instant.EPOCH.atZone(ZoneId.of("Asia/Tokyo")), within(Duration.ZERO, Instant.EPOCH));
    passes(NEW_YEAR.minusDays(2), within(Duration.ofDays(2), NEW_YEAR));
    fails(
        NEW_YEAR.minusDays(1),
        within(Duration.ofHours(23), NEW_YEAR),
        """
        Expected: a time within <PT23H> of <2026-01-01>
             but: was <2025-12-31>, which is <PT24H> earlier
        """);
    fails(
        Instant.EPOCH.plus(MINUTE).plusNanos(1),
        within(MINUTE, Instant.EPOCH),
        """
        Expected: a time within <PT1M> of <1970-01-01T00:00:00Z>
             but: was <1970-01-01T00:01:00.000000001Z>, which is <PT1M0.000000001S> later
        """);
    fails(Instant.MAX, within(MINUTE, Instant.MIN));
    fails(LocalTime.MAX, within(MINUTE, LocalTime.MIDNIGHT));
    fails(
        NEW_YEAR.atStartOfDay(),
        within(MINUTE, Instant.EPOCH),
        """
        Expected: a time within <PT1M> of <1970-01-01T00:00:00Z>
             but: was a java.time.LocalDateTime (<2026-01-01T00:00>), which cannot be compared with a java.time.Instant
        """);
    senseless(
        () -> within(MINUTE.negated(), Instant.EPOCH),
        "the tolerance must not be negative, but was PT-1M");
    senseless(() -> within(MINUTE, Year.of(2026)), "a Year is neither a date nor a time");
    refuseNullAndWrongType(within(MINUTE, NEW_YEAR), onDayOfWeek(THURSDAY));
  }
}
