package org.charmest.data;

import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class TablePartsTest {

  private static final Table STOCK = Table.parse("id,Item,price\n1,kettle,59.50\n2,mug,5\n3,,-1");

  @Test
  void rowCount() {
    passes(STOCK, hasRowCount(3));
    fails(STOCK, hasRowCount(2), "row count was <3>");
    fails(null, hasRowCount(greaterThan(0)), "was null");
    fails(3, hasRowCount(3), "was a java.lang.Integer (<3>)");
    refuses(() -> hasRowCount(-1), "a row count cannot be negative: -1");
  }

  @Test
  void columnNames() {
    passes(STOCK, hasColumnNames("ID", "item", "price"));
    passes(STOCK, hasColumnNames(hasItem("Item")));
    explains(
        STOCK,
        hasColumnNames("id", "price", "item"),
        """
        Expected: a table with column names ["id", "price", "item"]
             but: column names were ["id", "Item", "price"]
        """);
  }

  @Test
  void column() {
    passes(STOCK, hasColumn("id", contains(1L, 2L, 3L)));
    passes(STOCK, hasColumn("price", hasItem(5)));
    passes(STOCK, hasColumn("item", contains("kettle", "mug", null)));
    fails(
        STOCK, hasColumn("prize", anything()), "had no column \"prize\"; the nearest is \"price\"");
    explains(
        STOCK,
        hasColumn("price", everyItem(greaterThan(0.0))),
        """
        Expected: a table with column price: every item is a value greater than <0.0>
             but: in column price: an item <-1.0> was less than <0.0>

          1 of 3 items failed
          at [2]: <-1.0> was less than <0.0>
          a column is a list, so its item [0] is row 1
        """);
  }

  @Test
  void cell() {
    passes(STOCK, hasCell(1, "price", 59.5));
    passes(STOCK, hasCell(1, "price", new BigDecimal("59.500")));
    passes(STOCK, hasCell(2, "price", greaterThan(4)));
    passes(STOCK, hasCell(1, "id", closeTo(1.1, 0.2)));
    passes(STOCK, hasCell(3, "item", null));
    fails(STOCK, hasCell(1, "price", 59), "row 1, column price was <59.5>");
    fails(STOCK, hasCell(2, "price", not(5L)), "row 2, column price was <5L>");
    fails(STOCK, hasCell(4, "item", null), "had only 3 rows");
    fails(STOCK, hasCell(1, "items", null), "had no column \"items\"; the nearest is \"Item\"");
    refuses(() -> hasCell(0, "id", 1), "rows are numbered from 1: 0");
  }

  @Test
  void aCellEqualsAValueAsInWholeTables() {
    Table shifts = Table.parse("day,start\nMONDAY,1970-01-01T01:00+01:00");
    passes(shifts, hasCell(1, "day", DayOfWeek.MONDAY));
    passes(shifts, hasRow(hasCell("start", Instant.EPOCH)));
    fails(shifts, hasCell(1, "day", DayOfWeek.FRIDAY), "row 1, column day was \"MONDAY\"");
  }

  @Test
  void someRow() {
    passes(STOCK, hasRow(allOf(hasCell("item", "mug"), hasCell("price", 5))));
    passes(STOCK, hasRow(hasEntry("Item", "mug")));
    fails(Table.parse("id"), hasRow(anything()), "had no rows");
    fails(STOCK, hasRow(hasCell("colour", null)), "none of 3 rows matched");
    fails(null, hasRow(anything()), "was null");
    explains(
        Table.parse("id\n1\n2\n3\n4\n5"),
        hasRow(hasCell("id", 9)),
        """
        Expected: a table in which some row is a row with id <9>
             but: none of 5 rows matched

          at row 1
            row: {"id"=1}
            but: id was <1>
          at row 2
            row: {"id"=2}
            but: id was <2>
          at row 3
            row: {"id"=3}
            but: id was <3>
          … 2 more rows
        """);
  }

  @Test
  void allRows() {
    passes(STOCK, everyRow(hasCell("id", greaterThan(0))));
    passes(Table.parse("id"), everyRow(hasCell("id", 1)));
    explains(
        STOCK,
        everyRow(hasCell("price", greaterThan(5.0))),
        """
        Expected: a table in which every row is a row with price a value greater than <5.0>
             but: 2 of 3 rows did not match, first row 2

          at row 2
            row: {"id"=2, "Item"="mug", "price"=5.0}
            but: price <5.0> was equal to <5.0>
          at row 3
            row: {"id"=3, "Item"=null, "price"=-1.0}
            but: price <-1.0> was less than <5.0>
        """);
  }
}
