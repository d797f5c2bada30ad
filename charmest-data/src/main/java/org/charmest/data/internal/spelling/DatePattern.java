package org.charmest.data.internal.spelling;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** The one spelling of dates that a user's pattern gives. */
public final class DatePattern implements Spelling {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2024, 11, 23, 14, 35, 0, 0, ZoneOffset.UTC);

  private final DateTimeFormatter formatter;

  /** Refuses a pattern that would read no date, or drop the time that it shows. */
  public DatePattern(String pattern, Locale locale) {
    this.formatter =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(pattern)
            .parseDefaulting(ChronoField.ERA, IsoEra.CE.getValue())
            .toFormatter(locale)
            // The default style would turn the 30th of February into the 29th.
            .withResolverStyle(ResolverStyle.STRICT);
    String sample = formatter.format(SAMPLE);
    Object value = read(sample);
    if (value == null) {
      throw new IllegalArgumentException(
          "the pattern " + Values.brief(pattern) + " gives no whole date; it needs y, M and d");
    }
    if (value instanceof LocalDate
        && !sample.equals(formatter.format(SAMPLE.minusSeconds(13 * 3600 + 61)))) {
      throw new IllegalArgumentException(
          "the pattern " + Values.brief(pattern) + " gives no whole time; it needs H, or h with a");
    }
  }

  @Override
  public @Nullable Object read(String text) {
    try {
      TemporalAccessor value =
          formatter.parseBest(text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from);
      return value instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : value;
    } catch (DateTimeException e) {
      return null;
    }
  }
}
