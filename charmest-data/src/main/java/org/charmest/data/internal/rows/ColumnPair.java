package org.charmest.data.internal.rows;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.diff.SequenceDiff;
import org.jspecify.annotations.Nullable;

/**
 * A column that both tables have. Each side gives its cells in their {@link CellValues#comparable}
 * form, for rows counted from 0.
 *
 * @param spelledAlike a quick test that is true only of equal cells, and spares reading them
 */
public record ColumnPair(
    String name,
    IntFunction<@Nullable Object> expected,
    IntFunction<@Nullable Object> actual,
    SequenceDiff.Same spelledAlike,
    @Nullable Tolerance tolerance) {

  boolean same(int expectedRow, int actualRow) {
    return spelledAlike.test(expectedRow, actualRow)
        || agree(expected.apply(expectedRow), actual.apply(actualRow));
  }

  boolean agree(@Nullable Object one, @Nullable Object other) {
    if (tolerance != null && one instanceof BigDecimal x && other instanceof BigDecimal y) {
      return tolerance.allows(x, y);
    }
    return CellValues.areEqual(one, other);
  }

  /** What must be equal in cells that agree: of a number with a tolerance, only that it is one. */
  @Nullable Object exactPart(@Nullable Object value) {
    return tolerance != null && value instanceof BigDecimal ? BigDecimal.ZERO : value;
  }
}
