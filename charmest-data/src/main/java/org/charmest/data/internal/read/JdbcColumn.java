package org.charmest.data.internal.read;

import java.sql.Array;
import java.sql.Blob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.charmest.data.internal.spelling.Cleaning;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ObjectColumn;
import org.charmest.data.internal.value.CellValues;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of a result set, and copies what would die with the connection.
 *
 * <p>It goes by the value that the driver returns, as the reported type can be too narrow: SQLite
 * calls a {@code DATETIME} column {@code DATE}, and PostgreSQL calls {@code money} a double. Where
 * a file would not be read as that value, it also keeps the driver's text, so that the table equals
 * the database's own export.
 */
final class JdbcColumn {

  private static final Spelling DATES = Spelling.unambiguous(List.of(DateSpelling.values()));
  private static final Spelling AMOUNTS = Spelling.unambiguous(List.of(NumberSpelling.values()));
  private static final Set<String> DATE_TYPES = Set.of("date", "datetime", "timestamp");
  private static final int LAST_PLAIN_YEAR = 9999;

  private final ResultSet results;
  private final int index;
  private final int sqlType;
  private final String typeName;
  private final List<@Nullable Object> values = new ArrayList<>();
  private final Map<String, Object> spellings = new HashMap<>();

  JdbcColumn(ResultSet results, int index) throws SQLException {
    this.results = results;
    this.index = index;
    ResultSetMetaData shape = results.getMetaData();
    this.sqlType = shape.getColumnType(index);
    this.typeName = Objects.toString(shape.getColumnTypeName(index), "").toLowerCase(Locale.ROOT);
  }

  void readCell() throws SQLException {
    Object value = read();
    values.add(value);
    if (value instanceof String padded && (sqlType == Types.CHAR || sqlType == Types.NCHAR)) {
      if (padded.endsWith(" ")) {
        spellings.put(padded.stripTrailing(), padded);
      }
    } else if (value != null && needsDriverText(value)) {
      keepDriverText(value);
    }
  }

  Column build() {
    return ObjectColumn.of(values, declaredType(), spellings);
  }

  private @Nullable Object read() throws SQLException {
    if (typeName.equals("money") && sqlType == Types.DOUBLE) {
      return amountOf(results.getString(index));
    }
    if (typeName.equals("json") || typeName.equals("jsonb")) {
      return results.getString(index);
    }
    return switch (sqlType) {
      case Types.CLOB, Types.NCLOB, Types.SQLXML -> results.getString(index);
      default -> copyOf(results.getObject(index));
    };
  }

  /** The server writes money in its own locale. What cannot be read for certain stays text. */
  private @Nullable Object amountOf(@Nullable String text) {
    if (text == null) {
      return null;
    }
    Object amount = Objects.requireNonNullElse(AMOUNTS.read(Cleaning.CURRENCY.apply(text)), text);
    spellings.put(text, amount);
    return amount;
  }

  private @Nullable Object copyOf(@Nullable Object value) throws SQLException {
    // The java.sql date classes would shift a value by the JVM's time zone.
    if (value instanceof java.sql.Date) {
      return firstSupported(value, List.of(LocalDate.class));
    }
    if (value instanceof Time) {
      return firstSupported(
          value, List.of(typeName.equals("timetz") ? OffsetTime.class : LocalTime.class));
    }
    if (value instanceof Timestamp) {
      return firstSupported(
          value,
          typeName.equals("timestamptz")
              ? List.of(OffsetDateTime.class)
              : List.of(LocalDateTime.class, OffsetDateTime.class));
    }
    if (value instanceof Blob) {
      return results.getBytes(index);
    }
    return value != null && isDeclaredAsDate() ? dateOf(value) : itemsOf(value);
  }

  /** The cell in the first of these classes that the driver can give, or else as it was given. */
  private @Nullable Object firstSupported(Object given, List<Class<?>> types) {
    if (types.isEmpty()) {
      return given;
    }
    try {
      return results.getObject(index, types.get(0));
    } catch (SQLException unsupported) {
      return firstSupported(given, types.subList(1, types.size()));
    }
  }

  private boolean isDeclaredAsDate() {
    return declaredType().isDated() || DATE_TYPES.contains(typeName);
  }

  /** SQLite has no date type. Such a column holds any text, or a number that the driver reads. */
  private Object dateOf(Object value) throws SQLException {
    if (value instanceof String text) {
      return Objects.requireNonNullElse(DATES.read(text), text);
    }
    if (value instanceof Number) {
      LocalDateTime moment = results.getTimestamp(index).toLocalDateTime();
      Object date = typeName.equals("date") ? CellValues.comparable(moment) : moment;
      keepDriverText(Objects.requireNonNull(date));
      return date;
    }
    // Oracle returns classes of its own for timestamps.
    boolean known = value instanceof Temporal || value instanceof byte[];
    List<Class<?>> types =
        sqlType == Types.TIMESTAMP_WITH_TIMEZONE
            ? List.of(OffsetDateTime.class)
            : List.of(LocalDateTime.class);
    return known ? value : Objects.requireNonNullElse(firstSupported(value, types), value);
  }

  private static @Nullable Object itemsOf(@Nullable Object value) throws SQLException {
    if (!(value instanceof Array array)) {
      return value;
    }
    Object items = array.getArray();
    if (items instanceof Object[] nested
        && Arrays.stream(nested).anyMatch(Array.class::isInstance)) {
      @Nullable Object[] copy = new Object[nested.length];
      for (int i = 0; i < copy.length; i++) {
        copy[i] = itemsOf(nested[i]);
      }
      return copy;
    }
    return items;
  }

  private static boolean needsDriverText(Object value) {
    if (value instanceof Temporal moment && moment.isSupported(ChronoField.YEAR)) {
      long year = moment.getLong(ChronoField.YEAR);
      return year < 1 || year > LAST_PLAIN_YEAR;
    }
    return value instanceof Boolean
        || value.equals(LocalTime.MAX)
        || (!(value instanceof byte[]) && CellType.of(value) == CellType.MIXED);
  }

  private void keepDriverText(Object value) {
    try {
      String text = results.getString(index);
      if (text != null) {
        spellings.put(text, value);
      }
    } catch (SQLException hasNoText) {
      // JDBC does not promise text for every type. The value is then compared as Java writes it.
    }
  }

  private CellType declaredType() {
    return switch (sqlType) {
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> CellType.NUMBER;
      case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.NUMERIC, Types.DECIMAL -> CellType.NUMBER;
      case Types.BIT, Types.BOOLEAN -> CellType.BOOLEAN;
      case Types.DATE -> CellType.DATE;
      case Types.TIME -> CellType.TIME;
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> CellType.DATE_TIME;
      default -> CellType.TEXT;
    };
  }
}
