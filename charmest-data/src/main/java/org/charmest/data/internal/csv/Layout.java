package org.charmest.data.internal.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.charmest.data.internal.csv.Records.Line;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.value.DateSpelling;
import org.charmest.data.internal.value.NumberSpelling;
import org.charmest.internal.print.Values;

/**
 * Where the header is and what separates the fields, judged from the first records.
 *
 * @param headerLine the line of the header, or of the first row if the user names the columns
 * @param fit how well the rows below agree with the header
 */
record Layout(char separator, int headerLine, Fit fit) {

  /** From the worst reading to the best. */
  enum Fit {
    ONE_COLUMN,
    FIRST_ROW_RAGGED,
    LATER_ROW_RAGGED,
    ALL_ROWS
  }

  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLED_RECORDS = 50;
  private static final int MOST_TITLE_LINES = 20;

  // A file that is ragged under its real separator may look tidy under another, with its header
  // taken for a title. So an earlier header beats a better fit, once its first row agrees with it.
  private static final Comparator<Layout> BEST_FIRST =
      Comparator.comparing((Layout layout) -> layout.fit == Fit.ONE_COLUMN)
          .thenComparing(layout -> layout.fit == Fit.FIRST_ROW_RAGGED)
          .thenComparingInt(Layout::headerLine)
          .thenComparing(Layout::fit, Comparator.reverseOrder());

  /** Judges the text from the given line on, under each separator that the settings leave open. */
  static Layout detect(String source, String text, int firstLine, CsvSettings settings) {
    String candidates = settings.separator() == null ? SEPARATORS : settings.separator().toString();
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < candidates.length(); i++) {
      char separator = candidates.charAt(i);
      if (layouts.isEmpty() || text.indexOf(separator) >= 0) {
        layouts.add(
            judge(
                new Records(source, text, separator, firstLine, false),
                separator,
                firstLine,
                settings));
      }
    }
    layouts.sort(BEST_FIRST);
    Layout best = layouts.get(0);
    layouts.removeIf(layout -> BEST_FIRST.compare(layout, best) != 0);
    if (layouts.size() > 1 && best.fit == Fit.ALL_ROWS) {
      throw new BadInputException(
          source,
          best.headerLine,
          layouts.stream()
                  .map(layout -> Values.brief(String.valueOf(layout.separator)))
                  .collect(Collectors.joining(" and "))
              + " could each be the separator; settle it with TableFormat's withSeparator");
    }
    return best;
  }

  private static Layout judge(
      Records records, char separator, int firstLine, CsvSettings settings) {
    List<Line> sample = new ArrayList<>();
    boolean wellFormed = true;
    try {
      for (Line line; sample.size() < SAMPLED_RECORDS && (line = records.next()) != null; ) {
        if (!sample.isEmpty() || !line.isEmpty()) {
          sample.add(line);
        }
      }
    } catch (BadInputException e) {
      // Under the real separator, the full reading meets the fault again and reports it.
      wellFormed = false;
    }
    if (sample.isEmpty()) {
      return new Layout(separator, firstLine, Fit.ONE_COLUMN);
    }
    boolean mayHaveTitle = settings.headerLine() == null && settings.columnNames() == null;
    int at = mayHaveTitle ? indexOfHeader(sample) : 0;
    Line header = sample.get(at);
    List<Line> rows = rowsBelow(sample, at);
    return new Layout(separator, header.number(), fitOf(header, rows, wellFormed));
  }

  private static Fit fitOf(Line header, List<Line> rows, boolean wellFormed) {
    if (header.width() == 1) {
      return Fit.ONE_COLUMN;
    }
    if (rows.isEmpty() ? !wellFormed : !header.fits(rows.get(0))) {
      return Fit.FIRST_ROW_RAGGED;
    }
    return wellFormed && rows.stream().allMatch(header::fits) ? Fit.ALL_ROWS : Fit.LATER_ROW_RAGGED;
  }

  /**
   * Passes over titles: lines of one field, comments, names of groups, and lines of two fields that
   * an empty line sets apart. If what follows does not look like a table, the first line is the
   * header after all, so that a ragged file is refused rather than read from further down.
   */
  private static int indexOfHeader(List<Line> sample) {
    int pairsFrom = -1;
    for (int at = 0; at < Math.min(sample.size(), MOST_TITLE_LINES + 1); at++) {
      Line line = sample.get(at);
      if (line.isEmpty()) {
        pairsFrom = -1;
      } else if (line.filledWidth() > 1 && !isComment(line) && !namesGroups(sample, at)) {
        boolean widest = line.filledWidth() > 2;
        if (pairsFrom < 0 && (widest || !widerTableFollows(sample, at))) {
          return looksLikeHeader(sample, at) ? at : 0;
        }
        if (widest) {
          return 0;
        }
        pairsFrom = at;
      }
    }
    return 0;
  }

  private static boolean isComment(Line line) {
    // "#" alone and "# of orders" are common column names.
    String first = line.fields().get(0);
    return first.startsWith("#") && first.contains(": ");
  }

  /** Merged cells above the header leave a line that is mostly empty. */
  private static boolean namesGroups(List<Line> sample, int at) {
    List<String> fields = sample.get(at).fields();
    return fields.size() > 2
        && 2 * Collections.frequency(fields, "") >= fields.size()
        && at + 1 < sample.size()
        && sample.get(at + 1).width() == fields.size()
        && !sample.get(at + 1).fields().contains("");
  }

  private static boolean widerTableFollows(List<Line> sample, int at) {
    for (int i = at + 1; i < sample.size(); i++) {
      if (sample.get(i).filledWidth() > 2) {
        return sample.get(i - 1).isEmpty() && looksLikeHeader(sample, i);
      }
    }
    return false;
  }

  private static boolean looksLikeHeader(List<Line> sample, int at) {
    Line header = sample.get(at);
    List<Line> rows = rowsBelow(sample, at);
    boolean setApart = at > 0 && sample.get(at - 1).isEmpty();
    return header.fields().stream().noneMatch(Layout::looksLikeData)
        && (setApart || rows.stream().anyMatch(header::fits));
  }

  private static boolean looksLikeData(String field) {
    return !field.matches("(19|20)\\d\\d")
        && (NumberSpelling.POINT.read(field) != null
            || NumberSpelling.COMMA.read(field) != null
            || DateSpelling.DAY_FIRST.read(field) != null
            || DateSpelling.MONTH_FIRST.read(field) != null);
  }

  private static List<Line> rowsBelow(List<Line> sample, int at) {
    return sample.stream().skip(at + 1L).filter(line -> !line.isEmpty()).toList();
  }
}
