package org.charmest.data;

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
  MIXED
}
