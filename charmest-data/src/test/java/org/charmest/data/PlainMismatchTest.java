package org.charmest.data;

import static org.charmest.data.Checks.table;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Another library prints only what {@code describeMismatch} writes, and none of the facts. */
class PlainMismatchTest {

  static Stream<Arguments> mismatches() {
    Table table = table("id,item~1,mug~2,pan");
    String start = "word ".repeat(30);
    return Stream.of(
        arguments(
            table,
            equalToTable("id,item\n1,mug\n2,pot"),
            "row 2, column item was \"pan\", not \"pot\""),
        arguments(table, equalToTable("id,item\n1,mug"), "row 2 was unexpected: 2, \"pan\""),
        arguments(
            table,
            equalToTable("id\n1\n2"),
            "column \"item\" was unexpected: the columns were [\"id\", \"item\"], not [\"id\"]"),
        arguments(
            table,
            equalToTable("id,item\n1,mug\n${n},pan").where("n", is(3)),
            "row 2, column id was 2, not ${n}; expected is <3>"),
        arguments(table, hasRowCount(1), "row count was <2>; expected <1>"),
        arguments(
            table, hasColumnNames("id"), "column names were [\"id\", \"item\"], not [\"id\"]"),
        arguments(table, hasCell(1, "id", 3), "row 1, column id was <1>; expected <3>"),
        arguments(
            table,
            hasColumn("id", hasSize(1)),
            "in column id: collection size was <2>; expected a collection with size <1>"),
        arguments(
            table,
            hasRow(hasCell("id", 3)),
            "none of 2 rows matched; in row 1: id was <1>; expected <3>"),
        arguments(
            table,
            everyRow(hasCell("id", 1)),
            "1 of 2 rows did not match, first row 2: id was <2>; expected <1>"),
        arguments("{}", equalToJson("{'a': 1}"), "/a was missing: 1"),
        arguments(
            "[2, 1]",
            equalToJson("[1, 2]"),
            "the root had the same items in a different order: /0 was 2, not 1"),
        arguments(
            "[\"" + start + "pan\"]",
            equalToJson("['" + start + "pot']"),
            "/0 was …\"ord word pan\", not …\"ord word pot\""),
        arguments(
            "[0]",
            equalToJson("['${n}']").where("n", is(1)),
            "/0 was 0, which does not match ${n}; expected is <1>"),
        arguments("{\"a\": 1}", hasJsonValue("/a", 2), "at /a: was <1>; expected <2>"),
        arguments("<a x='1'/>", equalToXml("<a/>"), "/a/@x was unexpected: \"1\""));
  }

  @ParameterizedTest
  @MethodSource("mismatches")
  void givesThePlaceAndBothValues(Object value, Matcher<?> matcher, String expected) {
    StringDescription mismatch = new StringDescription();
    assertFalse(matcher.matches(value));
    matcher.describeMismatch(value, mismatch);
    assertEquals(expected, mismatch.toString());
  }
}
