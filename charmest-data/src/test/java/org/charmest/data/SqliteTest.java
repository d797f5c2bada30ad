package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteTest {

  @ParameterizedTest
  @ValueSource(strings = {"date", "datetime", "timestamp"})
  void aTimeIsNeverDropped(String type) throws SQLException {
    Table table = tableOf(type, "('2024-01-15 10:15:00')");
    assertEquals(List.of(LocalDateTime.of(2024, 1, 15, 10, 15)), table.column("v"));
    fails(
        table,
        equalToTable("v\n2024-01-15 23:59"),
        "row 1, column v was 2024-01-15T10:15, not 2024-01-15T23:59");
  }

  /** The spellings of SQLite's own date functions, and text that is no date. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-15",
        "2024-01-15 10:15",
        "2024-01-15T10:15:30",
        "2024-01-15 10:15:30.123",
        "2024-01-15T10:15:30.123456Z",
        "2024-01-15 10:15:30+02:00",
        "10:15:30",
        "01/02/2024",
        "0000-00-00",
        "soon"
      })
  void everySpellingEqualsItself(String text) throws SQLException {
    for (String type : List.of("date", "datetime", "timestamp", "time")) {
      passes(tableOf(type, "('" + text + "')"), equalToTable("v\n" + text));
      passes(
          tableOf(type, "('" + text + "'), ('2024-03-13')"),
          equalToTable("v\n" + text + "\n2024-03-13"));
      differs(tableOf(type, "('" + text + "')"), equalToTable("v\n2024-01-16"));
    }
  }

  @Test
  void aDateThatIsStoredAsANumberEqualsThatNumber() throws SQLException {
    passes(
        tableOf("datetime", "(1705313700), (2460324.92708)"),
        equalToTable("v\n1705313700\n2460324.92708"));
    differs(tableOf("datetime", "(1705313700)"), equalToTable("v\n1705313701"));
    differs(tableOf("date", "(1705313700000)"), equalToTable(tableOf("date", "(1705313700001)")));
  }

  @Test
  void aTimestampThatTheDriverWroteIsReadBack() throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = database.createStatement()) {
      statement.execute("create table t(a datetime, b date)");
      try (PreparedStatement insert = database.prepareStatement("insert into t values (?, ?)")) {
        insert.setTimestamp(1, Timestamp.valueOf("2024-01-15 10:15:30.5"));
        insert.setDate(2, java.sql.Date.valueOf("1971-02-03"));
        insert.execute();
      }
      passes(
          Table.of(statement.executeQuery("select * from t")),
          equalToTable("a,b\n2024-01-15 10:15:30.5,1971-02-03"));
    }
  }

  @Test
  void aColumnMayHoldValuesOfAnyType() throws SQLException {
    passes(
        tableOf("blob", "(1), (2.5), ('007'), (x'cafe'), (9223372036854775807)"),
        equalToTable("v\n1\n2.50\n007\ncafe\n9223372036854775807"));
    passes(tableOf("integer", "(1), (2.5), ('n/a')"), equalToTable("v\n1\n2.5\nn/a"));
  }

  private static Table tableOf(String type, String rows) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = database.createStatement()) {
      statement.execute("create table t(v " + type + ")");
      statement.execute("insert into t values " + rows);
      return Table.of(statement.executeQuery("select v from t"));
    }
  }
}
