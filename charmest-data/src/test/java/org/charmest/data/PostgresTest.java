package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.PGConnection;

/** Needs the server that {@code .ci/postgres} starts. Without it the tests skip, except in CI. */
class PostgresTest {

  private static Connection textTransfer;
  private static Connection binaryTransfer;

  @BeforeAll
  static void connect() throws SQLException {
    String url = System.getenv("CHARMEST_POSTGRES_URL");
    assumeTrue(url != null || System.getenv("CI") != null, "PostgreSQL is not running");
    assertNotNull(url, "run the tests through .ci/postgres");
    textTransfer = DriverManager.getConnection(url);
    // The driver changes to binary values once a statement has run five times.
    binaryTransfer = DriverManager.getConnection(url + "&prepareThreshold=-1");
  }

  @AfterAll
  static void disconnect() throws SQLException {
    if (textTransfer != null) {
      textTransfer.close();
      binaryTransfer.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          smallint      ! -32768                       ! 1
          bigint        ! 9223372036854775807          ! 9223372036854775806
          numeric       ! 12345678901234567890.123     ! 12345678901234567890.124
          numeric       ! NaN                          ! 1.125
          numeric       ! Infinity                     ! -Infinity
          real          ! 0.1                          ! 1e+20
          float8        ! 1e-300                       ! -Infinity
          money         ! 1234.56                      ! -0.05
          money         ! 92233720368547758.07         ! 92233720368547758.06
          boolean       ! true                         ! false
          bit(1)        ! 1                            ! 0
          bit(4)        ! 0101                         ! 1010
          varbit        ! 101                          ! 0101
          bytea         ! \\xcafe                      ! \\x
          char(5)       ! ab                           ! abc
          char(5)       ! 1.10                         ! 1.1
          varchar       ! 007                          ! 7
          text          ! a, "b"                       ! t
          text          ! 01/02/2024                   ! NULL
          "char"        ! a                            ! b
          name          ! x                            ! y
          oid           ! 4294967295                   ! 1
          uuid          ! a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11 ! a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a12
          date          ! 1500-03-01                   ! 2024-02-29
          date          ! infinity                     ! -infinity
          date          ! 0044-03-15 BC                ! 0044-03-15
          date          ! 12345-01-01                  ! 2345-01-01
          time          ! 10:15:30.123456              ! 10:15:30.123457
          time          ! 24:00:00                     ! 00:00:00
          timetz        ! 10:15:00+02                  ! 10:15:00+05:30
          timestamp     ! 2024-03-10 02:30:00.000001   ! 2024-03-10 00:00:00
          timestamp     ! infinity                     ! -infinity
          timestamptz   ! 2024-01-01 10:00:00+01       ! 1800-01-01 00:00:00+00
          timestamptz   ! infinity                     ! -infinity
          interval      ! 1 year 2 mons 3 days 04:05:06.5 ! -1 day
          interval      ! 01:30:00                     ! 100:00:00
          int[]         ! {1,NULL,3}                   ! {}
          int[]         ! {{1,2},{3,4}}                ! {1,2,3,4}
          text[]        ! {a,"b c","d,e","",NULL}      ! {a}
          numeric[]     ! {1.50,2}                     ! {1.51,2}
          float8[]      ! {1,2.5,1e+20}                ! {1}
          boolean[]     ! {t,f}                        ! {f,t}
          date[]        ! {2024-01-15}                 ! {2024-01-16}
          timestamp[]   ! {"2024-01-15 10:15:00"}      ! {"2024-01-15 10:16:00"}
          bytea[]       ! {"\\\\xcafe"}                ! {"\\\\xcaff"}
          uuid[]        ! {a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11} ! {}
          json          ! {"a":  1}                    ! [1]
          jsonb         ! {"b":1,"a":[true]}           ! 5
          xml           ! <a>1</a>                     ! <a>2</a>
          inet          ! 192.168.100.200              ! ::1
          cidr          ! 10.0.0.0/8                   ! 10.0.0.0/16
          macaddr       ! 08:00:2b:01:02:03            ! 08:00:2b:01:02:04
          point         ! (1,2.5)                      ! (2.5,1)
          box           ! (2,2),(0,0)                  ! (3,3),(0,0)
          circle        ! <(1,2),3>                    ! <(1,2),4>
          int4range     ! [1,5)                        ! empty
          tsvector      ! a fat cat                    ! a cat
          """)
  void aQueryEqualsItsOwnExportAndNoOther(String type, String value, String other)
      throws SQLException, IOException {
    String query = select(type, value, other);
    for (Connection database : List.of(textTransfer, binaryTransfer)) {
      Table table = tableOf(database, query);
      passes(table, equalToTable(export(query)));
      passes(Table.parse(export(query)), equalToTable(table).ignoringOrder());
      passes(table, equalToTable(tableOf(textTransfer, query)));
      differs(table, equalToTable(export(select(type, other, other))));
      differs(table, equalToTable(export(select(type, value, value))));
      differs(table, equalToTable(tableOf(database, select(type, other, value))));
    }
  }

  @Test
  void cellsHaveTheClassesThatMatchersExpect() throws SQLException {
    Table table =
        tableOf(
            textTransfer,
            "select '{\"b\":1,\"a\":2}'::jsonb doc, 1234.5::money cost, array[1, 2] sizes, true paid");
    passes(table, hasCell(1, "doc", equalToJson("{'a': 2, 'b': 1}")));
    passes(table, hasRow(hasCell("doc", hasJsonValue("/a", 2))));
    passes(
        table,
        allOf(
            hasCell(1, "cost", 1234.5),
            hasCell(1, "sizes", List.of(1, 2)),
            hasCell(1, "paid", true)));
    passes(table, equalToTable("cost;sizes;paid\n1234.50;[1, 2];true").ignoringExtraColumns());
  }

  @Test
  void theDriversOwnJsonObjectIsJson() throws SQLException {
    try (Statement statement = textTransfer.createStatement();
        ResultSet results = statement.executeQuery("select '[1]'::jsonb")) {
      assertTrue(results.next());
      passes(results.getObject(1), equalToJson("[1.0]"));
    }
  }

  private static String select(String type, String first, String second) {
    return "select * from (values (1, '%2$s'::%1$s), (2, '%3$s'::%1$s), (3, null)) t(id, v)"
        .formatted(type, first, second);
  }

  private static Table tableOf(Connection database, String query) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(query)) {
      return Table.of(statement.executeQuery());
    }
  }

  /** What psql's {@code \copy} writes. */
  private static String export(String query) throws SQLException, IOException {
    StringWriter csv = new StringWriter();
    textTransfer
        .unwrap(PGConnection.class)
        .getCopyAPI()
        .copyOut("copy (" + query + ") to stdout csv header", csv);
    return csv.toString();
  }
}
