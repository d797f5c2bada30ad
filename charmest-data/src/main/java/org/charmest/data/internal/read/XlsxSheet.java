package org.charmest.data.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Decimals;
import org.charmest.internal.print.Values;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sheet as CSV, so that titles, empty rows and options work as in any other file. Text
 * cells are in quotes and no others. This is the only class that needs fastexcel.
 */
final class XlsxSheet {

  /** The parts of a number format that are not codes: quoted text, escapes and colours. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern ELAPSED_TIME = Pattern.compile("(?i)\\[(h+|m+|s+)]");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern DAY_CODES = Pattern.compile("(?i)[yd]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final long MILLIS_A_DAY = 86_400_000;
  private static final int LAST_SERIAL_DAY = 2_958_465;

  /** Excel counts a 29 February 1900, so the days before it start from another date. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  private final String source;
  private final boolean exactText;
  private final boolean countsFrom1904;

  private XlsxSheet(String source, boolean exactText, boolean countsFrom1904) {
    this.source = source;
    this.exactText = exactText;
    this.countsFrom1904 = countsFrom1904;
  }

  static String asCsv(String source, byte[] bytes, ReadSettings settings) {
    // The reader fails if it is asked for formats and the workbook has none.
    boolean hasFormats = partsOf(source, bytes).stream().anyMatch(part -> part.contains("styles"));
    try (ReadableWorkbook workbook =
            new ReadableWorkbook(
                new ByteArrayInputStream(bytes), new ReadingOptions(hasFormats, false));
        Stream<Row> rows = sheetOf(source, workbook, settings.sheet()).openStream()) {
      return new XlsxSheet(source, settings.csv().exactText(), workbook.isDate1904()).write(rows);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      BadInputException unreadable =
          new BadInputException(source, "this archive is not an .xlsx workbook, or is damaged");
      unreadable.initCause(e);
      throw unreadable;
    }
  }

  /** The names in the archive. Refuses one that would unpack to more than the limit. */
  private static List<String> partsOf(String source, byte[] bytes) {
    List<String> names = new ArrayList<>();
    try (ZipArchiveInputStream archive =
        new ZipArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
      byte[] buffer = new byte[8192];
      long size = 0;
      for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
        names.add(entry.getName());
        for (int count = archive.read(buffer); count >= 0; count = archive.read(buffer)) {
          size += count;
          SizeLimit.TABLE_TEXT.check(source, size);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(source, "the archive is damaged or cut short");
    }
    return names;
  }

  private static Sheet sheetOf(String source, ReadableWorkbook workbook, @Nullable String name) {
    List<Sheet> sheets = workbook.getSheets().toList();
    for (Sheet sheet : sheets) {
      if (name == null
          ? sheet.getVisibility() == SheetVisibility.VISIBLE
          : sheet.getName().equalsIgnoreCase(name)) {
        return sheet;
      }
    }
    throw new BadInputException(
        source,
        (name == null ? "no sheet is visible" : "there is no sheet " + Values.brief(name))
            + "; the sheets are "
            + Values.brief(sheets.stream().map(Sheet::getName).toList()));
  }

  private String write(Stream<Row> rows) {
    List<String> lines = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    int width = 1;
    long length = 0;
    for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
      Row row = each.next();
      List<String> fields = new ArrayList<>(row.stream().map(this::field).toList());
      while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
        fields.remove(fields.size() - 1);
      }
      if (!fields.isEmpty()) {
        width = Math.max(width, fields.size());
        String line = String.join(",", fields);
        length += line.length();
        SizeLimit.TABLE_TEXT.check(source, length);
        SizeLimit.TABLE_ROWS.check(source, row.getRowNum());
        SizeLimit.TABLE_CELLS.check(source, (long) width * row.getRowNum());
        while (lines.size() < row.getRowNum() - 1) {
          lines.add("");
          widths.add(1);
        }
        lines.add(line);
        widths.add(fields.size());
      }
    }
    StringBuilder csv = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      csv.append(lines.get(i)).append(",".repeat(width - widths.get(i))).append('\n');
    }
    return csv.toString();
  }

  private String field(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value == null && cell.getFormula() != null && cell.getRawValue() == null) {
      throw new BadInputException(
          source,
          "the formula in "
              + cell.getAddress()
              + " has no saved result; open the workbook in a spreadsheet program and save it");
    }
    if (value instanceof BigDecimal number) {
      return isDate(cell) ? dateOf(number, cell) : numberOf(number);
    }
    if (value == null || value instanceof Boolean || isError(cell)) {
      return Objects.toString(value, "");
    }
    String text =
        ESCAPE
            .matcher(value.toString())
            .replaceAll(
                escape ->
                    java.util.regex.Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    text = exactText ? text : text.strip();
    return text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static boolean isError(Cell cell) {
    return cell.getType() == org.dhatim.fastexcel.reader.CellType.ERROR;
  }

  /** A fraction is a double, which the file may spell with 17 digits. */
  private static String numberOf(BigDecimal number) {
    boolean exact = number.scale() <= 0 || !Double.isFinite(number.doubleValue());
    return Decimals.print(
        (exact ? number : Decimals.decimalOf(number.doubleValue())).stripTrailingZeros());
  }

  /** A workbook stores a date as a number, and only its format tells them apart. */
  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null && !format.isEmpty()) {
      return !ELAPSED_TIME.matcher(format).find() && DATE_CODES.matcher(codesOf(cell)).find();
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  }

  private static String codesOf(Cell cell) {
    return LITERALS.matcher(Objects.toString(cell.getDataFormatString(), "d")).replaceAll("");
  }

  private String dateOf(BigDecimal serial, Cell cell) {
    double days = serial.doubleValue();
    if (days < 0 || days > LAST_SERIAL_DAY) {
      return numberOf(serial);
    }
    LocalDate zero =
        countsFrom1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FIRST_OF_MARCH_1900 ? 31 : 30);
    LocalDateTime moment =
        zero.atStartOfDay().plus(Duration.ofMillis(Math.round(days * MILLIS_A_DAY)));
    return days < 1 && !DAY_CODES.matcher(codesOf(cell)).find()
        ? moment.toLocalTime().toString()
        : String.valueOf(CellValues.comparable(moment));
  }
}
