package org.charmest.data.internal.table;

import java.math.BigDecimal;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as PostgreSQL exports it. The driver gives that text too, but only until a
 * statement has run five times and its values start to come in binary form.
 */
final class PostgresText {

  static final String EMPTY_BYTES = "\\x";

  private static final Pattern NEEDS_QUOTES_IN_ARRAY =
      Pattern.compile("(?i)^(null)?$|[{},\"\\\\\\s]");
  private static final Pattern JAVA_DOUBLE = Pattern.compile("\\d+\\.\\d+(E-?\\d+)?");
  private static final int PLAIN_DIGITS_OF_DOUBLE = 15;
  private static final int PLAIN_DIGITS_OF_FLOAT = 6;

  private PostgresText() {}

  static String of(Object value) {
    List<?> items = CellValues.itemsOf(value);
    if (items != null) {
      return items.stream().map(PostgresText::ofItem).collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Boolean truth) {
      return truth ? "t" : "f";
    }
    if (value instanceof Double || value instanceof Float) {
      return ofFloatingPoint((Number) value);
    }
    if (value instanceof OffsetTime time) {
      String offset = time.getOffset().getId().replace("Z", "+00").replaceFirst(":00$", "");
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time) + offset;
    }
    if (value.getClass().getPackageName().equals("org.postgresql.geometric")) {
      return JAVA_DOUBLE
          .matcher(value.toString())
          .replaceAll(found -> ofFloatingPoint(Double.valueOf(found.group())));
    }
    return (value instanceof byte[] ? EMPTY_BYTES : "") + CellValues.spell(value);
  }

  private static String ofItem(@Nullable Object item) {
    if (item == null) {
      return "NULL";
    }
    String text = of(item);
    return CellValues.itemsOf(item) == null && NEEDS_QUOTES_IN_ARRAY.matcher(text).find()
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : text;
  }

  private static String ofFloatingPoint(Number number) {
    if (!(Decimals.exact(number) instanceof BigDecimal decimal)) {
      return number.toString();
    }
    BigDecimal shortest = decimal.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return exponent >= -4
            && exponent < (number instanceof Float ? PLAIN_DIGITS_OF_FLOAT : PLAIN_DIGITS_OF_DOUBLE)
        ? shortest.toPlainString()
        : shortest.scaleByPowerOfTen(-exponent).toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
  }
}
