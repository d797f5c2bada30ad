package org.charmest.data;

import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.charmest.data.DataMatchers.hasColumnNames;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableSourcesTest {

  private record Shift(DayOfWeek day, float hours, Duration pause, Instant start) {}

  @Test
  void aResultSetOutlivesItsConnectionAndEqualsText() throws SQLException {
    Table table =
        query(
            """
            create table stock(id bigint, zip varchar(9), price decimal(9, 2), ratio real, sold boolean,
              born date, opens time, seen timestamp, sent timestamp with time zone, note clob, raw blob);
            insert into stock values
              (9223372036854775807, '9021', 59.5, 0.1, true, '1500-03-01', '09:30:00',
               '2024-03-10 02:30:00', '2024-01-01 10:00:00+01', 'a note', x'cafe'),
              (2, '1.10', null, null, null, null, null, null, null, '', null)
            """,
            "select * from stock");

    assertEquals("STOCK", table.name());
    passes(
        table,
        equalToTable(
            """
            id,zip,price,ratio,sold,born,opens,seen,sent,note,raw
            9223372036854775807,9021,59.5,0.1,TRUE,1500-03-01,9:30,2024-03-10 02:30,2024-01-01T09:00Z,a note,cafe
            2,1.10,,,,,,,,,
            """));
  }

  @Test
  void anEmptyResultSetKeepsItsColumnTypes() throws SQLException {
    Table table =
        query(
            "create table t(a int, b char(1), c boolean, d date, e time, f timestamp, g double)",
            "select * from t");

    assertEquals(
        "[NUMBER, TEXT, BOOLEAN, DATE, TIME, DATE_TIME, NUMBER]",
        table.columnNames().stream().map(table::columnType).toList().toString());
  }

  @Test
  void aDatabasesTextIsNotANumber() throws SQLException {
    fails(
        query("", "select '1.10' v"),
        equalToTable("v\n1.1"),
        "row 1, column v was \"1.10\", not \"1.1\"");
    fails(
        query("", "select 150 v"),
        equalToTable("v\n0150"),
        "row 1, column v was 150, not \"0150\"");
    fails(
        query("", "select '' v"),
        equalToTable(query("", "select null v")),
        "row 1, column V was \"\", not (empty)");
    passes(
        query("", "select array[1, 2] v"),
        equalToTable(query("", "select array[1, 2] v")).ignoringOrder());
    passes(query("", "select 1 a, 2 a"), equalToTable("a,a\n1,2"));
  }

  @Test
  void recordsGiveTheirComponentsInOrder() {
    Table table =
        Table.of(List.of(new Shift(DayOfWeek.MONDAY, 7.1f, Duration.ofMinutes(30), Instant.EPOCH)));

    passes(table, equalToTable("day,hours,pause,start\nMONDAY,7.10,PT30M,1970-01-01T01:00+01:00"));
    assertEquals(DayOfWeek.MONDAY, table.column("DAY").get(0));
    assertEquals(table.columnNames(), Table.of(Shift.class, List.of()).columnNames());
  }

  @Test
  void mapsMayLackKeysAndAreCopied() {
    List<Map<String, Object>> rows =
        new ArrayList<>(List.of(Map.of("a", 1), Map.of("b", "x"), Map.of("a", "y")));
    Table table = Table.of(rows);
    rows.clear();

    assertEquals(Arrays.asList(1, null, "y"), table.column("a"));
    assertEquals(Arrays.asList(null, "x", null), table.column("b"));
    assertEquals(ColumnType.MIXED, table.columnType("a"));
    passes(table, equalToTable("a,b\n1.0,\n,x\ny,"));
    assertThrows(UnsupportedOperationException.class, () -> table.rows().get(0).put("a", 2));
    assertThrows(IndexOutOfBoundsException.class, () -> Table.parse("a\n1").column("a").get(1));
  }

  @Test
  void theColumnOrderOfAMapCountsOnlyIfItKeepsOne() {
    Map<String, Integer> row = new LinkedHashMap<>();
    row.put("b", 2);
    row.put("a", 1);
    for (Map<String, Integer> unordered : List.of(Map.copyOf(row), new HashMap<>(row))) {
      Table table = Table.of(List.of(unordered));
      assertEquals(List.of("a", "b"), table.columnNames());
      passes(table, equalToTable("b,a\n2,1"));
      passes(Table.parse("b,a\n2,1"), equalToTable(table));
      passes(table, hasColumnNames("b", "a"));
      fails(table, hasColumnNames("b", "b"), "column names were [\"a\", \"b\"]");
    }
    fails(
        Table.of(List.of(Collections.unmodifiableMap(row))),
        equalToTable("a,b\n1,2"),
        "the columns were in the order [\"b\", \"a\"]");
  }

  @Test
  void theOldDateClassesEqualTheNewOnes() {
    Map<String, Object> row =
        Map.of(
            "day", java.sql.Date.valueOf("2024-01-15"),
            "time", Time.valueOf("09:30:00"),
            "local", Timestamp.valueOf("2024-01-15 09:30:00.000000001"),
            "instant", new Date(0));
    passes(
        Table.of(List.of(row)),
        equalToTable(
            "day,time,local,instant\n2024-01-15,9:30,2024-01-15 9:30:00.000000001,1970-01-01T00:00Z"));
    fails(
        Table.of(List.of(Map.of("time", new Time(Time.valueOf("09:30:00").getTime() + 5)))),
        equalToTable("time\n9:30"),
        "row 1, column time was 09:30:00.005, not 09:30");
  }

  @Test
  void refusesWhatIsNoRow() {
    refuses(
        () -> Table.of(List.of(Map.of(), "x")), "row 2 is not a record, a bean or a map: \"x\"");
    refuses(
        () -> Table.of(List.of(Map.of(1, "x", "1", "y"))),
        "row 1 has two keys that print as \"1\"");
    refuses(
        () -> Table.parse("a,b").column("weight"),
        "the table has no column \"weight\"; the columns are [\"a\", \"b\"]");
  }

  private static Table query(String setUp, String select) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
        Statement statement = database.createStatement()) {
      statement.execute(setUp);
      return Table.of(statement.executeQuery(select));
    }
  }
}
