package org.charmest.data.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;

/** Delimited text split into named columns of fields, which have no types yet. */
public final class DelimitedText {

  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\1*(\\r|\\n|\\z)");
  private static final Pattern MARKDOWN_RULE = Pattern.compile("([:-]-*[:-])?");

  private final String source;
  private final CsvSettings settings;
  private final CsvDialect dialect;
  private final Map<String, Object> metadata = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<ColumnText> columns = new ArrayList<>();
  private final BitSet allQuoted = new BitSet();
  private final int[] lineNumbers;

  /** Splits the text, and refuses a ragged row or an unclosed quote. */
  public DelimitedText(String source, String text, CsvSettings given) {
    this.source = source;
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean declares = declared.lookingAt();
    int firstLine = declares ? 2 : 1;
    this.settings =
        declares && given.separator() == null
            ? given.withSeparator(declared.group(1).charAt(0))
            : given;
    this.dialect =
        CsvDialect.detect(
            source, text, Objects.requireNonNullElse(settings.headerLine(), firstLine), settings);
    text.lines().limit(dialect.headerLine() - 1L).skip(firstLine - 1L).forEach(this::keepTitle);
    CsvRecords records =
        new CsvRecords(
            source,
            text,
            dialect.separator(),
            dialect.headerLine(),
            settings.exactText() ? CsvRecords.Spaces.EXACT : CsvRecords.Spaces.TIDIED);
    CsvRecord header = readHeader(records);
    List<ColumnText.Builder> cells =
        Stream.generate(ColumnText.Builder::new).limit(header.width()).toList();
    boolean[] anyUnquoted = new boolean[header.width()];
    this.lineNumbers = readRows(records, header, cells, anyUnquoted);
    addColumns(header, cells, anyUnquoted);
  }

  /** Keeps a line above the header: {@code key: value} under its key, any other as the title. */
  private void keepTitle(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && isPadding(line.charAt(start), '#')) {
      start++;
    }
    while (end > start && isPadding(line.charAt(end - 1), dialect.separator())) {
      end--;
    }
    String text = line.substring(start, end);
    int colon = text.indexOf(": ");
    if (!text.isEmpty()) {
      metadata.merge(
          colon > 0 ? text.substring(0, colon) : "title",
          colon > 0 ? text.substring(colon + 2).strip() : text,
          (earlier, later) -> earlier + "\n" + later);
    }
  }

  private boolean isPadding(char c, char also) {
    return c == also || c == '"' || c == dialect.separator() || Character.isWhitespace(c);
  }

  private CsvRecord readHeader(CsvRecords records) {
    List<String> given = settings.columnNames();
    if (given != null) {
      return CsvRecord.of(dialect.headerLine(), given);
    }
    CsvRecord header = records.next();
    if (header == null || header.isEmpty()) {
      throw new BadInputException(
          source, dialect.headerLine(), "there is no header: the text is empty from here");
    }
    return dialect.rowNames() ? header.after("") : header;
  }

  private int[] readRows(
      CsvRecords records, CsvRecord header, List<ColumnText.Builder> cells, boolean[] anyUnquoted) {
    IntStream.Builder lines = IntStream.builder();
    long rowCount = 0;
    boolean passedEmptyLine = false;
    for (CsvRecord row = records.next(); row != null; row = records.next()) {
      if (isSkipped(row, header)) {
        passedEmptyLine = true;
        continue;
      }
      if (!header.fits(row)) {
        throw ragged(row, header, rowCount == 0 || header.width() == 1 || passedEmptyLine);
      }
      SizeLimit.TABLE_ROWS.check(source, ++rowCount);
      SizeLimit.TABLE_CELLS.check(source, rowCount * cells.size());
      for (int i = 0; i < cells.size(); i++) {
        String field = row.field(i);
        cells.get(i).add(settings.nullMarks().contains(field) ? "" : field);
        anyUnquoted[i] |= !field.isEmpty() && !row.quoted().get(i);
      }
      lines.add(row.number());
    }

    return lines.build().toArray();
  }

  private boolean isSkipped(CsvRecord row, CsvRecord header) {
    if (row.isEmpty()) {
      // A lone "" is how writers mark an empty cell in a table of one column.
      boolean meant = settings.keepEmptyRows() || (row.quoted().get(0) && header.width() == 1);
      return !meant || !header.fits(row);
    }
    return dialect.separator() == '|'
        && row.number() == header.number() + 1
        && row.fields().stream().allMatch(field -> MARKDOWN_RULE.matcher(field.strip()).matches());
  }

  private BadInputException ragged(CsvRecord row, CsvRecord header, boolean mayBeMisread) {
    String problem =
        "the row has "
            + Counts.of(row.width(), "field")
            + (row.width() == 1 ? ", " + Values.brief(row.fields().get(0), 30) : "")
            + (settings.columnNames() == null
                ? ", but the header on line " + header.number() + " has " + header.width()
                : ", but the format names " + Counts.of(header.width(), "column"))
            + (row.width() > header.width()
                ? "; a value that holds the separator needs quotes"
                : "");

    String remedy =
        "; if the separator is not "
            + Values.brief(String.valueOf(dialect.separator()))
            + " or the header is elsewhere, say so with TableFormat's withSeparator or"
            + " withHeaderOnLine";
    return new BadInputException(source, row.number(), mayBeMisread ? problem + remedy : problem);
  }

  /** Drops the columns that only stray separators made, and names any other without a name. */
  private void addColumns(CsvRecord header, List<ColumnText.Builder> cells, boolean[] anyUnquoted) {
    for (int i = 0; i < cells.size(); i++) {
      String name = header.fields().get(i).strip();
      if (!name.isEmpty() || !cells.get(i).hasNoText()) {
        allQuoted.set(columns.size(), !anyUnquoted[i] && !cells.get(i).hasNoText());
        columns.add(cells.get(i).build());
        names.add(name.isEmpty() ? "column " + columns.size() : name);
      }
    }
  }

  /** Whether a column has values, and all of them are in quotes. */
  public boolean isAllQuoted(int column) {
    return allQuoted.get(column);
  }

  /** Splits the same text again, and drops nothing. It holds on to none of these columns. */
  public Function<String, WrittenText> asWritten() {
    return WrittenText.reader(source, dialect, settings.columnNames());
  }

  /** What separates the fields. */
  public char separator() {
    return dialect.separator();
  }

  /** What the lines above the header say. */
  public Map<String, Object> metadata() {
    return metadata;
  }

  /** The column names. */
  public List<String> names() {
    return names;
  }

  /** The columns, in the order of their names. */
  public List<ColumnText> columns() {
    return columns;
  }

  /** The number of rows. */
  public int rowCount() {
    return lineNumbers.length;
  }

  /** The line on which a row starts, for rows counted from 0. */
  public int lineOf(int row) {
    return lineNumbers[row];
  }

  /** A fault in the header. */
  public BadInputException errorInHeader(String problem) {
    return new BadInputException(source, dialect.headerLine(), problem);
  }

  /** A fault in a row, counted from 0. */
  public BadInputException errorInRow(int row, String problem) {
    return new BadInputException(source, lineOf(row), problem);
  }
}
