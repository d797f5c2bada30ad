package org.charmest.data;

import static org.charmest.data.Checks.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTypingTest {

  private static final TableFormat FORMAT = TableFormat.detected();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          59.50~12                     | NUMBER    | [59.5, 12.0]
          1,234~0,5                    | NUMBER    | [1.234, 0.5]
          1,234~1,234,567              | NUMBER    | [1234, 1234567]
          1.234~2,5                    | NUMBER    | [1234.0, 2.5]
          1 234~+5~.5                  | NUMBER    | [1234.0, 5.0, 0.5]
          1234,567                     | NUMBER    | [1234.567]
          1e3~0E-8                     | NUMBER    | [1000.0, 0.0]
          1.5~n/a~#DIV/0!~NaN~-inf     | NUMBER    | [1.5, n/a, #DIV/0!, NaN, -Infinity]
          1.5~.                        | NUMBER    | [1.5, null]
          .~x                          | TEXT      | [., x]
          9223372036854775807          | NUMBER    | [9223372036854775807]
          12345678901234567891         | NUMBER    | [12345678901234567891]
          0150~9021                    | TEXT      | [0150, 9021]
          1.10~1.2.3                   | TEXT      | [1.10, 1.2.3]
          1.5~2,5                      | TEXT      | [1.5, 2,5]
          +4930123456                  | TEXT      | [+4930123456]
          192.168.100.200              | TEXT      | [192.168.100.200]
          0e12                         | TEXT      | [0e12]
          (1)                          | TEXT      | [(1)]
          (-1.5)                       | TEXT      | [(-1.5)]
          11.5)                        | TEXT      | [11.5)]
          1e99999                      | TEXT      | [1e99999]
          12,34,567                    | TEXT      | [12,34,567]
          1,234 567                    | TEXT      | [1,234 567]
          5.                           | TEXT      | [5.]
          １２                         | NUMBER    | [12]
          $5~€5                        | TEXT      | [$5, €5]
          Fri, 5 Jan 2024              | DATE      | [2024-01-05]
          Sat, 5 Jan 2024              | TEXT      | [Sat, 5 Jan 2024]
          -                            | TEXT      | [-]
          TRUE~false                   | BOOLEAN   | [true, false]
          NO~yes                       | TEXT      | [NO, yes]
          2024/1/5~2024.01.06          | DATE      | [2024-01-05, 2024-01-06]
          31.01.2024~01.02.2024        | DATE      | [2024-01-31, 2024-02-01]
          01-31-2024~01-02-2024        | DATE      | [2024-01-31, 2024-01-02]
          05/05/2024                   | DATE      | [2024-05-05]
          3-SEP-2024~Sept 4 2024       | DATE      | [2024-09-03, 2024-09-04]
          29 February 2024             | DATE      | [2024-02-29]
          2023-02-29                   | TEXT      | [2023-02-29]
          13/01/2024~01/13/2024        | TEXT      | [13/01/2024, 01/13/2024]
          1.2.24                       | TEXT      | [1.2.24]
          2024.1.5                     | TEXT      | [2024.1.5]
          2024-01-05~2024-01-05 6:07   | DATE_TIME | [2024-01-05, 2024-01-05T06:07]
          1/31/2024, 12:05:09 AM       | DATE_TIME | [2024-01-31T00:05:09]
          2024-01-05T06:07:08.25+05:30 | DATE_TIME | [2024-01-05T06:07:08.250+05:30]
          2024-01-05 06:07 -0330       | DATE_TIME | [2024-01-05T06:07-03:30]
          2024-01-05T06:07Z            | DATE_TIME | [2024-01-05T06:07Z]
          2024-01-05T24:00             | TEXT      | [2024-01-05T24:00]
          2024-01-05T06:07+99          | TEXT      | [2024-01-05T06:07+99]
          6:05 pm~12:00PM~23:59:59     | TIME      | [18:05, 12:00, 23:59:59]
          13:05 PM                     | TEXT      | [13:05 PM]
          """)
  void readsAColumn(String cells, ColumnType type, String values) {
    Table table = Table.parse("x\n" + cells.replace('~', '\n'), FORMAT.withSeparator('\t'));

    assertEquals(type, table.columnType("x"));
    assertEquals(values, table.column("x").toString());
  }

  @Test
  void numbersComeInTheFirstClassThatKeepsEveryDigit() {
    Table table =
        Table.parse(
            "i,l,d,big,wide\n1,1,1,1,0.5\n2,2147483648,0.1,0.12345678901234567891,9007199254740993");

    assertEquals(List.of(1, 2), table.column("i"));
    assertEquals(List.of(1L, 2147483648L), table.column("l"));
    assertEquals(List.of(1.0, 0.1), table.column("d"));
    assertEquals(new BigDecimal("0.12345678901234567891"), table.column("big").get(1));
    assertEquals(new BigDecimal("9007199254740993"), table.column("wide").get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y~1.234,a                | 1.234
          x,y~"1,234",0.5            | 1234
          x,y~"1,234","0,5"          | 1.234
          x;y~1.234;0,5              | 1234
          `x\ty~1.234\t1.000,5`     | 1234
          x;y~1.234;0.5              | 1.234
          x;y~1,234;0,5              | 1.234
          x,y~01/02/2024,13/02/2024  | 2024-02-01
          x,y~01/02/2024,02/13/2024  | 2024-01-02
          """)
  void theRestOfTheFileSettlesAnAmbiguousCell(String text, String value) {
    assertEquals(value, Table.parse(text.replace('~', '\n')).column("x").get(0).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y~"1,234",a   | "1,234" in column x could be 1234 or 1.234
          x;y~1,234;a     | "1,234" in column x could be 1234 or 1.234
          x;y~1.234;a     | "1.234" in column x could be 1.234 or 1234
          x,y~1.234,"1,2" | "1.234" in column x could be 1.234 or 1234
          `x\ty~1.125\t3,4` | "1.125" in column x could be 1.125 or 1125
          x;y~1,234;1.2   | "1,234" in column x could be 1234 or 1.234
          """)
  void neverGuessesTheDecimalMark(String text, String doubt) {
    refuses(
        () -> Table.parse(text.replace('~', '\n')).column("x").get(0),
        "table text, line 2: "
            + doubt
            + ", and nothing in the file settles it; use TableFormat's withDecimalPoint() or"
            + " withDecimalComma()");
  }

  @Test
  void neverGuessesTheOrderOfDayAndMonth() {
    refuses(
        () -> Table.parse("day\n05/05/2024\n01/02/2024").column("day").get(1),
        "table text, line 3: \"01/02/2024\" in column day could be 2024-02-01 or 2024-01-02, and"
            + " nothing in the file settles it; use TableFormat's withDayFirst() or withMonthFirst()");
  }

  @Test
  void spellingsCanBeSetByHand() {
    assertEquals(1234, first("\"1,234\"", FORMAT.withDecimalPoint()));
    assertEquals(1.234, first("\"1,234\"", FORMAT.withDecimalComma()));
    assertEquals(LocalDate.of(2024, 2, 1), first("01/02/2024", FORMAT.withDayFirst()));
    assertEquals(LocalDate.of(2024, 1, 2), first("01/02/2024", FORMAT.withMonthFirst()));
    assertEquals("13/02/2024", first("13/02/2024", FORMAT.withMonthFirst()));
    TableFormat german = FORMAT.withDatePattern("d. MMMM yy", Locale.GERMAN);
    assertEquals(LocalDate.of(2024, 3, 1), first("1. März 24", german));
    assertEquals("30. Februar 24", first("30. Februar 24", german));
  }

  @Test
  void typesCanBeSetByHand() {
    assertEquals("1,234", first("\"1,234\"", FORMAT.withType("X", ColumnType.TEXT)));
    assertEquals(true, first("Yes", FORMAT.withType("x", ColumnType.BOOLEAN)));
    assertEquals(
        List.of(1.234, "1,234", "soon", false, LocalDate.of(2024, 1, 13), "01/02/2024"),
        Table.parse(
                "x\n1.234\n\"1,234\"\nsoon\nfalse\n13/01/2024\n01/02/2024",
                FORMAT.withType("x", ColumnType.MIXED))
            .column("x"));
    assertEquals(
        ColumnType.DATE, Table.parse("x", FORMAT.withType("x", ColumnType.DATE)).columnType("x"));
    refuses(
        () -> first("1\nsoon", FORMAT.withType("x", ColumnType.NUMBER)),
        "table text, line 3: \"soon\" in column x is not a NUMBER as the column spells them");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $1,259.50~-$2~$-3~($4.00)~5 € | NUMBER    | [1259.5, -2.0, -3.0, -4.0, 5.0]
          45306~2024-01-16              | DATE      | [2024-01-15, 2024-01-16]
          45306.75~45306,000011574      | DATE_TIME | [2024-01-15T18:00, 2024-01-15T00:00:01]
          """)
  void aDeclaredTypeReadsMoreSpellings(String cells, ColumnType type, String values) {
    Table table =
        Table.parse(
            "x\n" + cells.replace('~', '\n'), FORMAT.withSeparator('\t').withType("x", type));
    assertEquals(values, table.column("x").toString());
  }

  @ParameterizedTest
  @CsvSource({"2024,DATE", "20240115,DATE", "12%,NUMBER", "$,NUMBER", "1$2,NUMBER", "2,BOOLEAN"})
  void aDeclaredTypeStillRefusesWhatWouldBeAGuess(String cell, ColumnType type) {
    refuses(
        () -> first(cell, FORMAT.withType("x", type)),
        "table text, line 2: \""
            + cell
            + "\" in column x is not a "
            + type
            + " as the column spells them");
  }

  @Test
  void aDatePatternDropsNeitherTimeNorZone() {
    assertEquals(
        OffsetDateTime.parse("2024-01-15T10:00+01:00"),
        first("1/15/24 10:00 Europe/Paris", FORMAT.withDatePattern("M/d/yy H:mm VV", Locale.US)));
    assertEquals(
        LocalDate.of(2024, 1, 15),
        first("1/15/24", FORMAT.withDatePattern("M/d/yy[ H:mm]", Locale.US)));
    refuses(
        () -> FORMAT.withDatePattern("M/d/yy h:mm", Locale.US),
        "the pattern \"M/d/yy h:mm\" gives no whole time; it needs H, or h with a");
    refuses(
        () -> FORMAT.withDatePattern("dd.mm.yyyy", Locale.US),
        "the pattern \"dd.mm.yyyy\" gives no whole date; it needs y, M and d");
  }

  private static Object first(String cells, TableFormat format) {
    return Table.parse("x\n" + cells, format).column("x").get(0);
  }
}
