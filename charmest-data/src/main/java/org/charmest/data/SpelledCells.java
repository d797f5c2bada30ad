package org.charmest.data;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.charmest.data.internal.csv.Fields;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Cleaning;
import org.charmest.data.internal.value.NumberClass;
import org.charmest.data.internal.value.Spelling;
import org.charmest.internal.diff.SequenceDiff;
import org.jspecify.annotations.Nullable;

/**
 * A column that was read from text. It keeps the spelling and reads a value when it is needed,
 * which saves heap and lets {@code 1.10} meet a database's text as text.
 */
final class SpelledCells implements Cells {

  private final Fields fields;
  private final ColumnType type;
  private final Spelling spelling;
  private final Cleaning cleaning;
  private final boolean exactText;
  private final @Nullable String whyText;
  private volatile @Nullable NumberClass numberClass;

  /**
   * Makes a column.
   *
   * @param spelling reads the cells; for a column that turned out to be text, each on its own
   * @param whyText the cell that made it text, or null if it is not text or the user said so
   */
  SpelledCells(
      Fields fields,
      ColumnType type,
      Spelling spelling,
      Cleaning cleaning,
      boolean exactText,
      @Nullable String whyText) {
    this.fields = fields;
    this.type = type;
    this.spelling = spelling;
    this.cleaning = cleaning;
    this.exactText = exactText;
    this.whyText = whyText;
  }

  @Override
  public ColumnType type() {
    return type;
  }

  @Nullable String whyText() {
    return whyText;
  }

  @Override
  public @Nullable Object value(int row) {
    Object value = type == ColumnType.TEXT ? text(row) : read(row);
    return value instanceof Number number ? numberClass().convert(number) : value;
  }

  @Override
  public IntFunction<@Nullable Object> against(Cells other) {
    boolean asText =
        other instanceof SpelledCells file
            ? meetsAsText(file)
            : isSurelyText() || ((ObjectCells) other).meetsFilesAsText();
    // A column that one odd cell made text is still read by value against a typed one, so that
    // only that cell is reported.
    return asText ? this::text : row -> CellValues.comparable(read(row));
  }

  /** Finds equal text in two columns that read it the same way. */
  SequenceDiff.Same spelledAlike(SpelledCells other) {
    boolean readAlike =
        meetsAsText(other) || (spelling.equals(other.spelling) && cleaning == other.cleaning);
    return (row, otherRow) -> readAlike && fields.sameText(row, other.fields, otherRow);
  }

  private boolean meetsAsText(SpelledCells other) {
    return isSurelyText()
        || other.isSurelyText()
        || (type == ColumnType.TEXT && other.type == type);
  }

  /** What the text would be in this column. A file cannot tell empty text from no value. */
  @Nullable String asStored(String text) {
    if (text.isEmpty()) {
      return null;
    }
    return exactText ? text : CellValues.tidy(text);
  }

  /** Whether two of this column's texts spell one value, such as 59.5 and 59.50. */
  boolean spellSameValue(String one, String other) {
    Object value = spelling.read(cleaning.apply(one));
    return value != null
        && CellValues.areEqual(
            CellValues.comparable(value),
            CellValues.comparable(spelling.read(cleaning.apply(other))));
  }

  private boolean isSurelyText() {
    return type == ColumnType.TEXT && whyText == null;
  }

  private @Nullable String text(int row) {
    String text = fields.get(row);
    return text.isEmpty() ? null : text;
  }

  private @Nullable Object read(int row) {
    String text = fields.get(row);
    if (text.isEmpty()) {
      return null;
    }
    Object value = spelling.read(cleaning.apply(text));
    return value == null ? text : value;
  }

  private NumberClass numberClass() {
    NumberClass known = numberClass;
    if (known == null) {
      known =
          NumberClass.ofAll(
              IntStream.range(0, fields.size())
                  .mapToObj(this::read)
                  .filter(Number.class::isInstance)
                  .map(Number.class::cast)
                  .iterator());
      numberClass = known;
    }
    return known;
  }
}
