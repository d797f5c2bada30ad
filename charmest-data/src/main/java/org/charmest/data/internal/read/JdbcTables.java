package org.charmest.data.internal.read;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.TableData;

/** Makes a table from a result set. */
public final class JdbcTables {

  private JdbcTables() {}

  /** Copies the remaining rows. */
  public static TableData of(ResultSet results) throws SQLException {
    ResultSetMetaData shape = results.getMetaData();
    List<String> labels = new ArrayList<>();
    List<JdbcColumn> columns = new ArrayList<>();
    for (int index = 1; index <= shape.getColumnCount(); index++) {
      labels.add(shape.getColumnLabel(index));
      columns.add(new JdbcColumn(results, index));
    }
    String name = columns.isEmpty() ? "" : Objects.toString(shape.getTableName(1), "");
    int rowCount = 0;
    for (; results.next(); rowCount++) {
      for (JdbcColumn column : columns) {
        column.readCell();
      }
    }
    List<Column> read = columns.stream().map(JdbcColumn::build).toList();
    return TableData.of(new ColumnNames(labels, true), read, rowCount).withName(name);
  }
}
