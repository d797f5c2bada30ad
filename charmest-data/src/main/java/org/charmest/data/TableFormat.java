package org.charmest.data;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.charmest.data.internal.csv.CsvSettings;
import org.charmest.data.internal.read.ReadSettings;
import org.charmest.data.internal.spelling.DatePattern;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.CellType;
import org.jspecify.annotations.Nullable;

/**
 * How a file with a table is written. Whatever is not set is detected. A format is immutable: each
 * option returns a new one.
 *
 * <pre>{@code
 * TableFormat german = TableFormat.detected().withDecimalComma().withDayFirst();
 * }</pre>
 */
public final class TableFormat {

  private static final TableFormat DETECTED = new TableFormat(new Choices());

  /** Changed only while a new format is being made. */
  private static final class Choices {
    @Nullable Charset charset;
    @Nullable Character separator;
    @Nullable Integer headerLine;
    @Nullable List<String> columnNames;
    @Nullable String sheet;
    Set<String> nullMarks = Set.of();
    boolean exactText;
    boolean keepEmptyRows;
    List<? extends Spelling> numbers = List.of(NumberSpelling.values());
    List<? extends Spelling> dates = List.of(DateSpelling.values());
    final Map<String, CellType> types = new LinkedHashMap<>();
  }

  private final Choices choices;

  private TableFormat(Choices choices) {
    this.choices = choices;
  }

  /** The format in which everything is detected. */
  public static TableFormat detected() {
    return DETECTED;
  }

  /** Decodes a file in this charset. */
  public TableFormat withCharset(Charset charset) {
    Objects.requireNonNull(charset, "charset");
    return with(next -> next.charset = charset);
  }

  /** Splits fields at this character, which is not a quote or a line end. */
  public TableFormat withSeparator(char separator) {
    if ("\"\r\n".indexOf(separator) >= 0) {
      throw new IllegalArgumentException("a quote or a line end cannot be the separator");
    }
    return with(next -> next.separator = separator);
  }

  /** Takes the header from this line, counted from 1. The lines above it become metadata. */
  public TableFormat withHeaderOnLine(int line) {
    if (line < 1) {
      throw new IllegalArgumentException("lines are numbered from 1: " + line);
    }
    return with(next -> next.headerLine = line);
  }

  /** Names the columns of text that has no header, so that its first line is a row. */
  public TableFormat withColumnNames(String... names) {
    if (names.length == 0) {
      throw new IllegalArgumentException("name at least one column");
    }
    return with(next -> next.columnNames = List.of(names));
  }

  /** Reads {@code 1,234.5}. */
  public TableFormat withDecimalPoint() {
    return with(next -> next.numbers = List.of(NumberSpelling.POINT));
  }

  /** Reads {@code 1.234,5}. */
  public TableFormat withDecimalComma() {
    return with(next -> next.numbers = List.of(NumberSpelling.COMMA));
  }

  /** Reads {@code 01/02/2024} as the first of February. */
  public TableFormat withDayFirst() {
    return with(next -> next.dates = List.of(DateSpelling.DAY_FIRST));
  }

  /** Reads {@code 01/02/2024} as the second of January. */
  public TableFormat withMonthFirst() {
    return with(next -> next.dates = List.of(DateSpelling.MONTH_FIRST));
  }

  /**
   * Reads dates in this {@link java.time.format.DateTimeFormatter} pattern alone, such as {@code
   * M/d/yy[ H:mm]}, with the month names of the locale.
   */
  public TableFormat withDatePattern(String pattern, Locale locale) {
    Spelling spelling = new DatePattern(pattern, locale);
    return with(next -> next.dates = List.of(spelling));
  }

  /**
   * Gives a column its type. A cell that does not fit is an error, as is a name that no column has.
   * Numbers may then have a currency sign, booleans be yes and no, and dates be a spreadsheet's
   * serial numbers.
   */
  public TableFormat withType(String column, ColumnType type) {
    Objects.requireNonNull(column, "column");
    CellType declared = CellType.valueOf(type.name());
    return with(next -> next.types.put(column, declared));
  }

  /**
   * Keeps the spaces around unquoted fields, the line ends in quoted ones, and decomposed accents.
   */
  public TableFormat withExactText() {
    return with(next -> next.exactText = true);
  }

  /**
   * Reads a cell with one of these texts, such as {@code NULL} or {@code -999}, as an empty one.
   */
  public TableFormat withNullMarks(String... marks) {
    Set<String> all = Set.copyOf(List.of(marks));
    return with(next -> next.nullMarks = all);
  }

  /** Reads this sheet of an {@code .xlsx} workbook, and not the first visible one. */
  public TableFormat withSheet(String name) {
    Objects.requireNonNull(name, "name");
    return with(next -> next.sheet = name);
  }

  /** Keeps a row whose fields are all empty. */
  public TableFormat withEmptyRows() {
    return with(next -> next.keepEmptyRows = true);
  }

  private TableFormat with(Consumer<Choices> change) {
    Choices next = new Choices();
    next.charset = choices.charset;
    next.separator = choices.separator;
    next.headerLine = choices.headerLine;
    next.columnNames = choices.columnNames;
    next.sheet = choices.sheet;
    next.nullMarks = choices.nullMarks;
    next.exactText = choices.exactText;
    next.keepEmptyRows = choices.keepEmptyRows;
    next.numbers = choices.numbers;
    next.dates = choices.dates;
    next.types.putAll(choices.types);
    change.accept(next);
    return new TableFormat(next);
  }

  ReadSettings settings() {
    CsvSettings csv =
        new CsvSettings(
            choices.separator,
            choices.headerLine,
            choices.columnNames,
            choices.exactText,
            choices.keepEmptyRows,
            choices.nullMarks);
    return new ReadSettings(
        choices.charset, choices.sheet, csv, choices.numbers, choices.dates, choices.types);
  }
}
