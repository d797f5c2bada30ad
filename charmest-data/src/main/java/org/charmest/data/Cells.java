package org.charmest.data;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The values of one column. Rows are counted from 0. */
sealed interface Cells permits ObjectCells, SpelledCells {

  ColumnType type();

  /** The value as users get it. */
  @Nullable Object value(int row);

  /** The values in the form in which they are compared with those of the other column. */
  IntFunction<@Nullable Object> against(Cells other);
}
