package org.charmest.data;

import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.data.internal.read.JdbcTables;
import org.charmest.data.internal.read.ObjectTables;
import org.charmest.data.internal.read.TextTables;
import org.charmest.data.internal.table.TableData;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table to assert on: a name, named and typed columns, rows and metadata. Compare
 * tables with {@link DataMatchers#equalToTable(Table)}, not with {@code equals}.
 *
 * <p>You can write a column's name in any letter case, unless two names differ only in that. If a
 * name repeats, the second {@code id} is called {@code id (2)}.
 *
 * <p>An empty cell is null. The numbers of a column that was read from text are all {@code
 * Integer}, {@code Long}, {@code Double} or {@code BigDecimal}: the first that keeps every digit of
 * each. Getting the value of an ambiguous cell, such as {@code 01/02/2024}, throws {@link
 * IllegalArgumentException}.
 */
public final class Table {

  private final TableData data;

  private Table(TableData data) {
    this.data = data;
  }

  /**
   * Reads a CSV, TSV or {@code .xlsx} file, which may be gzipped, and detects its format. The table
   * is named after the file.
   *
   * @throws IllegalArgumentException if the file is absent, malformed or too large; the message
   *     names the file, the line and the cause
   */
  public static Table read(Path file) {
    return read(file, TableFormat.detected());
  }

  /** Reads a file as {@link #read(Path)} does, detecting only what the format leaves open. */
  public static Table read(Path file, TableFormat format) {
    return new Table(TextTables.read(file, format.settings()));
  }

  /** Reads the rest of a stream as {@link #read(Path)} reads a file. The stream stays open. */
  public static Table read(InputStream stream) {
    return read(stream, TableFormat.detected());
  }

  /** Reads the rest of a stream, detecting only what the format leaves open. */
  public static Table read(InputStream stream, TableFormat format) {
    return new Table(
        TextTables.read(
            Objects.requireNonNull(stream, "stream"), "table stream", format.settings()));
  }

  /** Reads the rest of a reader as {@link #parse(String)} reads text. The reader stays open. */
  public static Table read(Reader reader) {
    return read(reader, TableFormat.detected());
  }

  /** Reads the rest of a reader, detecting only what the format leaves open. */
  public static Table read(Reader reader, TableFormat format) {
    return new Table(
        TextTables.read(Objects.requireNonNull(reader, "reader"), "table text", format.settings()));
  }

  /**
   * Reads a file from the class path, such as one in {@code src/test/resources}. The name starts at
   * the root, as in {@code fixtures/prices.csv}.
   */
  public static Table readResource(String name) {
    return readResource(name, TableFormat.detected());
  }

  /** Reads a file from the class path, detecting only what the format leaves open. */
  public static Table readResource(String name, TableFormat format) {
    return new Table(TextTables.readResource(name, format.settings()));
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
    return new Table(TextTables.parse(text, format.settings()));
  }

  /**
   * Copies the remaining rows of a result set, which stays open. The table is named after the one
   * that the first column comes from.
   */
  public static Table of(ResultSet results) throws SQLException {
    return new Table(JdbcTables.of(results));
  }

  /**
   * Makes a row of each record, JavaBean or map. A row that lacks a column has an empty cell there.
   * If the rows are lists or arrays, the first one holds the column names.
   *
   * <p>Beans, and maps that keep no order such as {@code Map.of} and {@code HashMap}, give sorted
   * columns whose order never counts.
   */
  public static Table of(Iterable<?> rows) {
    return new Table(ObjectTables.of(rows, null));
  }

  /** Makes a row of each record or JavaBean. The table has its columns even if it has no rows. */
  public static <R> Table of(Class<R> type, Iterable<? extends R> rows) {
    return new Table(ObjectTables.of(rows, Objects.requireNonNull(type, "type")));
  }

  /** Makes a row of each list or array, which must have one value for each column. */
  public static Table of(List<String> columnNames, Iterable<?> rows) {
    return new Table(ObjectTables.ofLists(List.copyOf(columnNames), rows.iterator()));
  }

  /** The name, which is empty if the table has none. */
  public String name() {
    return data.name();
  }

  /** The column names, in order. */
  public List<String> columnNames() {
    return data.names().list();
  }

  /** The type of a column, which must exist. */
  public ColumnType columnType(String column) {
    return ColumnType.valueOf(data.column(column).type().name());
  }

  /** The values of a column, which must exist. */
  public List<@Nullable Object> column(String column) {
    return data.values(column);
  }

  /** The number of rows, not counting the header. */
  public int rowCount() {
    return data.rowCount();
  }

  /** The rows, each a map from column name to value in the order of the columns. */
  public List<Map<String, @Nullable Object>> rows() {
    return data.rows();
  }

  /** What is known about the table as a whole, such as the title above a file's header. */
  public Map<String, Object> metadata() {
    return data.metadata();
  }

  /** What is known about a column, which must exist, such as its unit. */
  public Map<String, Object> columnMetadata(String column) {
    return data.columnMetadata().get(data.indexOf(column));
  }

  /** This table under another name. */
  public Table withName(String name) {
    return new Table(data.withName(Objects.requireNonNull(name, "name")));
  }

  /** This table with one more entry in its metadata. */
  public Table withMetadata(String key, Object value) {
    return new Table(data.withMetadata(plus(metadata(), key, value), data.columnMetadata()));
  }

  /** This table with one more entry in the metadata of a column, which must exist. */
  public Table withColumnMetadata(String column, String key, Object value) {
    List<Map<String, Object>> changed = new ArrayList<>(data.columnMetadata());
    changed.set(data.indexOf(column), plus(columnMetadata(column), key, value));
    return new Table(data.withMetadata(metadata(), changed));
  }

  /** The name, size and columns, without the cells. */
  @Override
  public String toString() {
    return data.toString();
  }

  TableData data() {
    return data;
  }

  private static Map<String, Object> plus(Map<String, Object> entries, String key, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(entries);
    copy.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, "value"));
    return Collections.unmodifiableMap(copy);
  }
}
