package org.charmest.data.internal.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.charmest.data.internal.input.SizeLimit;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text with nothing tidied or dropped. Only its quotes and line ends are gone.
 *
 * @param separator null if the table was not text
 * @param header the fields of the header, with their spaces
 * @param shortRows for each row that has fewer fields than the header, how many it has
 */
public record WrittenText(
    @Nullable Character separator,
    List<String> linesAbove,
    List<String> header,
    List<ColumnText> columns,
    int rowCount,
    Map<Integer, Integer> shortRows) {

  private static final String NO_FIELD = "(row names)";

  static Function<String, WrittenText> reader(
      String source, CsvDialect dialect, @Nullable List<String> givenNames) {
    return text -> read(source, text, dialect, givenNames);
  }

  private static WrittenText read(
      String source, String text, CsvDialect dialect, @Nullable List<String> givenNames) {
    char separator = dialect.separator();
    CsvRecords records =
        new CsvRecords(source, text, separator, dialect.headerLine(), CsvRecords.Spaces.AS_WRITTEN);
    List<String> header = givenNames;
    if (header == null) {
      CsvRecord line = Objects.requireNonNull(records.next());
      header = (dialect.rowNames() ? line.after(NO_FIELD) : line).fields();
    }
    List<ColumnText.Builder> cells =
        Stream.generate(ColumnText.Builder::new).limit(header.size()).toList();
    Map<Integer, Integer> shortRows = new HashMap<>();
    int rowCount = 0;
    int last = header.size() - 1;
    for (CsvRecord row = records.next(); row != null; row = records.next()) {
      if (row.width() < header.size()) {
        shortRows.put(rowCount, row.width());
      }
      SizeLimit.TABLE_ROWS.check(source, ++rowCount);
      SizeLimit.TABLE_CELLS.check(source, (long) rowCount * cells.size());
      for (int i = 0; i < last; i++) {
        cells.get(i).add(row.field(i));
      }
      // Only an empty row can be too long. Its extra separators show in the last cell.
      List<String> rest = row.fields().subList(Math.min(last, row.width()), row.width());
      cells.get(last).add(String.join(String.valueOf(separator), rest));
    }
    return new WrittenText(
        separator,
        text.lines().limit(dialect.headerLine() - 1L).toList(),
        header,
        cells.stream().map(ColumnText.Builder::build).toList(),
        rowCount,
        shortRows);
  }

  /** The same cells, for a table that has no separator of its own. */
  public WrittenText withoutSeparator() {
    return new WrittenText(null, linesAbove, header, columns, rowCount, shortRows);
  }
}
