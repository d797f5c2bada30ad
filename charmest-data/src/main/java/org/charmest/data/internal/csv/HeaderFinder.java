package org.charmest.data.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.MissingMarks;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.spelling.TimeSpelling;

/**
 * Finds the header among the first records of a file.
 *
 * <p>Only what looks like a title is skipped. In doubt the first line is the header, so that the
 * file is read whole or refused as ragged, and no row is lost.
 */
final class HeaderFinder {

  private static final int MOST_TITLE_LINES = 20;

  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
  private static final Pattern IDENTIFIER = Pattern.compile("\\p{Ll}[\\p{L}\\d_.]*");

  /** Words that name a column far more often than they fill a cell or end a title. */
  private static final Pattern COLUMN_NAME =
      Pattern.compile(
          "(?i)(.{0,20}[ _])?(id|name|code|key|value|type|status|date|city|country|address|email"
              + "|category|description|label|item|product|customer|region|tags?)");

  /** The keys of the details that reports list above their table. */
  private static final Pattern DETAIL_KEY =
      Pattern.compile(
          "(?i).*:|(report|export|generat|creat|print|updat|prepar|download|filter)\\w*( .*)?"
              + "|(.{0,20} )?(by|from|to|date|time|period|range|source|author|user|account|title"
              + "|version|currency|units?|company|project|notes?|rows|records|balance|zone)");

  private static final List<Spelling> DATA =
      List.<Spelling>of(
          NumberSpelling.POINT,
          NumberSpelling.COMMA,
          DateSpelling.DAY_FIRST,
          DateSpelling.MONTH_FIRST,
          TimeSpelling::read);

  private final List<CsvRecord> sample;

  HeaderFinder(List<CsvRecord> sample) {
    this.sample = sample;
  }

  /** The index of the header in the sample. */
  int find() {
    for (int at = 1; at < Math.min(sample.size(), MOST_TITLE_LINES + 1); at++) {
      if (couldBeHeader(at) && !namesGroups(at) && hasOnlyTitlesAbove(at)) {
        return at;
      }
    }
    return 0;
  }

  /** The records below this one that are not empty. */
  List<CsvRecord> rowsBelow(int at) {
    return sample.stream().skip(at + 1L).filter(line -> !line.isEmpty()).toList();
  }

  private boolean couldBeHeader(int at) {
    CsvRecord line = sample.get(at);
    return !line.isEmpty()
        && !isComment(line)
        && !isLoneText(line)
        && IntStream.range(0, line.width()).noneMatch(column -> holdsData(at, column))
        && (sample.get(at - 1).isEmpty() || rowsBelow(at).stream().anyMatch(line::fits));
  }

  /** A year can name a column, unless it is one of many years. */
  private boolean holdsData(int at, int column) {
    String field = sample.get(at).field(column);
    return isYear(field) ? columnBelowIsAll(at, column, HeaderFinder::isYear) : isData(field);
  }

