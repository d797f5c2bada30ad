package org.charmest.data.internal.spelling;

/** A position in the text of a date. Regular expressions are too slow for millions of cells. */
final class TextCursor {

  /** What {@link #number} gives where there is none. */
  static final int NONE = -1;

  private final String text;
  private int position;

  TextCursor(String text) {
    this.text = text;
  }

  /** Only ASCII digits count: {@code Character.isDigit} would take those of every script. */
  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Passes over the next character if it is this one. */
  boolean take(char c) {
    boolean found = !atEnd() && text.charAt(position) == c;
    position += found ? 1 : 0;
    return found;
  }

  /** Passes over the word, in any letter case, if it comes next. */
  boolean take(String word) {
    boolean found = text.regionMatches(true, position, word, 0, word.length());
    position += found ? word.length() : 0;
    return found;
  }

  /** Passes over the next character if it is one of these, and gives it, or else 0. */
  char takeOneOf(String choices) {
    return !atEnd() && choices.indexOf(text.charAt(position)) >= 0 ? text.charAt(position++) : '\0';
  }

  /** How many digits come next. */
  int digitsAhead() {
    int end = position;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end - position;
  }

  /** Reads all the digits that come next, if their count lies within the bounds. */
  int number(int fewestDigits, int mostDigits) {
    int digits = digitsAhead();
    return digits < fewestDigits || digits > mostDigits ? NONE : digits(digits);
  }

  /** Reads this many of the digits that come next. */
  int digits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value = value * 10 + (text.charAt(position++) - '0');
    }
    return value;
  }
}
