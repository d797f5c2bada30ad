package org.charmest.data.internal.compare;

import java.util.HashMap;
import java.util.Map;
import org.charmest.data.internal.csv.WrittenText;
import org.charmest.data.internal.rows.ColumnPair;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.TextColumn;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.diff.SequenceDiff;

/** Prepares a column of each table for comparing rows. */
final class ColumnPairs {

  private static final SequenceDiff.Same UNKNOWN = (expectedRow, actualRow) -> false;

  private ColumnPairs() {}

  static ColumnPair exact(String name, Column expected, Column actual) {
    return within(Tolerance.NONE, name, expected, actual);
  }

  static ColumnPair within(Tolerance tolerance, String name, Column expected, Column actual) {
    SequenceDiff.Same spelledAlike =
        expected instanceof TextColumn file && actual instanceof TextColumn otherFile
            ? file.spelledAlike(otherFile)
            : UNKNOWN;
    return new ColumnPair(
        name, expected.against(actual), actual.against(expected), spelledAlike, tolerance, null);
  }

  /**
   * The pair with each expected {@code ${name}} read as a placeholder, and {@code $$} undoubled.
   */
  static ColumnPair withPlaceholders(
      ColumnPair plain, Column expected, int rowCount, ColumnPair.PlaceholderTest test) {
    Map<Integer, Object> replaced = new HashMap<>();
    for (int row = 0; row < rowCount; row++) {
      String text = expected.text(row);
      if (text != null && !text.equals(Placeholder.orText(text))) {
        replaced.put(row, Placeholder.orText(text));
      }
    }
    if (replaced.isEmpty()) {
      return plain;
    }
    return new ColumnPair(
        plain.name(),
        row -> replaced.containsKey(row) ? replaced.get(row) : plain.expected().apply(row),
        plain.actual(),
        UNKNOWN,
        plain.tolerance(),
        test);
  }

  /** A column that tells how many fields each row has, so that a missing separator shows. */
  static ColumnPair fieldCounts(WrittenText expected, WrittenText actual) {
    return new ColumnPair(
        "(fields)",
        row -> fieldCount(expected, row),
        row -> fieldCount(actual, row),
        UNKNOWN,
        Tolerance.NONE,
        null);
  }

  private static String fieldCount(WrittenText text, int row) {
    Integer count = text.shortRows().get(row);
    return count == null ? "all fields" : count + " of " + text.header().size() + " fields";
  }
}
