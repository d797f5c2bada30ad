package org.charmest.data;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table to assert on: a name, named and typed columns, rows and metadata. Compare
 * tables with {@link DataMatchers#equalToTable(Table)}, not with {@code equals}.
 *
 * <p>Column names are looked up without regard to letter case and stray spaces. An empty cell is
 * null. The numbers of a column that was read from text are all {@code Integer}, {@code Long},
 * {@code Double} or {@code BigDecimal}: the first that keeps every digit of each.
 */
public final class Table {

  private final String name;
  private final ColumnNames names;
  private final List<Cells> columns;
  private final int rowCount;
  private final Map<String, Object> metadata;
  private final List<Map<String, Object>> columnMetadata;

  Table(ColumnNames names, List<Cells> columns, int rowCount, Map<String, Object> metadata) {
    this.name = "";
    this.names = names;
    this.columns = columns;
    this.rowCount = rowCount;
    this.metadata = Collections.unmodifiableMap(metadata);
    this.columnMetadata = Collections.nCopies(columns.size(), Map.of());
  }

  private Table(
      Table data,
      String name,
      Map<String, Object> metadata,
      List<Map<String, Object>> columnMetadata) {
    this.name = name;
    this.names = data.names;
    this.columns = data.columns;
    this.rowCount = data.rowCount;
    this.metadata = metadata;
    this.columnMetadata = columnMetadata;
  }

  /**
   * Reads a CSV or TSV file and detects its format. The table is named after the file.
   *
   * @throws IllegalArgumentException if the file is absent, malformed, ambiguous or too large; the
   *     message names the file, the line and the cause
   */
  public static Table read(Path file) {
    return read(file, TableFormat.detected());
  }

  /** Reads a file as {@link #read(Path)} does, detecting only what the format leaves open. */
  public static Table read(Path file, TableFormat format) {
    return TextTables.read(file, format);
  }

  /**
   * Reads text as {@link #read(Path)} reads a file. Bars may separate the fields, as in Markdown.
   *
   * <pre>{@code
   * Table prices = Table.parse("""
   *     item   | price
   *     kettle | 59.50
   *     """);
   * }</pre>
   */
  public static Table parse(String text) {
    return parse(text, TableFormat.detected());
  }

  /** Reads text as {@link #parse(String)} does, detecting only what the format leaves open. */
  public static Table parse(String text, TableFormat format) {
    return TextTables.parse(text, format);
  }

  /**
   * Copies the remaining rows of a result set, which stays open. The table is named after the one
   * that the first column comes from.
   */
  public static Table of(ResultSet results) throws SQLException {
    return JdbcTables.of(results);
  }

  /**
   * Makes a row of each record or map. Columns come in the order in which their names first appear,
   * and a row that lacks one has an empty cell there. Maps that keep no order, such as {@code
   * Map.of} and {@code HashMap}, give sorted columns whose order never counts.
   */
  public static Table of(Iterable<?> rows) {
    return ObjectTables.of(rows, null);
  }

  /** Makes a row of each record. The table has the type's columns even if there are no rows. */
  public static <R extends Record> Table of(Class<R> type, Iterable<? extends R> rows) {
    return ObjectTables.of(rows, Objects.requireNonNull(type, "type"));
  }

  /** The name, which is empty if the table has none. */
  public String name() {
    return name;
  }

  /** The column names, in order. */
  public List<String> columnNames() {
    return names.list();
  }

  /** The type of a column, which must exist. */
  public ColumnType columnType(String column) {
    return cells(column).type();
  }

  /** The values of a column, which must exist. */
  public List<@Nullable Object> column(String column) {
    return new View<>(rowCount, cells(column)::value);
  }

  /** The number of rows, not counting the header. */
  public int rowCount() {
    return rowCount;
  }

  /** The rows, each a map from column name to value in the order of the columns. */
  public List<Map<String, @Nullable Object>> rows() {
    return new View<>(rowCount, this::row);
  }

  /** What is known about the table as a whole, such as the title above a file's header. */
  public Map<String, Object> metadata() {
    return metadata;
  }

  /** What is known about a column, which must exist, such as its unit. */
  public Map<String, Object> columnMetadata(String column) {
    return columnMetadata.get(indexOf(column));
  }

  /** This table under another name. */
  public Table withName(String name) {
    return new Table(this, Objects.requireNonNull(name, "name"), metadata, columnMetadata);
  }

  /** This table with one more entry in its metadata. */
  public Table withMetadata(String key, Object value) {
    return new Table(this, name, plus(metadata, key, value), columnMetadata);
  }

  /** This table with one more entry in the metadata of a column, which must exist. */
  public Table withColumnMetadata(String column, String key, Object value) {
    List<Map<String, Object>> changed = new ArrayList<>(columnMetadata);
    changed.set(indexOf(column), plus(columnMetadata(column), key, value));
    return new Table(this, name, metadata, changed);
  }

  /** The name, size and columns, without the cells. */
  @Override
  public String toString() {
    return "table "
        + (name.isEmpty() ? "" : Values.brief(name) + " ")
        + "of "
        + Counts.of(rowCount, "row")
        + " with columns "
        + Values.brief(names.list());
  }

  ColumnNames names() {
    return names;
  }

  Cells cells(String column) {
    return columns.get(indexOf(column));
  }

  private int indexOf(String column) {
    return names.require(column, "the table");
  }

  private Map<String, @Nullable Object> row(int row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      cells.put(names.list().get(i), columns.get(i).value(row));
    }
    return Collections.unmodifiableMap(cells);
  }

  private static Map<String, Object> plus(Map<String, Object> entries, String key, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(entries);
    copy.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, "value"));
    return Collections.unmodifiableMap(copy);
  }

  private static final class View<T extends @Nullable Object> extends AbstractList<T>
      implements RandomAccess {
    private final int size;
    private final IntFunction<T> items;

    View(int size, IntFunction<T> items) {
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
