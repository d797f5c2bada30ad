package org.charmest.data.internal.value;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.IntStream;
import org.charmest.internal.equality.Equality;
import org.jspecify.annotations.Nullable;

/** What it means for two cells to be equal, whichever Java classes hold them. */
public final class CellValues {

  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int DIGITS_THAT_FIT_A_LONG = 18;
  private static final char FIRST_COMBINING_MARK = '\u0300';

  private CellValues() {}

  /** The form in which a value is compared, hashed and printed. */
  public static @Nullable Object comparable(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return value;
    }
    if (value instanceof Number number) {
      return Decimals.exact(number);
    }
    if (value instanceof CharSequence || value instanceof Character || value instanceof UUID) {
      return value.toString();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof LocalDateTime moment) {
      // Spreadsheets drop the time at midnight.
      return moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment;
    }
    if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
      return Instant.from((Temporal) value);
    }
    if (value instanceof Date legacy) {
      return comparable(modern(legacy));
    }
    List<?> items = itemsOf(value);
    if (items != null) {
      return items.stream().map(CellValues::comparableItem).toList();
    }
    Object content = unwrap(value);
    return content == null || content.getClass() != value.getClass() ? comparable(content) : value;
  }

  /** Lists compare their items with {@code equals}, to which 1.0 and 1 would differ. */
  private static @Nullable Object comparableItem(@Nullable Object item) {
    Object value = comparable(item);
    if (value instanceof BigDecimal number) {
      return new BigDecimal(Decimals.print(number.stripTrailingZeros()));
    }
    return value instanceof byte[] bytes ? spell(bytes) : value;
  }

  /** The content of an {@code Optional}, null for an empty one, or else the value itself. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return unwrap(optional.orElse(null));
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** The items of a list, or of an array other than {@code byte[]}. Null for any other value. */
  public static @Nullable List<?> itemsOf(@Nullable Object value) {
    if (value == null || !value.getClass().isArray() || value instanceof byte[]) {
      return value instanceof List<?> items ? items : null;
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** JDBC helpers put these in maps. Those of java.sql stand for local dates and times. */
  @SuppressWarnings("JavaUtilDate")
  private static Temporal modern(Date legacy) {
    if (legacy instanceof java.sql.Date date) {
      return date.toLocalDate();
    }
    if (legacy instanceof Time time) {
      return time.toLocalTime()
          .with(ChronoField.MILLI_OF_SECOND, Math.floorMod(time.getTime(), 1000));
    }
    return legacy instanceof Timestamp moment ? moment.toLocalDateTime() : legacy.toInstant();
  }

  /** Compares two values in their {@link #comparable} form. */
  public static boolean areEqual(@Nullable Object one, @Nullable Object other) {
    if (one instanceof BigDecimal number && other instanceof BigDecimal otherNumber) {
      return number.compareTo(otherNumber) == 0;
    }
    return Equality.areEqual(one, other);
  }

  /** Adds a {@link #comparable} value to a hash, with 64 bits so that rows seldom collide. */
  public static long hash(long hash, @Nullable Object value) {
    if (value instanceof String text) {
      long result = hash;
      for (int i = 0; i < text.length(); i++) {
        result = mix(result, text.charAt(i));
      }
      return mix(result, text.length());
    }
    if (value instanceof BigDecimal number) {
      return hashNumber(hash, number);
    }
    if (value instanceof byte[] bytes) {
      return mix(hash, Arrays.hashCode(bytes));
    }
    return mix(hash, value == null ? -1 : value.hashCode());
  }

  /** Hashes the number without its trailing zeros. Most fit a long, where that is much quicker. */
  private static long hashNumber(long hash, BigDecimal number) {
    if (number.precision() > DIGITS_THAT_FIT_A_LONG) {
      BigDecimal shortest = number.stripTrailingZeros();
      return mix(mix(hash, shortest.unscaledValue().longValue()), shortest.scale());
    }
    long digits = number.scaleByPowerOfTen(number.scale()).longValue();
    int scale = digits == 0 ? 0 : number.scale();
    for (; digits != 0 && digits % 10 == 0; digits /= 10) {
      scale--;
    }
    return mix(mix(hash, digits), scale);
  }

  /** Adds a number to a hash. */
  public static long mix(long hash, long value) {
    long product = (hash + value + 1) * ODD_MULTIPLIER;
    return product ^ (product >>> 29);
  }

  /** The text with one kind of line end, and its accents composed. */
  public static String tidy(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\r' || text.charAt(i) >= FIRST_COMBINING_MARK) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        return Normalizer.normalize(lines, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** How Java writes a value: by {@code toString}, but an array as a list and bytes as hex. */
  public static String spell(@Nullable Object value) {
    List<?> items = itemsOf(value);
    if (items != null) {
      return items.stream().map(CellValues::spell).toList().toString();
    }
    if (value instanceof BigDecimal number) {
      return Decimals.print(number);
    }
    return value instanceof byte[] bytes
        ? HexFormat.of().formatHex(bytes)
        : String.valueOf(unwrap(value));
  }
}
