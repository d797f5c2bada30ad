package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.messageOf;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.Checks.table;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TableOptionsTest {

  @Test
  void aRelativeToleranceIsAShareOfTheExpectedNumber() {
    TableMatcher matcher = equalToTable("x,y\n100,0\n-2000,1").withinRelative(0.01);
    passes(table("x,y~101,0~-1980,1.01"), matcher);
    fails(table("x,y~101.01,0~-2000,1"), matcher, "row 1, column x was 101.01, not 100");
    fails(table("x,y~100,1e-9~-2000,1"), matcher, "row 1, column y was 0.000000001, not 0");
    passes(table("x,y~101,1e-9~-2000,1"), matcher.within(1e-6));
    passes(table("x,y~110,0~-2000,1"), matcher.withinRelative("x", 0.1));
    differs(table("x,y~101,0~-2000,1"), matcher.within("x", 0.5));
    assertEquals(
        "a table of 2 rows with columns [\"x\", \"y\"], within 0.5 or 1%",
        matcher.within(0.5).toString());
  }

  @Test
  void aTimeToleranceAppliesToDatesAndTimesOfOneKind() {
    Duration second = Duration.ofSeconds(1);
    TableMatcher matcher = equalToTable("at,n,opens\n2024-01-02 00:00,1,09:00").within(second);
    passes(table("at,n,opens~2024-01-01 23:59:59,1,09:00:01"), matcher);
    differs(table("at,n,opens~2024-01-02 00:00:01.001,1,09:00"), matcher);
    differs(table("at,n,opens~2024-01-02 00:00,2,09:00"), matcher);
    differs(table("at,n,opens~2024-01-02T00:00Z,1,09:00"), matcher);
    passes(
        table("at~2024-01-01T01:00:01+01:00"),
        equalToTable("at\n2024-01-01T00:00Z").within("at", second));
    passes(
        table("at~10:00:02~10:00:00"),
        equalToTable("at\n10:00:01\n09:59:59").ignoringOrder().within(second));
    refuses(
        () -> matcher.within("n", second),
        "a tolerance needs dates or times, but column \"n\" is NUMBER");
    refuses(() -> matcher.within(second.negated()), "a tolerance must not be negative: PT-1S");
  }

  @Test
  void aPlaceholderStandsForACell() {
    TableMatcher matcher =
        equalToTable("id,price\n${id},1.50\n7,$${x}").where("id", greaterThan(0));
    passes(table("id,price~3,1.5~7.0,${x}"), matcher);
    passes(table("id,price~7,${x}~7,1.5"), matcher.ignoringOrder());
    explains(
        table("id,price~0,1.5~7,${x}"),
        matcher,
        """
        Expected: a table of 2 rows with columns ["id", "price"], where ${id} is a value greater than <0>
             but: row 1, column id was 0, not ${id}

          row  column  expected  actual
          1    id      ${id}     0
          rows: 0 missing, 0 unexpected, 1 changed, 1 equal
          at row 1, column id
            expected: a value greater than <0>
            but     : <0> was equal to <0>
        """);
    undecided(table("id,price~abc,1.5~7,${x}"), matcher, "abc");
    differs(table("id,price~abc,9~7,${x}"), matcher);
  }

  @Test
  void aPlaceholderIsTextUntilOneIsBound() {
    TableMatcher two = equalToTable("a,b,c\n${a},${b},1");
    passes(table("a,b,c~${a},${b},1"), two);
    assertTrue(
        messageOf(table("a,b,c~1,2,1"), two)
            .contains("${a} is plain text until you add .where(\"a\", matcher)"));
    refuses(
        () -> two.where("a", anything()).matches(table("a,b,c~1,2,1")),
        "${b} is not bound; add .where(\"b\", matcher), or write $${b} for the text itself");
    refuses(
        () -> two.where("a", anything()).ignoring("a"),
        "${a} stands only where nothing is compared, so its matcher would never be asked");
    refuses(
        () -> two.keyedBy("a").where("a", anything()),
        "the key column \"a\" cannot hold the placeholder ${a}");
  }
}
