package org.charmest.data.internal.csv;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The fields of one line, or of several where a quoted field holds line breaks.
 *
 * @param number the line on which it starts
 * @param quoted which fields were in quotes
 * @param prose whether a space follows each comma or semicolon, as in a sentence
 */
record CsvRecord(int number, List<String> fields, BitSet quoted, boolean prose) {

  static CsvRecord of(int number, List<String> fields) {
    return new CsvRecord(number, fields, new BitSet(), false);
  }

  int width() {
    return fields.size();
  }

  /** The field, or empty text past the end. */
  String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** The width without the empty fields at the end. */
  int filledWidth() {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The fields that are not empty. */
  List<String> filled() {
    return fields.stream().filter(field -> !field.isEmpty()).toList();
  }

  boolean isEmpty() {
    return fields.size() == 1 ? fields.get(0).isBlank() : filledWidth() == 0;
  }

  /** Whether a row has as many fields as this header, whose trailing separators it may lack. */
  boolean fits(CsvRecord row) {
    return row.width() <= width() && row.width() >= filledWidth();
  }

  /** This header with one more name at its start. */
  CsvRecord after(String name) {
    return of(number, Stream.concat(Stream.of(name), fields.stream()).toList());
  }
}
