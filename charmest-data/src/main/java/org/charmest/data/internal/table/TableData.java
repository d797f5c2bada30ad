package org.charmest.data.internal.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.charmest.data.internal.csv.ColumnText;
import org.charmest.data.internal.csv.WrittenText;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code Table} holds.
 *
 * @param written reads the table's text again with nothing dropped; null if it was not text
 */
public record TableData(
    String name,
    ColumnNames names,
    List<Column> columns,
    int rowCount,
    Map<String, Object> metadata,
    List<Map<String, Object>> columnMetadata,
    @Nullable Supplier<WrittenText> written) {

  /** A table with no name and no metadata. */
  public static TableData of(ColumnNames names, List<Column> columns, int rowCount) {
    return new TableData(
        "",
        names,
        columns,
        rowCount,
        Map.of(),
        Collections.nCopies(columns.size(), Map.of()),
        null);
  }

  /** This table under another name. */
  public TableData withName(String other) {
    return new TableData(other, names, columns, rowCount, metadata, columnMetadata, written);
  }

  /** This table with other metadata. */
  public TableData withMetadata(Map<String, Object> ofTable, List<Map<String, Object>> ofColumns) {
    return new TableData(
        name, names, columns, rowCount, Collections.unmodifiableMap(ofTable), ofColumns, written);
  }

  /** This table, which was read from text. */
  public TableData withText(Supplier<WrittenText> text) {
    return new TableData(name, names, columns, rowCount, metadata, columnMetadata, text);
  }

  /** The index of a column, which must exist. */
  public int indexOf(String column) {
    return names.require(column, "the table");
  }

  /** A column, which must exist. */
  public Column column(String column) {
    return columns.get(indexOf(column));
  }

  /** The values of a column, which must exist. */
  public List<@Nullable Object> values(String column) {
    return new LazyList<>(rowCount, column(column)::value);
  }

  /** The rows, each a map from column name to value. */
  public List<Map<String, @Nullable Object>> rows() {
    return new LazyList<>(rowCount, this::row);
  }

  private Map<String, @Nullable Object> row(int row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      cells.put(names.list().get(i), columns.get(i).value(row));
    }
    return Collections.unmodifiableMap(cells);
  }

  /** The ambiguities of these columns. */
  public static List<Ambiguity> ambiguities(List<Column> columns) {
    return columns.stream().map(Column::ambiguity).filter(Objects::nonNull).toList();
  }

  /** This table with each ambiguity settled by one of these spellings. */
  public TableData settledBy(Set<Spelling> spellings) {
    List<Column> settled = columns.stream().map(column -> column.settledBy(spellings)).toList();
    return new TableData(name, names, settled, rowCount, metadata, columnMetadata, written);
  }

  /** The table's own text, or else its values as Java writes them. */
  public WrittenText text() {
    if (written != null) {
      return written.get();
    }
    List<ColumnText> texts = new ArrayList<>();
    for (Column column : columns) {
      ColumnText.Builder text = new ColumnText.Builder();
      for (int row = 0; row < rowCount; row++) {
        Object value = column.value(row);
        text.add(value == null ? "" : CellValues.spell(value));
      }
      texts.add(text.build());
    }
    return new WrittenText(null, List.of(), names.list(), texts, rowCount, Map.of());
  }

  @Override
  public String toString() {
    return "table "
        + (name.isEmpty() ? "" : Values.brief(name) + " ")
        + "of "
        + Counts.of(rowCount, "row")
        + " with columns "
        + Values.brief(names.list());
  }

  private static final class LazyList<T extends @Nullable Object> extends AbstractList<T>
      implements RandomAccess {
    private final int size;
    private final IntFunction<T> items;

    LazyList(int size, IntFunction<T> items) {
      this.size = size;
      this.items = items;
    }

    @Override
    public T get(int index) {
      return items.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
