package org.charmest.data.internal.spelling;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * The common ways to write a date, with or without a time. The two differ only in how they read
 * {@code 01/02/2024}. A year has four digits, as its century would otherwise be a guess.
 */
public enum DateSpelling implements Spelling {
  /** {@code 31/01/2024}. */
  DAY_FIRST,
  /** {@code 01/31/2024}. */
  MONTH_FIRST;

  private static final String MARKS = "-/.";

  /** Reads a {@code LocalDate}, a {@code LocalDateTime} or an {@code OffsetDateTime}. */
  @Override
  public @Nullable Temporal read(String text) {
    TextCursor cursor = new TextCursor(text);
    DayOfWeek weekday = cursor.digitsAhead() == 0 ? weekday(cursor) : null;
    LocalDate date =
        switch (cursor.digitsAhead()) {
          case 0 -> monthNameFirst(cursor);
          case 1, 2 -> yearLast(cursor);
          case 4 -> yearFirst(cursor);
          default -> null;
        };
    if (date == null || (weekday != null && weekday != date.getDayOfWeek())) {
      return null;
    }
    if (cursor.atEnd()) {
      return date;
    }
    LocalTime time =
        cursor.takeOneOf("T ") != 0 || cursor.take(", ") ? TimeSpelling.time(cursor) : null;
    if (time == null) {
      return null;
    }
    if (cursor.atEnd()) {
      return date.atTime(time);
    }
    ZoneOffset offset = TimeSpelling.offset(cursor);
    return offset != null && cursor.atEnd() ? OffsetDateTime.of(date, time, offset) : null;
  }

  @Override
  public boolean isContested(String text) {
    return new TextCursor(text).digitsAhead() != 4;
  }

  private static @Nullable DayOfWeek weekday(TextCursor cursor) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (cursor.take(day.name() + ", ") || cursor.take(day.name().substring(0, 3) + ", ")) {
        return day;
      }
    }
    return null;
  }

  private static @Nullable LocalDate yearFirst(TextCursor cursor) {
    int year = cursor.digits(4);
    char mark = cursor.takeOneOf(MARKS);
    // 2024.1.5 is more often a version than a date.
    int fewestDigits = mark == '.' ? 2 : 1;
    int month = cursor.number(fewestDigits, 2);
    return cursor.take(mark) ? date(year, month, cursor.number(fewestDigits, 2)) : null;
  }

  private @Nullable LocalDate yearLast(TextCursor cursor) {
    int first = cursor.number(1, 2);
    char mark = cursor.takeOneOf(MARKS + " ");
    boolean named = cursor.digitsAhead() == 0;
    int second = named ? monthName(cursor) : cursor.number(1, 2);
    if (mark == 0 || (mark == ' ' && !named) || !cursor.take(mark)) {
      return null;
    }
    int year = cursor.number(4, 4);
    return named || this == DAY_FIRST ? date(year, second, first) : date(year, first, second);
  }

  private static @Nullable LocalDate monthNameFirst(TextCursor cursor) {
    int month = monthName(cursor);
    int day = cursor.take(' ') ? cursor.number(1, 2) : TextCursor.NONE;
    cursor.take(',');
    return cursor.take(' ') ? date(cursor.number(4, 4), month, day) : null;
  }

  private static int monthName(TextCursor cursor) {
    for (Month month : Month.values()) {
      if (cursor.take(month.name()) || cursor.take(month.name().substring(0, 3))) {
        if (month == Month.SEPTEMBER) {
          cursor.take("t");
        }
        return month.getValue();
      }
    }
    return TextCursor.NONE;
  }

  private static @Nullable LocalDate date(int year, int month, int day) {
    boolean exists =
        year > 0
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
