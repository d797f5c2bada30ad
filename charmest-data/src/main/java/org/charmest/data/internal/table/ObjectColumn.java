package org.charmest.data.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.charmest.data.internal.value.CellValues;
import org.jspecify.annotations.Nullable;

/**
 * A column of Java objects, whose types are known for certain.
 *
 * @param spellings how the database writes those values that a file would not be read as
 */
public record ObjectColumn(
    CellType type, List<@Nullable Object> values, Map<String, Object> spellings) implements Column {

  /** Takes the type from the values, or from the declaration if there are none. */
  public static ObjectColumn of(
      List<@Nullable Object> values, CellType declared, Map<String, Object> spellings) {
    CellType type =
        values.stream()
            .filter(Objects::nonNull)
            .map(CellType::of)
            .reduce(CellType::and)
            .orElse(declared);
    return new ObjectColumn(type, values, spellings);
  }

  @Override
  public @Nullable Object value(int row) {
    return values.get(row);
  }

  @Override
  public @Nullable String text(int row) {
    return values.get(row) instanceof String text ? text : null;
  }

  @Override
  public IntFunction<@Nullable Object> against(Column other) {
    if (!(other instanceof TextColumn file)) {
      return row -> CellValues.comparable(values.get(row));
    }
    return row -> against(file, values.get(row));
  }

  private static @Nullable Object against(TextColumn file, @Nullable Object value) {
    Object comparable = CellValues.comparable(value);
    if (comparable instanceof String text) {
      return file.asStored(text);
    }
    if (value instanceof byte[] bytes && bytes.length == 0 && file.holdsEmptyBytes()) {
      return PostgresText.EMPTY_BYTES;
    }
    return isForeign(value) ? file.asStored(CellValues.spell(value)) : comparable;
  }

  /** What each text stands for that spells one of these values, beyond what a file reads. */
  Map<String, Object> bySpelling(TextColumn file) {
    Map<String, Object> known = new HashMap<>();
    BiConsumer<String, Object> add =
        (text, value) -> {
          Object compared = against(file, value);
          if (compared != null && !text.isEmpty()) {
            known.put(Objects.requireNonNull(file.asStored(text)), compared);
          }
        };
    spellings.forEach(add);
    if (type == CellType.BOOLEAN && !file.isSurelyText()) {
      add.accept("t", true);
      add.accept("f", false);
    }
    if (type == CellType.MIXED) {
      for (Object value : values) {
        if (value instanceof String || (value != null && isForeign(value))) {
          add.accept(CellValues.spell(value), value);
          add.accept(PostgresText.of(value), value);
        }
      }
    }
    return known;
  }

  /** Whether a file's cells are to be taken as they are spelled when they meet these. */
  boolean meetsFilesAsText() {
    return type == CellType.TEXT
        || (type == CellType.MIXED
            && values.stream()
                .filter(Objects::nonNull)
                .map(CellType::of)
                .allMatch(own -> own == CellType.MIXED || own == CellType.TEXT));
  }

  /** A value such as a duration, which a file can hold only as its text. */
  private static boolean isForeign(@Nullable Object value) {
    return value != null && CellType.of(value) == CellType.MIXED;
  }
}
