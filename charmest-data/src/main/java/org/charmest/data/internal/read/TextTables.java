package org.charmest.data.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.charmest.data.internal.csv.DelimitedText;
import org.charmest.data.internal.csv.WrittenText;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.RawInput;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;
import org.charmest.internal.print.Values;

/** Makes tables from delimited text and from workbooks. */
public final class TextTables {

  private static final String TEXT_SOURCE = "table text";
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)[^\\r\\n\\t,;]{1,1000}\\.([ct]sv(\\.gz)?|xlsx)");

  private TextTables() {}

  /** Reads a file, and names the table after it. */
  public static TableData read(Path file, ReadSettings settings) {
    return named(read(file, TEXT_SOURCE, settings), String.valueOf(file.getFileName()));
  }

  /** Reads a resource of the class path, and names the table after it. */
  public static TableData readResource(String name, ReadSettings settings) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    String path = name.startsWith("/") ? name.substring(1) : name;
    try (InputStream stream = loader.getResourceAsStream(path)) {
      if (stream == null) {
        throw new BadInputException(name, "there is no such resource on the class path");
      }
      return named(read(stream, name, settings), path.substring(path.lastIndexOf('/') + 1));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }

  private static TableData named(TableData table, String fileName) {
    return table.withName(fileName.replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", ""));
  }

  /** Reads text. */
  public static TableData parse(String text, ReadSettings settings) {
    if (FILE_NAME.matcher(text).matches()) {
      throw new IllegalArgumentException(
          Values.brief(text)
              + " is a file's name, and not a table's text; pass a Path to read the file");
    }
    return read(text, TEXT_SOURCE, settings);
  }

  /** Reads any {@link RawInput}. Errors call it by the label, unless it is a file. */
  public static TableData read(Object value, String label, ReadSettings settings) {
    RawInput input = RawInput.of(value, label, SizeLimit.TABLE_TEXT);
    byte[] bytes = input.bytes();
    if (bytes != null && TextDecoder.startsWith(bytes, 'P', 'K', 3, 4)) {
      return readWorkbook(input.source(), bytes, settings);
    }
    if (settings.sheet() != null) {
      throw new BadInputException(input.source(), "withSheet needs an .xlsx workbook");
    }
    // The table keeps the bytes for asWritten(), as the decoded text may take twice the heap.
    Supplier<String> content = () -> input.text(raw -> decode(input.source(), raw, settings));
    DelimitedText text = new DelimitedText(input.source(), content.get(), settings.csv());
    Function<String, WrittenText> asWritten = text.asWritten();
    return build(text, settings, false).withText(() -> asWritten.apply(content.get()));
  }

  private static String decode(String source, byte[] bytes, ReadSettings settings) {
    TextDecoder decoder =
        new TextDecoder(source, bytes, "name the file's encoding with TableFormat's withCharset");
    Charset charset = settings.charset();
    if (charset == null) {
      return decoder.unicodeOrWestern();
    }
    decoder.refuseBinary(charset);
    return decoder.decode(charset);
  }

  private static TableData readWorkbook(String source, byte[] bytes, ReadSettings settings) {
    String content;
    try {
      content = XlsxSheet.asCsv(source, bytes, settings);
    } catch (NoClassDefFoundError | IllegalAccessError missing) {
      throw new BadInputException(
          source,
          "this is a workbook or an archive; to read .xlsx files, add the dependency"
              + " org.dhatim:fastexcel-reader");
    }
    DelimitedText text = new DelimitedText(source, content, settings.csv().withSeparator(','));
    Function<String, WrittenText> asWritten = text.asWritten();
    // A number's cell has no spelling, so the user's choice could only misread it.
    ReadSettings plainNumbers =
        new ReadSettings(
            null,
            null,
            settings.csv(),
            List.of(NumberSpelling.POINT),
            settings.dates(),
            settings.types());
    return build(text, plainNumbers, true)
        .withText(() -> asWritten.apply(content).withoutSeparator());
  }

  private static TableData build(
      DelimitedText text, ReadSettings settings, boolean quotesMarkText) {
    ColumnNames names = new ColumnNames(text.names(), true);
    Map<Integer, CellType> types = new HashMap<>();
    for (int column = 0; quotesMarkText && column < names.list().size(); column++) {
      if (text.isAllQuoted(column)) {
        types.put(column, CellType.TEXT);
      }
    }
    settings
        .types()
        .forEach(
            (name, type) -> {
              if (!names.contains(name)) {
                throw text.errorInHeader(
                    "withType names " + ColumnNames.noSuchColumn(name, names.list()));
              }
              types.put(names.indexOf(name), type);
            });
    TableData table =
        TableData.of(names, ColumnTyping.columnsOf(text, settings, types), text.rowCount());
    return table.withMetadata(text.metadata(), table.columnMetadata());
  }
}
