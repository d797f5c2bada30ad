package org.charmest.explain.details;

import org.charmest.internal.number.LogRelativeError;

/** Numbers that a matcher compared one by one, as a plot needs them. A matrix goes row by row. */
public interface ComparedNumbers {

  /** How many pairs of numbers there are. */
  int size();

  /** The number that the matcher wanted. */
  double expected(int index);

  /** The number that it got. */
  double actual(int index);

  /** The matcher's verdict on one pair. */
  boolean fails(int index);

  /** The error that the matcher allows, or 0. */
  default double tolerance(int index) {
    return 0;
  }

  /** Whether the tolerance is a share of the expected number, wherever neither number is zero. */
  default boolean isRelative() {
    return false;
  }

  /** The log relative error of one pair. */
  default double lre(int index) {
    return LogRelativeError.of(actual(index), expected(index));
  }

  /** The width of a matrix, or 0 for a series. */
  default int columns() {
    return 0;
  }

  /** The name of a table's column, or empty. */
  default String name() {
    return "";
  }

  /** What a table calls the row of a pair, such as its number or its key; otherwise empty. */
  default String label(int index) {
    return "";
  }
}
