package org.charmest.data.internal.spelling;

import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The common ways to write a time of day, such as {@code 18:05:10.5} and {@code 6:05 PM}. */
public final class TimeSpelling {

  private static final int NANO_DIGITS = 9;

  private TimeSpelling() {}

  /** The time that the whole text spells, or null. */
  public static @Nullable LocalTime read(String text) {
    TextCursor cursor = new TextCursor(text);
    LocalTime time = time(cursor);
    return cursor.atEnd() ? time : null;
  }

  static @Nullable LocalTime time(TextCursor cursor) {
    int hour = cursor.number(1, 2);
    int minute = cursor.take(':') ? cursor.number(2, 2) : TextCursor.NONE;
    boolean hasSeconds = cursor.take(':');
    int second = hasSeconds ? cursor.number(2, 2) : 0;
    int nano = hasSeconds && cursor.takeOneOf(".,") != 0 ? nanos(cursor) : 0;
    boolean morning = takeHalfOfDay(cursor, "AM");
    if (morning || takeHalfOfDay(cursor, "PM")) {
      hour = hour < 1 || hour > 12 ? TextCursor.NONE : hour % 12 + (morning ? 0 : 12);
    }
    boolean exists = isBelow(hour, 24) && isBelow(minute, 60) && isBelow(second, 60) && nano >= 0;
    return exists ? LocalTime.of(hour, minute, second, nano) : null;
  }

  static @Nullable ZoneOffset offset(TextCursor cursor) {
    cursor.take(' ');
    if (cursor.take('Z') || cursor.take("UTC") || cursor.take("GMT")) {
      return ZoneOffset.UTC;
    }
    char sign = cursor.takeOneOf("+-");
    int digits = cursor.digitsAhead();
    if (sign == 0 || (digits != 2 && digits != 4)) {
      return null;
    }
    int hours = cursor.digits(2);
    int minutes = digits == 4 || cursor.take(':') ? cursor.number(2, 2) : 0;
    // Before standard time zones, offsets had seconds.
    int seconds = cursor.take(':') ? cursor.number(2, 2) : 0;
    return isBelow(hours, 18) && isBelow(minutes, 60) && isBelow(seconds, 60)
        ? ZoneOffset.ofTotalSeconds(
            (sign == '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds))
        : null;
  }

  private static boolean takeHalfOfDay(TextCursor cursor, String half) {
    // Java 20 and later write a narrow no-break space before AM and PM.
    return !cursor.atEnd()
        && (cursor.take(half) || cursor.take(" " + half) || cursor.take("\u202F" + half));
  }

  private static int nanos(TextCursor cursor) {
    int digits = cursor.digitsAhead();
    int nanos = cursor.number(1, NANO_DIGITS);
    for (int i = digits; i < NANO_DIGITS; i++) {
      nanos *= 10;
    }
    return nanos;
  }

  private static boolean isBelow(int value, int bound) {
    return value >= 0 && value < bound;
  }
}
