package org.charmest.explain.internal.difference;

import java.util.stream.IntStream;

/** The lines of a text from some line on, as offsets into it. A line ends in LF or CRLF. */
final class Lines {

  private static final int MAX_LINES = 2_000_000;

  private final String text;
  private final int firstNumber;

  /** Where each line starts, and then where the last one ends. */
  private final int[] starts;

  Lines(String text, int start) {
    this.text = text;
    int number = 1;
    for (int at = 0; at < start; at = next(at)) {
      number++;
    }
    firstNumber = number;
    IntStream.Builder offsets = IntStream.builder().add(start);
    for (int at = start, count = 0; at < text.length() && count < MAX_LINES; count++) {
      at = next(at);
      offsets.add(at);
    }
    starts = offsets.build().toArray();
  }

  private int next(int from) {
    int lineFeed = text.indexOf('\n', from);
    return lineFeed < 0 ? text.length() : lineFeed + 1;
  }

  int count() {
    return starts.length - 1;
  }

  /** False if the text has too many lines to hold them all. */
  boolean isWhole() {
    return starts[count()] == text.length();
  }

  int number(int line) {
    return firstNumber + line;
  }

  int start(int line) {
    return starts[line];
  }

  String text(int line) {
    return text.substring(starts[line], end(line));
  }

  String ending(int line) {
    return switch (starts[line + 1] - end(line)) {
      case 0 -> "no line end";
      case 1 -> "LF (U+000A)";
      default -> "CRLF (U+000D U+000A)";
    };
  }

  boolean same(int line, Lines other, int otherLine) {
    int length = end(line) - starts[line];
    return length == other.end(otherLine) - other.starts[otherLine]
        && text.regionMatches(starts[line], other.text, other.starts[otherLine], length);
  }

  private int end(int line) {
    int end = starts[line + 1];
    if (text.charAt(end - 1) != '\n') {
      return end;
    }
    return text.startsWith("\r\n", end - 2) ? end - 2 : end - 1;
  }
}
