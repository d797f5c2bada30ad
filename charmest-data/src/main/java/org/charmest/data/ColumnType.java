package org.charmest.data;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.charmest.data.internal.value.CellValues;

/** What the cells of a column hold. Any cell may also be empty. */
public enum ColumnType {
  /** Text, also when it looks like something else. A column with no values is text. */
  TEXT,
  /** Numbers, which compare by value. */
  NUMBER,
  /** True and false. */
  BOOLEAN,
  /** Dates without a time. */
  DATE,
  /** Dates with a time, and perhaps an offset. */
  DATE_TIME,
  /** Times of day. */
  TIME,
  /**
   * Values of several types, or of one not listed here. In a file, each cell is read on its own.
   */
  MIXED;

  static ColumnType of(Object value) {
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
  ColumnType and(ColumnType other) {
    if (this == other) {
      return this;
    }
    return isDated() && other.isDated() ? DATE_TIME : MIXED;
  }

  boolean isDated() {
    return this == DATE || this == DATE_TIME;
  }
}
