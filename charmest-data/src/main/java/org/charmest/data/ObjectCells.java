package org.charmest.data;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.charmest.data.internal.value.CellValues;
import org.jspecify.annotations.Nullable;

/** A column of Java objects, whose types are known for certain. */
record ObjectCells(ColumnType type, List<@Nullable Object> values) implements Cells {

  /** Takes the type from the values, or from the declaration if there are none. */
  static ObjectCells of(List<@Nullable Object> values, ColumnType declared) {
    ColumnType type =
        values.stream()
            .filter(Objects::nonNull)
            .map(ColumnType::of)
            .reduce(ColumnType::and)
            .orElse(declared);
    return new ObjectCells(type, values);
  }

  @Override
  public @Nullable Object value(int row) {
    return values.get(row);
  }

  @Override
  public IntFunction<@Nullable Object> against(Cells other) {
    if (!(other instanceof SpelledCells file)) {
      return row -> CellValues.comparable(values.get(row));
    }
    boolean spelled = hasOnlyForeignValues();
    return row -> {
      Object value = CellValues.comparable(values.get(row));
      if (value instanceof String text) {
        return file.asStored(text);
      }
      return spelled && value != null ? file.asStored(CellValues.spell(value)) : value;
    };
  }

  /** Whether a file's cells are to be taken as they are spelled when they meet these. */
  boolean meetsFilesAsText() {
    return type == ColumnType.TEXT || hasOnlyForeignValues();
  }

  /** Values such as durations, which a file can hold only as their text. */
  private boolean hasOnlyForeignValues() {
    return type == ColumnType.MIXED
        && values.stream()
            .filter(Objects::nonNull)
            .map(ColumnType::of)
            .allMatch(own -> own == ColumnType.MIXED || own == ColumnType.TEXT);
  }
}
