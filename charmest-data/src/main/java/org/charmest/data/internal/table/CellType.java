package org.charmest.data.internal.table;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.charmest.data.internal.value.CellValues;

/** What a column holds. Users see it as {@code ColumnType}, which has the same constants. */
public enum CellType {
  TEXT,
  NUMBER,
  BOOLEAN,
  DATE,
  DATE_TIME,
  TIME,
  MIXED;

  /** The type of one value. */
  public static CellType of(Object value) {
    if (value instanceof LocalDateTime || value instanceof Timestamp) {
      return DATE_TIME;
    }
    if (value instanceof Number) {
      return NUMBER;
    }
    Object plain = CellValues.comparable(value);
    if (plain instanceof String) {
      return TEXT;
    }
    if (plain instanceof Boolean) {
      return BOOLEAN;
    }
    if (plain instanceof LocalDate) {
      return DATE;
    }
    if (plain instanceof Instant) {
      return DATE_TIME;
    }
    return plain instanceof LocalTime ? TIME : MIXED;
  }

  /** The type of a column that holds values of both types. */
  public CellType and(CellType other) {
    if (this == other) {
      return this;
    }
    return isDated() && other.isDated() ? DATE_TIME : MIXED;
  }

  /** Whether the values have a date. */
  public boolean isDated() {
    return this == DATE || this == DATE_TIME;
  }
}
