package org.charmest.data.internal.table;

import java.util.Set;
import java.util.function.IntFunction;
import org.charmest.data.internal.spelling.Spelling;
import org.jspecify.annotations.Nullable;

/** The values of one column. Rows are counted from 0. */
public sealed interface Column permits ObjectColumn, TextColumn {

  /** What the cells hold. */
  CellType type();

  /** The value as users get it. Throws if the cell is ambiguous. */
  @Nullable Object value(int row);

  /** The values in the form in which they are compared with those of the other column. */
  IntFunction<@Nullable Object> against(Column other);

  /** The text of a cell, if it is text or was read from text. Otherwise null. */
  @Nullable String text(int row);

  /** The two ways to read this column, or null if there is only one. */
  default @Nullable Ambiguity ambiguity() {
    return null;
  }

  /** This column with its ambiguity settled by one of these spellings. */
  default Column settledBy(Set<Spelling> spellings) {
    return this;
  }
}