  private boolean columnBelowIsAll(int at, int column, Predicate<String> test) {
    List<String> cells =
        rowsBelow(at).stream()
            .map(row -> row.field(column))
            .filter(cell -> !cell.isEmpty() && !MissingMarks.contains(cell))
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  /** Whether a name stands over a column of numbers, dates or booleans, unlike any of its rows. */
  boolean namesTypedColumn(int at) {
    CsvRecord line = sample.get(at);
    for (int column = 0; column < line.width(); column++) {
      String name = line.field(column);
      boolean isName = !name.isEmpty() && !MissingMarks.contains(name) && !holdsData(at, column);
      if (isName && columnBelowIsAll(at, column, HeaderFinder::isData)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSurelyHeader(int at) {
    return namesTypedColumn(at)
        || sample.get(at).fields().stream().anyMatch(HeaderFinder::isColumnName);
  }

  /** Merged cells above the header leave a line that is mostly empty. */
  private boolean namesGroups(int at) {
    CsvRecord line = sample.get(at);
    return line.width() > 2
        && 2 * line.filled().size() <= line.width()
        && line.filledWidth() < line.width()
        && at + 1 < sample.size()
        && sample.get(at + 1).filled().size() == line.width()
        && couldBeHeader(at + 1)
        && isSurelyHeader(at + 1);
  }

  /** Judges each block of lines between two empty ones. */
  private boolean hasOnlyTitlesAbove(int header) {
    List<CsvRecord> block = new ArrayList<>();
    for (int at = 0; at < header; at++) {
      CsvRecord line = sample.get(at);
      if (line.isEmpty()) {
        if (!isTitle(block, header, true)) {
          return false;
        }
        block.clear();
      } else if (!isComment(line) && !(at == header - 1 && namesGroups(at))) {
        block.add(line);
      }
    }
    return isTitle(block, header, false);
  }

  private boolean isTitle(List<CsvRecord> block, int header, boolean setApart) {
    List<CsvRecord> lone = block.stream().filter(HeaderFinder::isLoneText).toList();
    List<CsvRecord> wider = block.stream().filter(line -> !isLoneText(line)).toList();
    return !isOneColumnTable(lone.stream().map(line -> line.filled().get(0)).toList())
        && (setApart || lone.stream().allMatch(line -> isTitleRightAbove(line, header)))
        && wider.stream().allMatch(line -> isRemark(line, header, setApart))
        && (wider.size() < 2 || areDetails(wider));
  }

  private static boolean isOneColumnTable(List<String> lines) {
    if (lines.size() < 2) {
      return false;
    }
    return IDENTIFIER.matcher(lines.get(0)).matches()
        || isColumnName(lines.get(0))
        || lines.stream().anyMatch(line -> !isYear(line) && NumberSpelling.POINT.read(line) != null)
        || (lines.size() > 2 && lines.stream().skip(1).noneMatch(line -> line.contains(" ")));
  }

  /** With no empty line below it, a lone text may be the header of values that hold a comma. */
  private boolean isTitleRightAbove(CsvRecord line, int header) {
    String text = line.filled().get(0);
    boolean couldNameColumn = isColumnName(text) || IDENTIFIER.matcher(text).matches();
    if (line.width() > 1 && line.filledWidth() == line.width()) {
      return false;
    }
    if (sample.get(header).prose()) {
      return !couldNameColumn && isSurelyHeader(header);
    }
    boolean unnamedFirstColumn = line.width() == 1 && sample.get(header).field(0).isEmpty();
    return isSurelyHeader(header)
        || unnamedFirstColumn
        || (!couldNameColumn && (text.contains(" ") || line.width() > 2));
  }

  /** A sentence with commas, or a key and its value. */
  private boolean isRemark(CsvRecord line, int header, boolean setApart) {
    CsvRecord names = sample.get(header);
    boolean sentence = line.prose() && !names.prose() && (setApart || !names.fits(line));
    if (sentence && isSurelyHeader(header)) {
      return true;
    }
    List<String> filled = line.filled();
    return setApart
        && filled.size() == 2
        && (isYear(filled.get(0)) || !isData(filled.get(0)))
        && (names.filled().size() > 2 || (isDetail(line) && namesTypedColumn(header)));
  }

  /** Tells a report's details from a table of two columns, whose rows have other keys. */
  private static boolean areDetails(List<CsvRecord> lines) {
    long known = lines.stream().skip(1).filter(HeaderFinder::isDetail).count();
    boolean startsWithoutHeader = isDetail(lines.get(0)) && isData(lines.get(0).filled().get(1));
    return startsWithoutHeader || 2 * known >= lines.size() - 1;
  }

  private static boolean isDetail(CsvRecord line) {
    String key = line.filled().get(0);
    return key.contains(": ") || DETAIL_KEY.matcher(key).matches();
  }

  /** The header {@code ,a} has one text too, but its first column only lacks a name. */
  private static boolean isLoneText(CsvRecord line) {
    return line.filled().size() == 1 && (line.width() > 2 || !line.field(0).isEmpty());
  }

  private static boolean isComment(CsvRecord line) {
    // "#" alone and "# of orders" are common column names.
    String first = line.field(0);
    return first.startsWith("#")
        && (first.contains(": ") || (line.width() == 1 && !first.matches("#\\w+")));
  }

  private static boolean isColumnName(String text) {
    return COLUMN_NAME.matcher(text).matches();
  }

  private static boolean isYear(String text) {
    return YEAR.matcher(text).matches();
  }

  static boolean isData(String text) {
    return text.equalsIgnoreCase("true")
        || text.equalsIgnoreCase("false")
        || DATA.stream().anyMatch(spelling -> spelling.read(text) != null);
  }
}
