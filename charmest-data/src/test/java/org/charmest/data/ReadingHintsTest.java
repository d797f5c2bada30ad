package org.charmest.data;

import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingHintsTest {
  @Test
  void oneOddCellIsOneDifference() {
    fails(
        table("x~59.50~soon"),
        equalToTable(table("x~59.5~2")),
        "row 2, column x was \"soon\", not 2");
    explains(
        table("x~59.50~soon"),
        equalToTable(table("x~59.5~soon")),
        """
        Expected: a table of 2 rows with columns ["x"]
             but: row 1, column x was "59.50", not "59.5"

          row  column  expected  actual
          1    x       "59.5"    "59.50"
          rows: 0 missing, 0 unexpected, 1 changed, 1 equal
          hint: the expected column x is text because line 3 holds "soon"; withType(…, ColumnType.MIXED) reads each cell on its own
          hint: the actual column x is text because line 3 holds "soon"; withType(…, ColumnType.MIXED) reads each cell on its own
        """);
  }

  @Test
  void saysWhenAColumnWasReadAsAnotherType() {
    explains(
        table("a,b,c~45306,1/15/24,$5"),
        equalToTable(table("a,b,c~2024-01-15,2024-01-15,5")),
        """
        Expected: a table of 1 row with columns ["a", "b", "c"]
             but: row 1, column a was 45306, not 2024-01-15 (and 2 more differences)

          row  column  expected    actual
          1    a       2024-01-15  45306
          1    b       2024-01-15  "1/15/24"
          1    c       5           "$5"
          rows: 0 missing, 0 unexpected, 1 changed, 0 equal
          hint: column a is DATE in the expected table and NUMBER in the actual one; withType(…, ColumnType.DATE) reads a spreadsheet's serial numbers
          hint: column b is DATE in the expected table and TEXT in the actual one; TableFormat's withDatePattern reads other spellings
          hint: column c is NUMBER in the expected table and TEXT in the actual one; withType(…, ColumnType.NUMBER) drops a currency sign
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Sales~name~x     | name~x         | the actual header may be on another line; TableFormat's withHeaderOnLine says which
          Report,2024~a,b  | a,b            | the actual header may be on another line; TableFormat's withHeaderOnLine says which
          name~x           | Staff~name~A | the expected header may be on another line; TableFormat's withHeaderOnLine says which
          d~01/02/2024~tbd | d~2024-02-01~- | column d is DATE in the expected table and TEXT in the actual one; TableFormat's withDayFirst() or withMonthFirst() settles its dates
          n~"1,234"~tbd    | n~1234~-       | column n is NUMBER in the expected table and TEXT in the actual one; TableFormat's withDecimalPoint() or withDecimalComma() settles its numbers
          a~x              | b~x            |
          """)
  void namesTheOptionThatWouldReadAFileAsMeant(String actual, String expected, String hint) {
    assertEquals(Stream.ofNullable(hint).toList(), hints(table(actual), table(expected)));
  }

  @Test
  void saysWhyAnEmptyListHasNoColumns() {
    assertEquals(
        List.of(
            "the actual table has no rows to take columns from; Table.of(type, rows) takes them from a record class"),
        hints(Table.of(List.of()), table("id")));
  }

  private static List<String> hints(Table actual, Table expected) {
    return Verdict.of(actual, equalToTable(expected)).facts().stream()
        .flatMap(fact -> fact instanceof Fact.Hint hint ? Stream.of(hint.text()) : Stream.empty())
        .toList();
  }
}
