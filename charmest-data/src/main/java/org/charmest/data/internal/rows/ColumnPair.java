package org.charmest.data.internal.rows;

import java.util.function.IntFunction;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.diff.SequenceDiff;
import org.jspecify.annotations.Nullable;

/**
 * A column that both tables have. Each side gives its cells in their {@link CellValues#comparable}
 * form, for rows counted from 0.
 *
 * @param spelledAlike a quick test that is true only of equal cells, and spares reading them
 * @param placeholders null unless an expected cell is a {@link Placeholder}
 */
public record ColumnPair(
    String name,
    IntFunction<@Nullable Object> expected,
    IntFunction<@Nullable Object> actual,
    SequenceDiff.Same spelledAlike,
    Tolerance tolerance,
    @Nullable PlaceholderTest placeholders) {

  /** Asks a placeholder's matcher about a cell of this column. */
  @FunctionalInterface
  public interface PlaceholderTest {
    /** Whether the matcher accepts the cell in this actual row. */
    boolean accepts(Placeholder placeholder, int actualRow);
  }

  boolean same(int expectedRow, int actualRow) {
    return spelledAlike.test(expectedRow, actualRow)
        || agree(expected.apply(expectedRow), actual.apply(actualRow), actualRow);
  }

  boolean agree(@Nullable Object one, @Nullable Object other, int actualRow) {
    return (placeholders != null && one instanceof Placeholder placeholder)
        ? placeholders.accepts(placeholder, actualRow)
        : tolerance.allows(one, other);
  }

  /** Whether cells can agree without being equal. */
  boolean isLoose() {
    return placeholders != null || !tolerance.isNone();
  }

  /** What must be equal in cells that agree: of a number with a tolerance, only that it is one. */
  @Nullable Object exactPart(@Nullable Object value) {
    if (placeholders != null) {
      return null;
    }
    Tolerance.Kind kind = tolerance.kindOf(value);
    return kind == null ? value : kind;
  }
}
