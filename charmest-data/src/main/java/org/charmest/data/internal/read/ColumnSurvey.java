package org.charmest.data.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.charmest.data.internal.csv.ColumnText;
import org.charmest.data.internal.spelling.Cleaning;
import org.charmest.data.internal.spelling.MissingMarks;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.value.Placeholder;
import org.jspecify.annotations.Nullable;

/** What one column's cells say about the spellings of one type. Rows are counted from 0. */
final class ColumnSurvey {

  static final int NONE = -1;

  private static final String OCTET = "(1\\d\\d|2[0-4]\\d|25[0-5])";
  private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\." + OCTET + "){3}");

  private final ColumnText fields;
  private final List<? extends Spelling> spellings;
  private final Cleaning cleaning;
  private CellType type;
  private @Nullable Spelling demanded;
  private boolean anyValue;
  private boolean hasBothMarks;
  private int ambiguousRow = NONE;
  private int misfitRow = NONE;

  /** Reads the column up to its first cell that does not fit. There are one or two spellings. */
  ColumnSurvey(
      ColumnText fields, CellType type, List<? extends Spelling> spellings, Cleaning cleaning) {
    this.fields = fields;
    this.type = type;
    this.spellings = spellings;
    this.cleaning = cleaning;
    for (int row = 0; row < fields.size() && misfitRow == NONE; row++) {
      String text = text(row);
      if (!text.isEmpty()
          && !fits(row, text)
          && !MissingMarks.contains(text)
          && !(Placeholder.orText(text) instanceof Placeholder)) {
        misfitRow = row;
      }
    }
  }

  private boolean fits(int row, String text) {
    hasBothMarks |= text.indexOf('.') >= 0 && text.indexOf(',') >= 0;
    Spelling first = spellings.get(0);
    Spelling last = spellings.get(spellings.size() - 1);
    if (demanded != null) {
      return note(demanded.read(text));
    }
    Object one = first.read(text);
    Object other = spellings.size() == 1 || !first.isContested(text) ? one : last.read(text);
    if (one != null && other != null) {
      ambiguousRow = ambiguousRow == NONE && !one.equals(other) ? row : ambiguousRow;
      return note(one);
    }
    // An IP address fits the spelling with points between thousands, but proves nothing.
    if ((one == null && other == null) || ADDRESS.matcher(text).matches()) {
      return false;
    }
    demanded = one == null ? last : first;
    return note(one == null ? other : one);
  }

  private boolean note(@Nullable Object value) {
    if (value != null) {
      anyValue = true;
      type = type == CellType.DATE ? type.and(CellType.of(value)) : type;
    }
    return value != null;
  }

  String text(int row) {
    return cleaning.apply(fields.get(row));
  }

  Cleaning cleaning() {
    return cleaning;
  }

  /** Whether every cell fits or marks a missing value, and at least one fits. */
  boolean succeeded() {
    return anyValue && misfitRow == NONE;
  }

  CellType type() {
    return type;
  }

  List<? extends Spelling> spellings() {
    return spellings;
  }

  /** The spelling that some cell fits alone. */
  @Nullable Spelling demanded() {
    return demanded;
  }

  /** Whether a cell looks like {@code 1.234,5}, which can hardly be anything but a number. */
  boolean hasBothMarks() {
    return hasBothMarks;
  }

  /** The first row that the two spellings read differently. */
  int ambiguousRow() {
    return ambiguousRow;
  }

  int misfitRow() {
    return misfitRow;
  }
}
