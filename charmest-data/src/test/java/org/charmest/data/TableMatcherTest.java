package org.charmest.data;

import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class TableMatcherTest {

  private static final Table STOCK = table("id,item,price~1,kettle,59.5~2,mug,5~3,pan,30");

  @Test
  void listsOnlyTheDifferingRows() {
    explains(
        table("id,item,price~9,lid,1~1,kettle,59.50~2,mug,6"),
        equalToTable(STOCK),
        """
        Expected: a table of 3 rows with columns ["id", "item", "price"]
             but: row 1 was unexpected (and 2 more differences)

          row  column            expected      actual       LRE
          1    (unexpected row)                9, "lid", 1
          3    price             5             6            0.699
          3    (missing row)     3, "pan", 30
          rows: 1 missing, 1 unexpected, 1 changed, 1 equal
        """);
  }

  @Test
  void oneInsertedRowIsOneDifference() {
    fails(
        rows(5_001, i -> i == 70 ? "-1,x" : (i > 70 ? i - 1 : i) + ",a"),
        equalToTable(rows(5_000, i -> i + ",a")),
        "row 71 was unexpected");
    fails(
        table("x,y~1.01,2~3,4"),
        equalToTable(table("x,y~1,2~9,9~3,4")).within(0.1),
        "expected row 2 was missing");
  }

  @Test
  void countsWhatItDoesNotList() {
    explains(
        rows(3_000, i -> i + ",b"),
        equalToTable(rows(3_000, i -> i + ",a")),
        """
        Expected: a table of 3,000 rows with columns ["x", "y"]
             but: row 1, column y was "b", not "a" (and 2,999 more differences)

          row  column  expected  actual
          1    y       "a"       "b"
          2    y       "a"       "b"
          3    y       "a"       "b"
          4    y       "a"       "b"
          5    y       "a"       "b"
          6    y       "a"       "b"
          7    y       "a"       "b"
          8    y       "a"       "b"
          9    y       "a"       "b"
          10   y       "a"       "b"
          … 2,990 more differences
          rows: 0 missing, 0 unexpected, 3,000 changed, 0 equal
        """);
  }

  @Test
  void namesRowsByTheirKeys() {
    explains(
        table("id,item,price~3,pan,31~1,pot,1~1,kettle,59.5~4,lid,"),
        equalToTable(STOCK).keyedBy("ID"),
        """
        Expected: a table of 3 rows with columns ["id", "item", "price"], keyed by ["id"]
             but: the row with id 1 had a duplicate key (and 3 more differences)

          id  column            expected     actual             LRE
          1   (duplicate key)                1, "pot", 1
          2   (missing row)     2, "mug", 5
          3   price             30           31                 1.477
          4   (unexpected row)               4, "lid", (empty)
          rows: 1 missing, 2 unexpected, 1 changed, 1 equal
        """);
  }

  @Test
  void keysAreExactAndUnique() {
    passes(
        table("id,item,price~3.0,pan,30~2,mug,5~1,kettle,59.5"),
        equalToTable(STOCK).keyedBy("id", "item"));
    fails(
        table("id,x~1.1,5"),
        equalToTable(table("id,x~1,5")).keyedBy("id").within(1),
        "the row with id 1 was missing (and 1 more difference)");
    fails(
        table("id~1~1"),
        equalToTable(table("id~1~2")).keyedBy("id"),
        "the row with id 2 was missing (and 1 more difference)");
    fails(
        table("id~1~1"),
        equalToTable(table("id~1")).keyedBy("id"),
        "the row with id 1 had a duplicate key");
    fails(table("x~5"), equalToTable(table("id,x~1,5")).keyedBy("id"), "column \"id\" was missing");
    refuses(
        () -> equalToTable(table("id~1~2~1.0")).keyedBy("id"),
        "rows 1 and 3 of the expected table have the same key: id 1");
  }

  @Test
  void saysWhenOnlyTheOrderDiffers() {
    Table shuffled = table("id,item,price~2,mug,5~3,pan,30~1,kettle,59.5");
    passes(shuffled, equalToTable(STOCK).ignoringOrder());
    explains(
        shuffled,
        equalToTable(STOCK),
        """
        Expected: a table of 3 rows with columns ["id", "item", "price"]
             but: expected row 1 was missing (and 1 more difference)

          row  column            expected           actual
          1    (missing row)     1, "kettle", 59.5
          3    (unexpected row)                     1, "kettle", 59.5
          rows: 1 missing, 1 unexpected, 0 changed, 2 equal
          hint: same rows, different order; ignoringOrder() allows that
        """);
  }

  @Test
  void anyOrderCountsRepeatsAndFindsTheChangedCell() {
    fails(
        table("x~1~1~2"),
        equalToTable(table("x~1~2~2")).ignoringOrder(),
        "row 2 was unexpected (and 1 more difference)");
    fails(
        table("id,item,price~3,pan,30~2,mug,6~1,kettle,59.5"),
        equalToTable(STOCK).ignoringOrder(),
        "row 2, column price was 6, not 5");
  }

  @Test
  void anyOrderWithAToleranceUsesEachRowOnce() {
    passes(table("x~1.1~0.9"), equalToTable(table("x~1.0~1.2")).ignoringOrder().within(0.1));
    passes(table("x,y~1,1~0,0"), equalToTable(table("x,y~1,0~2,0")).ignoringOrder().within(1));
    fails(
        table("x~1.1~5"),
        equalToTable(table("x~1.0~1.2")).ignoringOrder().within(0.1),
        "expected row 2 was missing (and 1 more difference)");
  }

  @Test
  void pairsRowsThatChainTogetherInTwoColumns() {
    int size = 3_002;
    Table expected = rows(size, i -> i + "," + i);
    Table actual = rows(size, i -> (size - 1 - i) + "," + (i == 0 ? size - 1 : (size - 1 - i) ^ 1));
    TableMatcher matcher = equalToTable(expected).ignoringOrder().within("x", 1).within("y", 1);
    passes(actual, matcher);
    assertEquals(false, matcher.matches(rows(size, i -> i + "," + (size - 1 - i))));
  }

  @Test
  void aToleranceIsExactAtItsEdge() {
    passes(table("x~0.4"), equalToTable(table("x~0.3")).within(0.1));
    fails(
        table("x~0.400000000000000000000001"),
        equalToTable(table("x~0.3")).within(0.1),
        "row 1, column x was 0.400000000000000000000001, not 0.3");
    fails(
        table("x~1234567890123456789"),
        equalToTable(table("x~1234567890123456788")).within(0.5),
        "row 1, column x was 1234567890123456789, not 1234567890123456788");
    fails(
        one(new BigDecimal("1e999999999")),
        equalToTable(one(1)).within(1),
        "row 1, column x was 1E+999999999, not 1");
    fails(
        table("x~NaN"), equalToTable(table("x~1")).within(1e300), "row 1, column x was NaN, not 1");
    fails(
        table("x,y~,1"),
        equalToTable(table("x,y~0,1")).within(1),
        "row 1, column x was (empty), not 0");
    passes(one(Float.NaN), equalToTable(table("x~NaN")));
  }

  @Test
  void aColumnsOwnToleranceWins() {
    TableMatcher matcher = equalToTable(table("x,y~1,1")).within("Y", 0.1).within(2);
    passes(table("x,y~3,1.1"), matcher);
    fails(table("x,y~3,1.2"), matcher, "row 1, column y was 1.2, not 1");
  }

  @Test
  void comparesTheColumnsAndStillTheRows() {
    explains(
        table("price,id,items,note~59.5,1,a,b~5,2,a,b~31,3,a,b"),
        equalToTable(STOCK),
        """
        Expected: a table of 3 rows with columns ["id", "item", "price"]
             but: column "item" was missing (and 4 more differences)

          missing columns   : "item"
          unexpected columns: "items", "note"
          hint: "items" may be meant for "item"
          hint: the columns are in another order; ignoringColumnOrder() allows that
          row  column  expected  actual  LRE
          3    price   30        31      1.477
          rows: 0 missing, 0 unexpected, 1 changed, 2 equal
        """);
  }

  @Test
  void columnsCanBeLeftOut() {
    TableMatcher matcher = equalToTable(table("a,b~1,2"));
    passes(table("b,a~2,1"), matcher.ignoringColumnOrder());
    fails(table("b,a~2,1"), matcher, "the columns were in the order [\"b\", \"a\"]");
    passes(table("a,c,b~1,0,2"), matcher.ignoringExtraColumns());
    fails(table("a~1"), matcher.ignoringExtraColumns(), "column \"b\" was missing");
    passes(table("a,c~1,0"), matcher.ignoring("B").ignoring("c"));
    fails(table("a,b~2,0"), matcher.ignoring("b"), "row 1, column a was 2, not 1");
    refuses(
        () -> matcher.ignoring("created").matches(table("a,b~1,2")),
        "ignoring names no column \"created\"; the columns are [\"a\", \"b\"]");
  }

  @Test
  void comparesMetadataOnRequest() {
    Table expected =
        table("x~1").withName("a").withMetadata("year", 2024).withColumnMetadata("x", "unit", "kg");
    Table actual =
        Table.parse("x\n1", TableFormat.detected().withType("x", ColumnType.TEXT))
            .withMetadata("by", "me");
    passes(actual, equalToTable(expected));
    passes(expected.withMetadata("year", 2024L), equalToTable(expected).comparingMetadata());
    explains(
        actual,
        equalToTable(expected).comparingMetadata(),
        """
        Expected: a table "a" of 1 row with columns ["x"], comparing metadata
             but: the name was "", not "a" (and 4 more differences)

          metadata     expected  actual
          name         "a"       ""
          "year"       2024      (empty)
          "by"         (empty)   "me"
          type of x    NUMBER    TEXT
          "unit" of x  "kg"      (empty)
        """);
  }

  @Test
  void showsWhatTheGridWouldHide() {
    explains(
        table("x~a\u00A0b"),
        equalToTable(table("x~a b")),
        """
        Expected: a table of 1 row with columns ["x"]
             but: row 1, column x was "a\\u00A0b", not "a b"

          row  column  expected  actual
          1    x       "a b"     "a\\u00A0b"
          rows: 0 missing, 0 unexpected, 1 changed, 0 equal
          at row 1, column x
            the character at offset 1
              expected: U+0020 SPACE
              but was : U+00A0 NO-BREAK SPACE
            hint: the texts differ only in white space
        """);
    fails(one(new StringBuffer("1")), equalToTable(one(1)), "row 1, column x was \"1\", not 1");
    fails(
        one(Year.of(1)), equalToTable(one(1)), "row 1, column x was 1 (Year), not 1 (BigDecimal)");
    fails(
        table("x~2024-01-01T10:00Z"),
        equalToTable(table("x~2024-01-01T10:00")),
        "row 1, column x was 2024-01-01T10:00:00Z, not 2024-01-01T10:00");
  }

  @Test
  void rejectsNullAndOtherTypesAndDescribesItsOptions() {
    fails("id", equalToTable(STOCK), "was a java.lang.String (\"id\")");
    explains(
        null,
        equalToTable(STOCK.withName("stock"))
            .keyedBy("id")
            .ignoring("item")
            .within(1)
            .within("price", 0.01)
            .ignoringColumnOrder(),
        """
        Expected: a table "stock" of 3 rows with columns ["id", "item", "price"], keyed by ["id"], ignoring ["item"], within 1, price within 0.01, ignoring column order
             but: was null
        """);
  }

  @Test
  void refusesSenselessOptions() {
    TableMatcher matcher = equalToTable(STOCK);
    String key = "the key column \"id\" can be neither ignored nor given a tolerance";
    refuses(() -> matcher.within(-1), "a tolerance must be finite and not negative: -1.0");
    refuses(() -> matcher.within(Double.NaN), "a tolerance must be finite and not negative: NaN");
    refuses(
        () -> matcher.within("item", 1), "a tolerance needs numbers, but column \"item\" is TEXT");
    refuses(
        () -> matcher.within("prize", 1),
        "the expected table has no column \"prize\"; the nearest is \"price\"");
    refuses(matcher::keyedBy, "name at least one key column");
    refuses(() -> matcher.keyedBy("id").ignoring("ID"), key);
    refuses(() -> matcher.within("id", 1).keyedBy("id"), key);
    refuses(
        () -> matcher.ignoring("id", "item", "price"),
        "every column of the expected table is ignored");
  }

  @Test
  void aRowOfTotalsOrUnitsIsOneDifference() {
    fails(
        table("id,price~1,59.50~2,5~Total,64.5"),
        equalToTable(table("id,price~1,59.5~2,5")),
        "row 3 was unexpected");
    fails(
        table("id,price~,EUR~1,59.50~2,5"),
        equalToTable(table("id,price~1,59.5~2,5")),
        "row 1 was unexpected");
  }

  @Test
  void aPassWithinAToleranceReportsItsLowestLre() {
    TableMatcher matcher = equalToTable(table("id,x~1,100~2,100"));
    assertEquals(
        List.of(new Fact.Measure(Fact.Measure.LRE, 2)),
        Verdict.of(table("id,x~2,100.1~1,101"), matcher.keyedBy("id").within(1)).facts());
    assertEquals(List.of(), Verdict.of(table("id,x~1,100~2,100"), matcher).facts());
  }

  @Test
  void aLineBreakInAColumnNameStaysOnItsLine() {
    fails(table("\"a~b\"~1"), equalToTable(table("\"a~b\"~2")), "row 1, column a\\nb was 1, not 2");
  }

  private static Table one(Object value) {
    return Table.of(List.of(Map.of("x", value)));
  }

  private static Table rows(int count, IntFunction<String> row) {
    return Table.parse(
        IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "x,y\n", "")));
  }
}
