package org.charmest.data;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a table from a result set, copying what would die with the connection. */
final class JdbcTables {

  private JdbcTables() {}

  static Table of(ResultSet results) throws SQLException {
    ResultSetMetaData shape = results.getMetaData();
    int[] sqlTypes = new int[shape.getColumnCount()];
    List<String> labels = new ArrayList<>();
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (int i = 0; i < sqlTypes.length; i++) {
      sqlTypes[i] = shape.getColumnType(i + 1);
      labels.add(shape.getColumnLabel(i + 1));
      columns.add(new ArrayList<>());
    }
    ColumnNames names =
        new ColumnNames(
            labels, true, cause -> new IllegalArgumentException(cause + "; give one an alias"));
    String name = sqlTypes.length == 0 ? "" : Objects.toString(shape.getTableName(1), "");
    int rowCount = 0;
    for (; results.next(); rowCount++) {
      for (int i = 0; i < sqlTypes.length; i++) {
        columns.get(i).add(read(results, i + 1, sqlTypes[i]));
      }
    }
    List<Cells> cells = new ArrayList<>();
    for (int i = 0; i < sqlTypes.length; i++) {
      cells.add(ObjectCells.of(columns.get(i), typeOf(sqlTypes[i])));
    }
    return new Table(names, cells, rowCount, Map.of()).withName(name);
  }

  private static @Nullable Object read(ResultSet results, int column, int sqlType)
      throws SQLException {
    // The java.sql date classes would shift a value by the JVM's time zone.
    return switch (sqlType) {
      case Types.DATE -> results.getObject(column, LocalDate.class);
      case Types.TIME -> results.getObject(column, LocalTime.class);
      case Types.TIMESTAMP -> timestamp(results, column);
      case Types.TIMESTAMP_WITH_TIMEZONE -> results.getObject(column, OffsetDateTime.class);
      case Types.CLOB, Types.NCLOB, Types.SQLXML -> results.getString(column);
      case Types.BLOB -> results.getBytes(column);
      case Types.ARRAY -> itemsOf(results.getArray(column));
      default -> results.getObject(column);
    };
  }

  private static @Nullable Object timestamp(ResultSet results, int column) throws SQLException {
    try {
      return results.getObject(column, LocalDateTime.class);
    } catch (SQLException hasZone) {
      // Some drivers report a timestamp with a zone as a plain one.
      return results.getObject(column, OffsetDateTime.class);
    }
  }

  private static @Nullable Object itemsOf(@Nullable Array array) throws SQLException {
    return array == null ? null : array.getArray();
  }

  private static ColumnType typeOf(int sqlType) {
    return switch (sqlType) {
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> ColumnType.NUMBER;
      case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.NUMERIC, Types.DECIMAL -> ColumnType.NUMBER;
      case Types.BIT, Types.BOOLEAN -> ColumnType.BOOLEAN;
      case Types.DATE -> ColumnType.DATE;
      case Types.TIME -> ColumnType.TIME;
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> ColumnType.DATE_TIME;
      default -> ColumnType.TEXT;
    };
  }
}
