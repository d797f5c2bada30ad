package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableAsWrittenTest {

  private static final String EXPORT = "id,item,price\n1,mug,5.25\n2,,7\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          ERROR: export incomplete~id,item,price~1,mug,5.25~2,,7 ! the text above the header in line 1 was "ERROR: export incomplete", not (no line)
          ~id,item,price~1,mug,5.25~2,,7     ! the text above the header in line 1 was "", not (no line)
          id,item,price~1,mug,5.25~,,~2,,7   ! row 2 was unexpected
          id,item,price~1,mug,5.25~2,,7~~    ! row 3 was unexpected
          id,item,price~1,mug,"5,25"~2,,7    ! row 1, column price was "5,25", not "5.25"
          id,item,price~1,mug,5.250~2,,7     ! row 1, column price was "5.250", not "5.25"
          id,item,price~1, mug,5.25~2,,7     ! row 1, column item was " mug", not "mug"
          id,item,price~1, "mug" ,5.25~2,,7  ! row 1, column item was " mug ", not "mug"
          id;item;price~1;mug;5.25~2;;7      ! the separator was ";", not ","
          ID,item,price~1,mug,5.25~2,,7      ! the name of column 1 was "ID", not "id"
          id, item,price~1,mug,5.25~2,,7     ! the name of column 2 was " item", not "item"
          id,item,price,~1,mug,5.25,~2,,7,   ! column "column 4" was unexpected
          """)
  void whatAFixtureMayVaryCounts(String text, String mismatch) {
    passes(table(text), equalToTable(EXPORT));
    fails(table(text), equalToTable(EXPORT).asWritten(), mismatch);
    passes(table(text), equalToTable(table(text)).asWritten());
  }

  @Test
  void quotesAndLineEndsDoNotCount() {
    passes(
        Table.parse("\uFEFF\"id\",item,price\r\n1,\"mug\",5.25\r\n2,\"\",7"),
        equalToTable(EXPORT).asWritten());
    passes(
        table("a,b~\"x\"\"~y\",\" z\"~~1,2"),
        equalToTable("a,b\n\"x\"\"\ny\", z\n\n1,2").asWritten());
  }

  @Test
  void anEmptyLineDiffersFromARowOfEmptyCells() {
    fails(
        table("a,b~~1,2"),
        equalToTable("a,b\n,\n1,2").asWritten(),
        "row 1, column (fields) was \"1 of 2 fields\", not \"all fields\"");
    differs(table("a,b~,,~1,2"), equalToTable("a,b\n,\n1,2").asWritten());
  }

  @Test
  void theOtherOptionsStillWork() {
    TableMatcher matcher =
        equalToTable("id,at,n\n1,x,${n}\n2,x,7")
            .asWritten()
            .ignoring("at")
            .where("n", greaterThan(0));
    passes(table("id,at,n~2,now,7~1,now,05"), matcher.keyedBy("id"));
    passes(table("id,at,n~2,now,7~1,now,5"), matcher.ignoringOrder());
    fails(
        table("id,at,n~2,now,7.0~1,now,5"),
        matcher.keyedBy("id"),
        "the row with id \"2\", column n was \"7.0\", not \"7\"");
    refuses(
        () -> matcher.within(0.1),
        "asWritten() compares each cell's spelling, so it cannot have a tolerance");
  }

  @Test
  void objectsCountAsJavaWritesThem() {
    Table rows = Table.of(List.of("id", "price"), List.of(List.of(1, new BigDecimal("5.50"))));
    passes(table("id;price~1;5.50"), equalToTable(rows).asWritten());
    fails(
        table("id,price~1,5.5"),
        equalToTable(rows).asWritten(),
        "row 1, column price was \"5.5\", not \"5.50\"");
  }
}
