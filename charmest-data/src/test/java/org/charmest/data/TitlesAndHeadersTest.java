package org.charmest.data;

import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.table;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts ~ ends a line. */
class TitlesAndHeadersTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name~Ann~Bob~Smith, John~Doe, Jane",
        "name~Smith, John~Doe, Jane",
        "Name~Ann Lee~Bob Ray~Smith,John~Doe,Jane",
        "Full name~Smith,John~Doe,Jane",
        "Favourite places~Paris, France~Oslo, Norway",
        "Film~Alien, 1979~Heat, 1995",
        "colours~red,green,blue~cyan,pink,grey",
        "region,total~north,5~south,7~~item,size,price~tea,S,1",
        "name,city~Ann,Oslo~~item,size,price~tea,S,1",
        "id~1~2~~item,price~tea,1",
        "Staff~Ann~Bob~~item,price~tea,1",
        "a, b~1, 2~~item,size,price~tea,S,1",
        "id,price~1,5,25~2,3,50",
        "item,price~tea,1,5~mug,2,25",
        "name,city~Smith,John,Oslo~Doe,Jane,Rome"
      })
  void refusesRowsThatItCouldOnlyTakeForATitle(String text) {
    String message = assertThrows(IllegalArgumentException.class, () -> table(text)).getMessage();
    assertTrue(message.endsWith("withSeparator or withHeaderOnLine"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          ,,grade~north,tea,A~south,rice,B           ! [column 1, column 2, grade] ! 2
          ,grade,~north,tea,A~south,rice,B           ! [column 1, grade, column 3] ! 2
          ,,x,y~north,tea,A,B~south,rice,C,D         ! [column 1, column 2, x, y]  ! 2
          name,~Ann,~Bob,x~Cy,y                      ! [name, column 2]            ! 3
          a,b~1,2~~c,d~3,4                           ! [a, b]                      ! 3
          Staff~name,city~Ann,Oslo                   ! [name, city]                ! 1
          Staff list~who,where~Ann,Oslo              ! [who, where]                ! 1
          Staff~~who,where~Ann,Oslo                  ! [who, where]                ! 1
          Staff,,~who,where,why~Ann,Oslo,work        ! [who, where, why]           ! 1
          ACME Ltd~Sales report~March 2024~~a,b~1,2  ! [a, b]                      ! 1
          Report,Sales~Generated,2024-03-01~~a,b~1,2 ! [a, b]                      ! 1
          Source: ONS, London, 2020~a,b~1,2          ! [a, b]                      ! 1
          Sales~,a~0,x                               ! [column 1, a]               ! 1
          t,T~1,2                                    ! [t, T]                      ! 1
          id,x,id,id~1,2,3,4                         ! [id, x, id (2), id (3)]     ! 1
          a,a,a (2)~1,2,3                            ! [a, a (3), a (2)]           ! 1
          "x","y"~"1",5,6~"2",7,8                    ! [column 1, x, y]            ! 2
          "x"~"a",5~"b",7                            ! [column 1, x]               ! 2
          x\ty~Fiat\t5\ta~Audi\t7\tb                 ! [column 1, x, y]            ! 2
          x,y~1,5.1,a~2,4.9,b                        ! [column 1, x, y]            ! 2
          """)
  void findsTheHeader(String text, String names, int rows) {
    assertEquals(names, table(text).columnNames().toString());
    assertEquals(rows, table(text).rowCount());
  }

  @Test
  void theOptionsSettleWhatIsRefused() {
    TableFormat format = TableFormat.detected();
    assertEquals(
        List.of("Ann", "Smith, John"),
        Table.parse("name\nAnn\nSmith, John", format.withSeparator('\t')).column("name"));
    assertEquals(
        List.of(1), Table.parse("id\n1\n2\n\na,b\n1,2", format.withHeaderOnLine(5)).column("a"));
  }

  @Test
  void namesThatDifferOnlyInCaseAreTwoColumns() {
    Table both = table("t,T~1,2");
    passes(both, allOf(hasCell(1, "t", 1), hasCell(1, "T", 2), hasColumnNames("t", "T")));
    passes(both, equalToTable("T,t\n2,1").ignoringColumnOrder());
    passes(both, equalToTable("t,T\n9,2").ignoring("t"));
    fails(both, equalToTable("t,T\n1,9").ignoring("t"), "row 1, column T was 2, not 9");
    fails(table("t~1"), equalToTable("t,T\n1,1"), "column \"T\" was missing");
    undecided(table("id,ID~1,2"), hasRow(hasCell("Id", 1)), "no column \"Id\"");
  }

  @Test
  void repeatedNamesPairInTheirOrder() {
    passes(table("a,a~1,2"), allOf(hasColumnNames("a", "a"), hasCell(1, "a (2)", 2)));
    fails(table("a,a~1,2"), equalToTable("A,A\n1,3"), "row 1, column A (2) was 2, not 3");
  }

  @Test
  void markdownEscapesABar() {
    assertEquals(List.of("x | y"), table("| a | b |~|---|---|~| x \\| y | 1 |").column("a"));
    assertEquals(List.of("C:\\"), table("a|b~C:\\|1").column("a"));
  }

  @Test
  void usersNameTheirOwnMarksForNull() {
    Table table =
        Table.parse("n,s\n-999,NULL\n2,null", TableFormat.detected().withNullMarks("NULL", "-999"));
    assertEquals(Arrays.asList(null, 2), table.column("n"));
    assertEquals(Arrays.asList(null, "null"), table.column("s"));
    passes(table("x,y~.,1~2,."), equalToTable("x,y\n,1\n2,"));
  }
}
