package org.charmest.data.internal.table;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.charmest.data.internal.csv.ColumnText;
import org.charmest.data.internal.spelling.Cleaning;
import org.charmest.data.internal.spelling.MissingMarks;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.NumberClass;
import org.charmest.internal.diff.SequenceDiff;
import org.jspecify.annotations.Nullable;

/**
 * A column that was read from text. It keeps the spelling and reads a value when it is needed,
 * which saves heap and lets {@code 1.10} be compared with a database's text as text.
 */
public final class TextColumn implements Column {

  /**
   * How the cells are read.
   *
   * @param spelling reads the cells; for a column that turned out to be text, each on its own
   * @param whyText the cell that made it text, or null if it is not text or the user said so
   */
  public record Typing(
      CellType type,
      Spelling spelling,
      Cleaning cleaning,
      boolean exactText,
      @Nullable String whyText) {}

  private final ColumnText fields;
  private final Typing typing;
  private final @Nullable Ambiguity ambiguity;
  private volatile @Nullable NumberClass numberClass;
  private volatile @Nullable Boolean holdsEmptyBytes;

  /** Makes a column. */
  public TextColumn(ColumnText fields, Typing typing, @Nullable Ambiguity ambiguity) {
    this.fields = fields;
    this.typing = typing;
    this.ambiguity = ambiguity;
  }

  /** A column whose cells are compared as they are spelled. */
  public static TextColumn asWritten(ColumnText fields) {
    return new TextColumn(
        fields, new Typing(CellType.TEXT, text -> null, Cleaning.NONE, true, null), null);
  }

  @Override
  public CellType type() {
    return typing.type;
  }

  /** The cell that made this column text, if one did. */
  public @Nullable String whyText() {
    return typing.whyText;
  }

  @Override
  public @Nullable Ambiguity ambiguity() {
    return ambiguity;
  }

  @Override
  public Column settledBy(Set<Spelling> spellings) {
    if (ambiguity == null) {
      return this;
    }
    Spelling chosen =
        spellings.contains(ambiguity.second()) ? ambiguity.second() : ambiguity.first();
    return new TextColumn(
        fields, new Typing(typing.type, chosen, typing.cleaning, typing.exactText, null), null);
  }

  @Override
  public @Nullable Object value(int row) {
    if (ambiguity != null) {
      String cell = typing.cleaning.apply(fields.get(row));
      if (!Objects.equals(ambiguity.first().read(cell), ambiguity.second().read(cell))) {
        throw new IllegalArgumentException(ambiguity.message());
      }
    }
    Object value = type() == CellType.TEXT ? text(row) : read(row);
    return value instanceof Number number ? numberClass().convert(number) : value;
  }

  @Override
  public IntFunction<@Nullable Object> against(Column other) {
    // A column that one odd cell made text is still read by value against a typed one, so that
    // only that cell is reported.
    IntFunction<@Nullable Object> byValue = row -> CellValues.comparable(read(row));
    if (other instanceof TextColumn file) {
      return meetsAsText(file) ? this::text : byValue;
    }
    ObjectColumn objects = (ObjectColumn) other;
    IntFunction<@Nullable Object> usual =
        isSurelyText() || objects.meetsFilesAsText() ? this::text : byValue;
    Map<String, Object> known = objects.bySpelling(this);
    return known.isEmpty()
        ? usual
        : row -> {
          Object value = known.get(fields.get(row));
          return value == null ? usual.apply(row) : value;
        };
  }

  /** Finds equal text in two columns that read it the same way. */
  public SequenceDiff.Same spelledAlike(TextColumn other) {
    boolean readAlike =
        meetsAsText(other)
            || (typing.spelling.equals(other.typing.spelling)
                && typing.cleaning == other.typing.cleaning);
    return (row, otherRow) -> readAlike && fields.sameText(row, other.fields, otherRow);
  }

  private boolean meetsAsText(TextColumn other) {
    return isSurelyText()
        || other.isSurelyText()
        || (type() == CellType.TEXT && other.type() == CellType.TEXT);
  }

  /** What the text would be in this column. A file cannot tell empty text from no value. */
  @Nullable String asStored(String text) {
    if (text.isEmpty()) {
      return null;
    }
    return typing.exactText ? text : CellValues.tidy(text);
  }

  /** Whether two of this column's texts spell one value, such as 59.5 and 59.50. */
  public boolean spellSameValue(String one, String other) {
    Object value = read(one);
    return value != null
        && CellValues.areEqual(CellValues.comparable(value), CellValues.comparable(read(other)));
  }

  /** Whether this is an export of PostgreSQL, which can tell no bytes from no value. */
  boolean holdsEmptyBytes() {
    Boolean known = holdsEmptyBytes;
    if (known == null) {
      known =
          IntStream.range(0, fields.size())
              .mapToObj(fields::get)
              .anyMatch(PostgresText.EMPTY_BYTES::equals);
      holdsEmptyBytes = known;
    }
    return known;
  }

  boolean isSurelyText() {
    return type() == CellType.TEXT && typing.whyText == null;
  }

  @Override
  public @Nullable String text(int row) {
    String text = fields.get(row);
    return text.isEmpty() ? null : text;
  }

  private @Nullable Object read(int row) {
    String text = fields.get(row);
    if (text.isEmpty() || (text.equals(MissingMarks.DOT) && type() != CellType.MIXED)) {
      return null;
    }
    Object value = read(text);
    return value == null ? text : value;
  }

  private @Nullable Object read(String text) {
    return typing.spelling.read(typing.cleaning.apply(text));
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
