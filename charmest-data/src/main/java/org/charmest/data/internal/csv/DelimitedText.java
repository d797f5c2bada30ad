package org.charmest.data.internal.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.data.internal.csv.Records.Line;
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
  private final Layout layout;
  private final Map<String, Object> metadata = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Fields> columns = new ArrayList<>();
  private final int[] lineNumbers;

  /** Splits the text, and refuses a ragged row or an unclosed quote. */
  public DelimitedText(String source, String text, CsvSettings given) {
    this.source = source;
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean declares = declared.lookingAt();
    int firstLine = declares ? 2 : 1;
    this.settings =
        declares && given.separator() == null
            ? new CsvSettings(
                declared.group(1).charAt(0),
                given.headerLine(),
                given.columnNames(),
                given.exactText(),
                given.keepEmptyRows())
            : given;
    this.layout =
        Layout.detect(
            source, text, Objects.requireNonNullElse(settings.headerLine(), firstLine), settings);
    text.lines().limit(layout.headerLine() - 1L).skip(firstLine - 1L).forEach(this::keepTitle);
    Records records =
        new Records(source, text, layout.separator(), layout.headerLine(), settings.exactText());
    Line header = readHeader(records);
    List<Fields.Builder> cells =
        Stream.generate(Fields.Builder::new).limit(header.width()).toList();
    this.lineNumbers = readRows(records, header, cells);
    addColumns(header, cells);
  }

  /** Keeps a line above the header: {@code key: value} under its key, any other as the title. */
  private void keepTitle(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && isPadding(line.charAt(start), '#')) {
      start++;
    }
    while (end > start && isPadding(line.charAt(end - 1), layout.separator())) {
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
    return c == also || c == '"' || c == layout.separator() || Character.isWhitespace(c);
  }

  private Line readHeader(Records records) {
    List<String> given = settings.columnNames();
    if (given != null) {
      return new Line(layout.headerLine(), given, false);
    }
    Line header = records.next();
    if (header == null || header.isEmpty()) {
      throw new BadInputException(
          source, layout.headerLine(), "there is no header: the text is empty from here");
    }
    return header;
  }

  private int[] readRows(Records records, Line header, List<Fields.Builder> cells) {
    IntStream.Builder lines = IntStream.builder();
    long rowCount = 0;
    for (Line row = records.next(); row != null; row = records.next()) {
      if (isSkipped(row, header)) {
        continue;
      }
      if (!header.fits(row)) {
        throw ragged(row, header, rowCount == 0);
      }
      SizeLimit.TABLE_ROWS.check(source, ++rowCount);
      SizeLimit.TABLE_CELLS.check(source, rowCount * cells.size());
      for (int i = 0; i < cells.size(); i++) {
        cells.get(i).add(i < row.width() ? row.fields().get(i) : "");
      }
      lines.add(row.number());
    }

    return lines.build().toArray();
  }

  private boolean isSkipped(Line row, Line header) {
    if (row.isEmpty()) {
      // A lone "" is how writers mark an empty cell in a table of one column.
      boolean meant = settings.keepEmptyRows() || (row.anyQuoted() && header.width() == 1);
      return !meant || !header.fits(row);
    }
    return layout.separator() == '|'
        && row.number() == header.number() + 1
        && row.fields().stream().allMatch(field -> MARKDOWN_RULE.matcher(field.strip()).matches());
  }

  private BadInputException ragged(Line row, Line header, boolean isFirstRow) {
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
            + Values.brief(String.valueOf(layout.separator()))
            + " or the header is elsewhere, say so with TableFormat's withSeparator or"
            + " withHeaderOnLine";
    return new BadInputException(source, row.number(), isFirstRow ? problem + remedy : problem);
  }

  /** Drops the columns that only stray separators made, and names any other without a name. */
  private void addColumns(Line header, List<Fields.Builder> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String name = header.fields().get(i).strip();
      if (!name.isEmpty() || !cells.get(i).hasNoText()) {
        columns.add(cells.get(i).build());
        names.add(name.isEmpty() ? "column " + columns.size() : name);
      }
    }
  }

  /** What separates the fields. */
  public char separator() {
    return layout.separator();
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
  public List<Fields> columns() {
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
    return new BadInputException(source, layout.headerLine(), problem);
  }

  /** A fault in a row, counted from 0. */
  public BadInputException errorInRow(int row, String problem) {
    return new BadInputException(source, lineOf(row), problem);
  }
}
