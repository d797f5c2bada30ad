package org.charmest.data.internal.read;

import static org.charmest.data.internal.read.ColumnSurvey.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.charmest.data.internal.csv.ColumnText;
import org.charmest.data.internal.csv.DelimitedText;
import org.charmest.data.internal.spelling.Cleaning;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.spelling.TimeSpelling;
import org.charmest.data.internal.table.Ambiguity;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.TextColumn;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Gives each column of delimited text its type and spelling, or says why that would be a guess. */
final class ColumnTyping {

  private static final List<CellType> DETECTED =
      List.of(CellType.NUMBER, CellType.BOOLEAN, CellType.DATE, CellType.TIME);

  private static final Spelling TRUE_OR_FALSE = cell -> readBoolean(cell, false);
  private static final Spelling ANY_BOOLEAN = cell -> readBoolean(cell, true);

  private final DelimitedText text;
  private final ReadSettings format;
  private final List<@Nullable CellType> declared = new ArrayList<>();
  private final List<ColumnSurvey> surveys = new ArrayList<>();
  private final Set<Spelling> demandedByColumns = new HashSet<>();
  private boolean surelyDecimalCommas;

  private ColumnTyping(DelimitedText text, ReadSettings format, Map<Integer, CellType> types) {
    this.text = text;
    this.format = format;
    for (int column = 0; column < text.names().size(); column++) {
      CellType type = types.get(column);
      ColumnSurvey survey = survey(text.columns().get(column), type);
      declared.add(type);
      surveys.add(survey);
      Spelling demanded = survey.demanded();
      if (survey.succeeded() && type != CellType.TEXT && demanded != null) {
        demandedByColumns.add(demanded);
        surelyDecimalCommas |=
            demanded == NumberSpelling.COMMA && (survey.hasBothMarks() || type == CellType.NUMBER);
      }
    }
  }

  /** The columns of the text. {@code types} holds the declared types, by column index. */
  static List<Column> columnsOf(
      DelimitedText text, ReadSettings format, Map<Integer, CellType> types) {
    ColumnTyping typing = new ColumnTyping(text, format, types);
    return IntStream.range(0, text.names().size()).mapToObj(typing::column).toList();
  }

  /**
   * The survey of the declared type, or of the first that fits, or of the one that got furthest.
   */
  private ColumnSurvey survey(ColumnText fields, @Nullable CellType type) {
    if (type != null && type != CellType.TEXT && type != CellType.MIXED) {
      return new ColumnSurvey(fields, type, spellingsOf(type, true), cleaningOf(type));
    }
    ColumnSurvey furthest = null;
    for (CellType candidate : DETECTED) {
      ColumnSurvey survey =
          new ColumnSurvey(fields, candidate, spellingsOf(candidate, false), cleaningOf(null));
      if (survey.succeeded()) {
        return survey;
      }
      furthest = furthest == null || survey.misfitRow() > furthest.misfitRow() ? survey : furthest;
    }
    return Objects.requireNonNull(furthest);
  }

  private Cleaning cleaningOf(@Nullable CellType declaredType) {
    if (declaredType == CellType.NUMBER) {
      return Cleaning.CURRENCY;
    }
    if (declaredType != null && declaredType.isDated()) {
      return Cleaning.SERIAL_DATES;
    }
    return format.csv().exactText() ? Cleaning.NONE : Cleaning.PLAIN;
  }

  private List<? extends Spelling> spellingsOf(CellType type, boolean isDeclared) {
    return switch (type) {
      case NUMBER -> format.numbers();
      case BOOLEAN -> List.of(isDeclared ? ANY_BOOLEAN : TRUE_OR_FALSE);
      case TIME -> List.<Spelling>of(TimeSpelling::read);
      default -> format.dates();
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

  private Column column(int column) {
    CellType type = declared.get(column);
    ColumnSurvey survey = surveys.get(column);
    if (type == CellType.TEXT || type == CellType.MIXED) {
      return column(column, type, cellByCell(), null, null);
    }
    int misfit = survey.misfitRow();
    if (type == null && !survey.succeeded()) {
      String why =
          misfit == NONE
              ? "it holds no values"
              : "line "
                  + text.lineOf(misfit)
                  + " holds "
                  + Values.brief(text.columns().get(column).get(misfit), 40);
      return column(column, CellType.TEXT, cellByCell(), why, null);
    }
    if (misfit != NONE) {
      throw text.errorInRow(
          misfit, cellAt(column, misfit) + " is not a " + type + " as the column spells them");
    }
    Spelling settled = settle(survey);
    return settled == null
        ? column(column, survey.type(), survey.spellings().get(0), null, ambiguity(column))
        : column(column, survey.type(), settled, null, null);
  }

  private Column column(
      int column,
      CellType type,
      Spelling spelling,
      @Nullable String whyText,
      @Nullable Ambiguity ambiguity) {
    Cleaning cleaning = surveys.get(column).cleaning();
    return new TextColumn(
        text.columns().get(column),
        new TextColumn.Typing(type, spelling, cleaning, format.csv().exactText(), whyText),
        ambiguity);
  }

  /** The spelling of a column, or null if that would be a guess. */
  private @Nullable Spelling settle(ColumnSurvey survey) {
    Spelling own = survey.demanded();
    int row = survey.ambiguousRow();
    if (own != null || row == NONE) {
      return own == null ? survey.spellings().get(0) : own;
    }
    return settledByFile(survey.spellings(), survey.text(row).contains(","));
  }

  private Ambiguity ambiguity(int column) {
    ColumnSurvey survey = surveys.get(column);
    int row = survey.ambiguousRow();
    Spelling first = survey.spellings().get(0);
    Spelling second = survey.spellings().get(1);
    String problem =
        cellAt(column, row)
            + " could be "
            + first.read(survey.text(row))
            + " or "
            + second.read(survey.text(row))
            + ", and nothing in the file settles it; use TableFormat's "
            + (survey.type() == CellType.NUMBER
                ? "withDecimalPoint() or withDecimalComma()"
                : "withDayFirst() or withMonthFirst()");
    return new Ambiguity(first, second, String.valueOf(text.errorInRow(row, problem).getMessage()));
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
    // Only semicolons suggest decimal commas. Elsewhere a 3,4 may well be a list.
    if (!hasComma && text.separator() != ';' && unanimous == NumberSpelling.COMMA) {
      return surelyDecimalCommas ? unanimous : null;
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
    Spelling dates = settledByFile(format.dates(), false);
    Spelling withPoint = settledByFile(format.numbers(), false);
    Spelling withComma = settledByFile(format.numbers(), true);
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
