package org.charmest.data;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.charmest.data.internal.csv.DelimitedText;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.internal.print.Values;

/** Makes tables from delimited text. */
final class TextTables {

  private static final String TEXT_SOURCE = "table text";
  private static final Pattern FILE_NAME = Pattern.compile("(?i)[^\\r\\n\\t,;]{1,1000}\\.[ct]sv");

  private TextTables() {}

  static Table read(Path file, TableFormat format) {
    String text = decode(file, format);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return build(file.toString(), text, format).withName(name);
  }

  static Table parse(String text, TableFormat format) {
    SizeLimit.TABLE_TEXT.check(TEXT_SOURCE, text.length());
    if (FILE_NAME.matcher(text).matches()) {
      throw new IllegalArgumentException(
          Values.brief(text)
              + " is a file's name, and not a table's text; pass a Path to read the file");
    }
    return build(TEXT_SOURCE, TextDecoder.withoutByteOrderMark(text), format);
  }

  private static String decode(Path file, TableFormat format) {
    TextDecoder decoder =
        new TextDecoder(
            file.toString(),
            SizeLimit.TABLE_TEXT.read(file),
            "name the file's encoding with TableFormat's withCharset");
    Charset charset = format.charset();
    return charset == null ? decoder.unicodeOrWestern() : decoder.decode(charset);
  }

  private static Table build(String source, String content, TableFormat format) {
    DelimitedText text = new DelimitedText(source, content, format.csv());
    ColumnNames names = new ColumnNames(text.names(), true, text::errorInHeader);
    for (String typed : format.types().keySet()) {
      if (!names.contains(typed)) {
        throw text.errorInHeader("withType names " + ColumnNames.noSuchColumn(typed, names.list()));
      }
    }
    return new Table(names, ColumnTyping.cellsOf(text, format), text.rowCount(), text.metadata());
  }
}
