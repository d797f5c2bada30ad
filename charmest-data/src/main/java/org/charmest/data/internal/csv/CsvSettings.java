package org.charmest.data.internal.csv;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the shape of delimited text. What is null is detected.
 *
 * @param columnNames the names for a file that has no header
 * @param exactText whether fields keep their spaces, line ends and decomposed accents
 * @param nullMarks the texts that stand for an empty cell
 */
public record CsvSettings(
    @Nullable Character separator,
    @Nullable Integer headerLine,
    @Nullable List<String> columnNames,
    boolean exactText,
    boolean keepEmptyRows,
    Set<String> nullMarks) {

  /** These settings with another separator. */
  public CsvSettings withSeparator(char other) {
    return new CsvSettings(other, headerLine, columnNames, exactText, keepEmptyRows, nullMarks);
  }
}
