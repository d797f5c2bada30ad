package org.charmest.builtin.explain;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.testing.Failures.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.stream.IntStream;
import org.charmest.internal.property.Names;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class ClosestMatchTest {

  public record Line(String sku, int count, String note) {}

  private static String verdictOn(Object value, Matcher<?> matcher) {
    return factsOf(value, matcher).lines().findFirst().orElse("");
  }

  @Test
  void theClosestIsTheMostSimilar() {
    assertEquals(
        "looked at 2 items; the closest is [1]",
        verdictOn(List.of("start", "retry 2 of 3"), hasItem(containsString("retry 3 of 3"))));
    List<String> log =
        IntStream.range(0, 1_500)
            .mapToObj(i -> i == 1_234 ? "INFO saved order A-17 to disc" : "INFO read order " + i)
            .toList();
    assertEquals(
        "looked at 1,500 items; the closest is [1234]",
        verdictOn(log, hasItem("INFO saved order A-17 to disk")));
    assertEquals(
        "looked at 1,500 items; the closest is [1234]",
        verdictOn(log, hasItem(endsWith("A-17 to disk"))));
    assertEquals("looked at 2 items; the closest is [1]", verdictOn(List.of(4L, 5L), hasItem(5)));

    List<Line> lines = List.of(new Line("jam", 1, ""), new Line("green tea", 2, ""));
    assertEquals(
        "looked at 2 items; the closest is [1]",
        verdictOn(lines, hasItem(new Line("green tea", 3, ""))));
    assertEquals(
        "looked at 2 items; the closest is [1]",
        verdictOn(lines, hasItem(hasProperty("sku", is("green Tea")))));
    assertEquals(
        "looked at 2 items; the closest is [1]",
        verdictOn(lines, hasItem(deepEqualTo(new Line("green tea", 3, "")))));
    assertEquals(
        "looked at 2 items; the closest is [1]",
        verdictOn(
            lines, hasItem(allOf(hasProperty("count", is(2)), hasProperty("note", is("x"))))));
  }

  @Test
  void nothingIsSaidWhereNothingIsNear() {
    assertFacts(
        List.of("Downloading", "start"),
        hasItem(containsString("Archiving")),
        "looked at 2 items\n");
    assertFacts("Downloading", containsString("Archiving"), "");
    assertFacts(
        List.of(new Line("jam", 1, ""), new Line("tea", 2, "")),
        hasItem(hasProperty("sku", is("coffee"))),
        "looked at 2 items\n");
    assertNull(Names.nearest("text", List.of("inputContext")));
    assertEquals("labelText", Names.nearest("text", List.of("inputContext", "labelText")));
  }

  @Test
  void aListOfMatchersTakenForOneValueGetsAHint() {
    List<Matcher<String>> matchers = List.of(startsWith("a"), startsWith("b"));
    assertTrue(
        factsOf(List.of("a", "b"), containsInAnyOrder(matchers))
            .contains("hint: the list of matchers was taken as one expected value"));
  }

  @Test
  void aTieIsSaidToBeOne() {
    assertEquals(
        "looked at 3 items; [0] is the first of the 2 closest",
        verdictOn(List.of("order 1", "order 2", "end"), hasItem("order 3")));
  }

  @Test
  void aNearLineBeatsALongerRunElsewhere() {
    assertEquals(
        "closest match at offset 41 (line 2): the last 10 of 20 characters",
        verdictOn(
            "order 7 was put into the queue\norder 8 wus shipped.",
            containsString("order 7 was shipped.")));
  }

  @Test
  void eachMatcherLeftOverIsShownBesideItsNearestItem() {
    String facts =
        factsOf(
            List.of("order 17 shipped", "ok", "invoice 4 paid"),
            containsInAnyOrder(
                startsWith("invoice 5"), is("ok"), containsString("order 18 shipped")));
    assertTrue(facts.contains("at [2]\n  expected: a string starting with \"invoice 5\""), facts);
    assertTrue(
        facts.contains("at [0]\n  expected: a string containing \"order 18 shipped\""), facts);
  }
}
