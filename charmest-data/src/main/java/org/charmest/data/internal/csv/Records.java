package org.charmest.data.internal.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Counts;
import org.jspecify.annotations.Nullable;

/** The records of delimited text, as FastCSV splits them. */
final class Records {

  private static final int MAX_COLUMNS = 20_000;
  private static final int MAX_FIELD_LENGTH = 10_000_000;
  private static final String FIELD_TOO_LONG =
      "a field is past the limit of "
          + Counts.of(MAX_FIELD_LENGTH, "character")
          + ", or a quote is never closed";

  /** The fields of one line, or of several where a quoted field holds line breaks. */
  record Line(int number, List<String> fields, boolean anyQuoted) {

    int width() {
      return fields.size();
    }

    /** The width without the empty fields at the end. */
    int filledWidth() {
      int width = fields.size();
      while (width > 0 && fields.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    boolean isEmpty() {
      return fields.size() == 1 ? fields.get(0).isBlank() : filledWidth() == 0;
    }

    /** Whether a row has as many fields as this header, whose trailing separators it may lack. */
    boolean fits(Line row) {
      return row.width() <= width() && row.width() >= filledWidth();
    }
  }

  private final String source;
  private final Collector collector;
  private final Iterator<Line> lines;

  /** Reads the text from the start of the given line. */
  Records(String source, String text, char separator, int firstLine, boolean exactText) {
    this.source = source;
    this.collector = new Collector(firstLine - 1, exactText);
    this.lines =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            // This picks a slower parser, so it is asked for only where it can matter.
            .trimWhitespacesAroundQuotes(hasSpaceBesideQuote(text, separator))
            .maxBufferSize(MAX_FIELD_LENGTH)
            .build(collector, readerFrom(text, firstLine))
            .iterator();
  }

  private static boolean hasSpaceBesideQuote(String text, char separator) {
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      if (isSpace(text, at - 1, separator) || isSpace(text, at + 1, separator)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(String text, int at, char separator) {
    char c = at >= 0 && at < text.length() ? text.charAt(at) : separator;
    return c != separator && (c == ' ' || c == '\t');
  }

  /** Counts lines rather than records, so that a stray quote in a skipped line does no harm. */
  private static Reader readerFrom(String text, int line) {
    int at = 0;
    for (int current = 1; current < line && at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        current++;
      }
    }
    StringReader reader = new StringReader(text);
    try {
      if (reader.skip(at) != at) {
        throw new EOFException();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader;
  }

  /** The next record, or null at the end. */
  @Nullable Line next() {
    try {
      return lines.hasNext() ? lines.next() : null;
    } catch (CsvParseException e) {
      throw e.getCause() instanceof BadInputException ours
          ? ours
          : new BadInputException(source, collector.line(), problemOf(e));
    }
  }

  private static String problemOf(CsvParseException e) {
    String message = Objects.toString(e.getMessage()) + e.getCause();
    if (message.contains("Unclosed")) {
      return "a quote is opened and never closed";
    }
    if (message.contains("closing quote")) {
      return "text follows a closing quote: a quote is left open, or one inside a field is not doubled";
    }
    return message.contains("buffer size") ? FIELD_TOO_LONG : message;
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Line> {
    private final int skippedLines;
    private final boolean exactText;
    private List<String> fields = new ArrayList<>();
    private boolean anyQuoted;

    Collector(int skippedLines, boolean exactText) {
      this.skippedLines = skippedLines;
      this.exactText = exactText;
    }

    int line() {
      return skippedLines + (int) getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
      fields = new ArrayList<>(fields.size());
      anyQuoted = false;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if (index == MAX_COLUMNS) {
        throw new BadInputException(
            source, line(), "the row is past the limit of " + Counts.of(MAX_COLUMNS, "column"));
      }

      String text = new String(buffer, offset, length);
      fields.add(exactText ? text : CellValues.tidy(quoted ? text : text.strip()));
      anyQuoted |= quoted;
    }

    @Override
    protected Line buildRecord() {
      return new Line(line(), fields.isEmpty() ? List.of("") : fields, anyQuoted);
    }
  }
}
