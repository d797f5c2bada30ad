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
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Counts;
import org.jspecify.annotations.Nullable;

/** The records of delimited text, as FastCSV splits them. */
final class CsvRecords {

  private static final int MAX_COLUMNS = 20_000;
  private static final int MAX_FIELD_LENGTH = 10_000_000;
  private static final String FIELD_TOO_LONG =
      "a field is past the limit of "
          + Counts.of(MAX_FIELD_LENGTH, "character")
          + ", or a quote is never closed";

  private static final Pattern MARKDOWN = Pattern.compile("(?m)^ *+\\|| \\| |--\\|");

  /** A noncharacter, which hides Markdown's escaped bars from the parser. */
  private static final String ESCAPED_BAR = "\uFDD0";

  /** How much of a field's text is kept. */
  enum Spaces {
    /** Spaces around an unquoted field are dropped, and line ends and accents are made uniform. */
    TIDIED,
    /** All but the spaces outside a field's quotes. */
    EXACT,
    /** All but the quotes themselves. */
    AS_WRITTEN
  }

  private final String source;
  private final String text;
  private final char separator;
  private final Spaces spaces;
  private final boolean escapesBars;
  private final Collector collector;
  private final Iterator<CsvRecord> lines;

  /** Reads the text from the start of the given line. */
  CsvRecords(String source, String written, char separator, int firstLine, Spaces spaces) {
    this.source = source;
    this.separator = separator;
    this.spaces = spaces;
    this.escapesBars =
        separator == '|'
            && written.contains("\\|")
            && !written.contains(ESCAPED_BAR)
            && MARKDOWN.matcher(written).find();
    this.text = escapesBars ? written.replace("\\|", ESCAPED_BAR) : written;
    int start = startOfLine(text, firstLine);
    this.collector = new Collector(firstLine - 1, start);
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
            .build(collector, readerFrom(text, start))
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
  private static int startOfLine(String text, int line) {
    int at = 0;
    for (int current = 1; current < line && at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        current++;
      }
    }
    return at;
  }

  private static Reader readerFrom(String text, int at) {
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
  @Nullable CsvRecord next() {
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

  private final class Collector extends AbstractBaseCsvCallbackHandler<CsvRecord> {
    private final int skippedLines;
    private List<String> fields = new ArrayList<>();
    private BitSet quotedFields = new BitSet(0);
    private boolean prose;

    /** Where the next field starts in the text. Followed only for {@link Spaces#AS_WRITTEN}. */
    private int position;

    Collector(int skippedLines, int position) {
      this.skippedLines = skippedLines;
      this.position = position;
    }

    int line() {
      return skippedLines + (int) getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
      fields = new ArrayList<>(fields.size());
      quotedFields = new BitSet(0);
      prose = separator == ',' || separator == ';';
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if (index == MAX_COLUMNS) {
        throw new BadInputException(
            source, line(), "the row is past the limit of " + Counts.of(MAX_COLUMNS, "column"));
      }
      String field = new String(buffer, offset, length);
      prose &= index == 0 || field.startsWith(" ");
      quotedFields.set(index, quoted);
      field =
          switch (spaces) {
            case TIDIED -> CellValues.tidy(quoted ? field : field.strip());
            case EXACT -> field;
            case AS_WRITTEN -> withOuterSpaces(field, quoted);
          };
      String bar = spaces == Spaces.AS_WRITTEN ? "\\|" : "|";
      fields.add(escapesBars ? field.replace(ESCAPED_BAR, bar) : field);
    }

    /** The parser drops the spaces outside quotes, so they are taken from the text. */
    private String withOuterSpaces(String field, boolean quoted) {
      int opening = quoted ? text.indexOf('"', position) : position;
      long quotes = quoted ? 2 + field.chars().filter(c -> c == '"').count() : 0;
      int closed = opening + field.length() + (int) quotes;
      int end = closed;
      while (end < text.length()
          && text.charAt(end) != separator
          && "\r\n".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      String whole = text.substring(position, opening) + field + text.substring(closed, end);
      position = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
      return whole;
    }

    @Override
    protected CsvRecord buildRecord() {
      if (fields.isEmpty()) {
        fields.add(spaces == Spaces.AS_WRITTEN ? withOuterSpaces("", false) : "");
      }
      return new CsvRecord(line(), fields, quotedFields, prose && fields.size() > 1);
    }
  }
}
