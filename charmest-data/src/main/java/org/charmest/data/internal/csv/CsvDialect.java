package org.charmest.data.internal.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.spelling.MissingMarks;
import org.charmest.internal.print.Values;

/**
 * Where the header is and what separates the fields, judged from the first records.
 *
 * @param headerLine the line of the header, or of the first row if the user names the columns
 * @param rowNames whether each row starts with a field that the header lacks
 * @param fit how well the rows below agree with the header
 */
record CsvDialect(char separator, int headerLine, boolean rowNames, Fit fit) {

  /** From the worst reading to the best. */
  enum Fit {
    ONE_COLUMN,
    FIRST_ROW_RAGGED,
    LATER_ROW_RAGGED,
    ALL_ROWS
  }

  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLED_RECORDS = 50;
  private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d+,(\\d+|\\d{3}\\.\\d+)");

  // A file that is ragged under its real separator may look tidy under another, with its header
  // taken for a title. So an earlier header beats a better fit, once its first row agrees with it.
  private static final Comparator<CsvDialect> BEST_FIRST =
      Comparator.comparing((CsvDialect dialect) -> dialect.fit == Fit.ONE_COLUMN)
          .thenComparing(dialect -> dialect.fit == Fit.FIRST_ROW_RAGGED)
          .thenComparingInt(CsvDialect::headerLine)
          .thenComparing(CsvDialect::fit, Comparator.reverseOrder());

  /** Judges the text from the given line on, under each separator that the settings leave open. */
  static CsvDialect detect(String source, String text, int firstLine, CsvSettings settings) {
    String candidates = settings.separator() == null ? SEPARATORS : settings.separator().toString();
    List<CsvDialect> dialects = new ArrayList<>();
    for (int i = 0; i < candidates.length(); i++) {
      char separator = candidates.charAt(i);
      if (dialects.isEmpty() || text.indexOf(separator) >= 0) {
        dialects.add(
            judge(
                new CsvRecords(source, text, separator, firstLine, CsvRecords.Spaces.TIDIED),
                separator,
                firstLine,
                settings));
      }
    }
    dialects.sort(BEST_FIRST);
    CsvDialect best = dialects.get(0);
    dialects.removeIf(dialect -> BEST_FIRST.compare(dialect, best) != 0);
    if (dialects.size() > 1 && best.fit == Fit.ALL_ROWS) {
      throw new BadInputException(
          source,
          best.headerLine,
          dialects.stream()
                  .map(dialect -> Values.brief(String.valueOf(dialect.separator)))
                  .collect(Collectors.joining(" and "))
              + " could each be the separator; settle it with TableFormat's withSeparator");
    }
    return best;
  }

  private static CsvDialect judge(
      CsvRecords records, char separator, int firstLine, CsvSettings settings) {
    List<CsvRecord> sample = new ArrayList<>();
    boolean wellFormed = true;
    try {
      for (CsvRecord line; sample.size() < SAMPLED_RECORDS && (line = records.next()) != null; ) {
        if (!sample.isEmpty() || !line.isEmpty()) {
          sample.add(line);
        }
      }
    } catch (BadInputException e) {
      // Under the real separator, the full reading meets the fault again and reports it.
      wellFormed = false;
    }
    if (sample.isEmpty()) {
      return new CsvDialect(separator, firstLine, false, Fit.ONE_COLUMN);
    }
    HeaderFinder finder = new HeaderFinder(sample);
    boolean hasHeader = settings.columnNames() == null;
    int at = hasHeader && settings.headerLine() == null ? finder.find() : 0;
    CsvRecord header = sample.get(at);
    List<CsvRecord> rows = finder.rowsBelow(at);
    boolean rowNames =
        hasHeader && hasRowNames(header, rows, separator) && !finder.namesTypedColumn(at + 1);
    Fit fit = fitOf(rowNames ? header.after("") : header, rows, wellFormed);
    return new CsvDialect(separator, header.number(), rowNames, fit);
  }

  private static Fit fitOf(CsvRecord header, List<CsvRecord> rows, boolean wellFormed) {
    if (header.width() == 1) {
      return Fit.ONE_COLUMN;
    }
    if (rows.isEmpty() ? !wellFormed : !header.fits(rows.get(0))) {
      return Fit.FIRST_ROW_RAGGED;
    }
    return wellFormed && rows.stream().allMatch(header::fits) ? Fit.ALL_ROWS : Fit.LATER_ROW_RAGGED;
  }

  /** R starts each row with a unique name, and gives that column no field in the header. */
  private static boolean hasRowNames(CsvRecord header, List<CsvRecord> rows, char separator) {
    int width = header.width() + 1;
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.width() != width || row.field(0).isEmpty())
        || rows.stream().allMatch(row -> row.filledWidth() < width)
        || rows.stream().map(row -> row.field(0)).distinct().count() < rows.size()) {
      return false;
    }
    if (header.quoted().get(0) && rows.stream().allMatch(row -> row.quoted().get(0))) {
      return true;
    }
    if (header.width() == 1 || header.prose() || rows.stream().anyMatch(CsvRecord::prose)) {
      return false;
    }
    // A value that holds the separator and lacks its quotes also makes a row one field too long.
    boolean numbered =
        IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).field(0).equals("" + (i + 1)));
    return separator == '\t'
        || (rows.stream().noneMatch(row -> separator == ',' && mayHoldSplitNumber(row, numbered))
            && (numbered || rows.stream().allMatch(CsvDialect::hasOnlyDataAfterName)));
  }

  private static boolean mayHoldSplitNumber(CsvRecord row, boolean numbered) {
    return IntStream.range(numbered ? 1 : 0, row.width() - 1)
        .anyMatch(i -> SPLIT_NUMBER.matcher(row.field(i) + "," + row.field(i + 1)).matches());
  }

  private static boolean hasOnlyDataAfterName(CsvRecord row) {
    return row.filled().stream()
        .skip(1)
        .allMatch(cell -> HeaderFinder.isData(cell) || MissingMarks.contains(cell));
  }
}
