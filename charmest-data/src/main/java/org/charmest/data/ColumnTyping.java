package org.charmest.data;

import static org.charmest.data.ColumnSurvey.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.charmest.data.internal.csv.DelimitedText;
import org.charmest.data.internal.csv.Fields;
import org.charmest.data.internal.value.Cleaning;
import org.charmest.data.internal.value.NumberSpelling;
import org.charmest.data.internal.value.Spelling;
import org.charmest.data.internal.value.TimeSpelling;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Gives each column of delimited text its type and spelling, or says why that would be a guess. */
final class ColumnTyping {

  private static final List<ColumnType> DETECTED =
      List.of(ColumnType.NUMBER, ColumnType.BOOLEAN, ColumnType.DATE, ColumnType.TIME);

  private static final Spelling TRUE_OR_FALSE = cell -> readBoolean(cell, false);
  private static final Spelling ANY_BOOLEAN = cell -> readBoolean(cell, true);

  private final DelimitedText text;
  private final TableFormat format;
  private final List<@Nullable ColumnType> declared = new ArrayList<>();
  private final List<ColumnSurvey> surveys = new ArrayList<>();
  private final List<Spelling> demandedByColumns = new ArrayList<>();

  private ColumnTyping(DelimitedText text, TableFormat format) {
    this.text = text;
    this.format = format;
    for (int column = 0; column < text.names().size(); column++) {
      ColumnType type = format.types().get(ColumnNames.fold(text.names().get(column)));
      ColumnSurvey survey = survey(text.columns().get(column), type);
      declared.add(type);
      surveys.add(survey);
      Spelling demanded = survey.demanded();
      boolean counts = survey.succeeded() && type != ColumnType.TEXT;
      if (counts && demanded != null && !demandedByColumns.contains(demanded)) {
        demandedByColumns.add(demanded);
      }
    }
  }

  static List<Cells> cellsOf(DelimitedText text, TableFormat format) {
    ColumnTyping typing = new ColumnTyping(text, format);
    return IntStream.range(0, text.names().size()).mapToObj(typing::cells).toList();
  }

  /**
   * The survey of the declared type, or of the first that fits, or of the one that got furthest.
   */
  private ColumnSurvey survey(Fields fields, @Nullable ColumnType type) {
    if (type != null && type != ColumnType.TEXT && type != ColumnType.MIXED) {
      return new ColumnSurvey(fields, type, spellingsOf(type, true), cleaningOf(type));
    }
    ColumnSurvey furthest = null;
    for (ColumnType candidate : DETECTED) {
      ColumnSurvey survey =
          new ColumnSurvey(fields, candidate, spellingsOf(candidate, false), cleaningOf(null));
      if (survey.succeeded()) {
        return survey;
      }
      furthest = furthest == null || survey.misfitRow() > furthest.misfitRow() ? survey : furthest;
    }
    return Objects.requireNonNull(furthest);
  }

  private Cleaning cleaningOf(@Nullable ColumnType declaredType) {
    if (declaredType == ColumnType.NUMBER) {
      return Cleaning.CURRENCY;
    }
    if (declaredType != null && declaredType.isDated()) {
      return Cleaning.SERIAL_DATES;
    }
    return format.csv().exactText() ? Cleaning.NONE : Cleaning.PLAIN;
  }

  private List<? extends Spelling> spellingsOf(ColumnType type, boolean isDeclared) {
    return switch (type) {
      case NUMBER -> format.numberSpellings();
      case BOOLEAN -> List.of(isDeclared ? ANY_BOOLEAN : TRUE_OR_FALSE);
      case TIME -> List.<Spelling>of(TimeSpelling::read);
      default -> format.dateSpellings();
    };
  }

  private static @Nullable Boolean readBoolean(String cell, boolean isDeclared) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      case "yes", "y", "t", "1" -> isDeclared ? Boolean.TRUE : null;
      case "no", "n", "f", "0" -> isDeclared ? Boolean.FALSE : null;
      default -> null;
    };
  }

  private Cells cells(int column) {
    ColumnType type = declared.get(column);
    ColumnSurvey survey = surveys.get(column);
    Fields fields = text.columns().get(column);
    boolean exact = format.csv().exactText();
    if (type == ColumnType.TEXT || type == ColumnType.MIXED) {
      return new SpelledCells(fields, type, cellByCell(), survey.cleaning(), exact, null);
    }
    int misfit = survey.misfitRow();
    if (type == null && !survey.succeeded()) {
      String why =
          misfit == NONE
              ? "it holds no values"
              : "line " + text.lineOf(misfit) + " holds " + Values.brief(fields.get(misfit), 40);
      return new SpelledCells(fields, ColumnType.TEXT, cellByCell(), survey.cleaning(), exact, why);
    }
    if (misfit != NONE) {
      throw text.errorInRow(
          misfit, cellAt(column, misfit) + " is not a " + type + " as the column spells them");
    }
    return new SpelledCells(fields, survey.type(), settle(column), survey.cleaning(), exact, null);
  }

  private Spelling settle(int column) {
    ColumnSurvey survey = surveys.get(column);
    Spelling own = survey.demanded();
    int row = survey.ambiguousRow();
    if (own != null || row == NONE) {
      return own == null ? survey.spellings().get(0) : own;
    }
    String cell = survey.text(row);
    Spelling settled = settledByFile(survey.spellings(), cell.contains(","));
    if (settled != null) {
      return settled;
    }
    throw text.errorInRow(
        row,
        cellAt(column, row)
            + " could be "
            + survey.spellings().get(0).read(cell)
            + " or "
            + survey.spellings().get(1).read(cell)
            + ", and nothing in the file settles it; use TableFormat's "
            + (survey.type() == ColumnType.NUMBER
                ? "withDecimalPoint() or withDecimalComma()"
                : "withDayFirst() or withMonthFirst()"));
  }

  /** The spelling for an ambiguous cell that the other columns and the separator leave, if one. */
  private @Nullable Spelling settledByFile(List<? extends Spelling> spellings, boolean hasComma) {
    List<Spelling> shown = demandedByColumns.stream().filter(spellings::contains).toList();
    Spelling unanimous = shown.size() == 1 ? shown.get(0) : null;
    if (!spellings.contains(NumberSpelling.POINT)) {
      return unanimous;
    }
    // Another column may only look like numbers, so it cannot overrule what the separator implies.
    if (!hasComma && (text.separator() == ',' || text.separator() == '|')) {
      return unanimous == NumberSpelling.COMMA ? null : NumberSpelling.POINT;
    }
    return hasComma && text.separator() == ';' && unanimous == NumberSpelling.POINT
        ? null
        : unanimous;
  }

  /** Reads each cell as whatever it is. One that would be a guess stays text. */
  private Spelling cellByCell() {
    List<Spelling> all = new ArrayList<>();
    DETECTED.forEach(type -> all.addAll(spellingsOf(type, false)));
    Spelling certain = Spelling.unambiguous(all);
    Spelling dates = settledByFile(format.dateSpellings(), false);
    Spelling withPoint = settledByFile(format.numberSpellings(), false);
    Spelling withComma = settledByFile(format.numberSpellings(), true);
    return cell -> {
      Object value = certain.read(cell);
      Spelling numbers = cell.contains(",") ? withComma : withPoint;
      value = value == null && numbers != null ? numbers.read(cell) : value;
      return value == null && dates != null ? dates.read(cell) : value;
    };
  }

  private String cellAt(int column, int row) {
    return Values.brief(text.columns().get(column).get(row), 40)
        + " in column "
        + text.names().get(column);
  }
}
