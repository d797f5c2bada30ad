package org.charmest.explain.internal.difference;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.testing.Failures.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.charmest.internal.diff.Change;
import org.junit.jupiter.api.Test;

class WordDiffTest {

  @Test
  void everyChangeInALongLineIsShownAndCounted() {
    assertFacts(
        "select id, name, price from products where shop = 7 and stock > 0 order by name desc",
        equalTo(
            "select id, name, cost from products where shop = 7 and stock > 0 order by name asc"),
        """
        2 differences; length 84, expected 82
        at offset 17
          expected: "select id, name, cost from prod"…
          but was : "select id, name, price from prod"…
                                      ^
        at offset 80
          expected: …"k > 0 order by name asc"
          but was : …"k > 0 order by name desc"
                                          ^
        """);
    String facts =
        factsOf(
            "the same old words, then x; ".repeat(25),
            equalTo("the same old words, then y; ".repeat(25)));
    assertTrue(
        facts.startsWith("25 differences\n") && facts.endsWith("… 15 more differences\n"), facts);
  }

  @Test
  void soIsEachInALongLineOfSeveral() {
    String line = "word ".repeat(40);
    assertTrue(
        factsOf("top\na " + line + "b", equalTo("top\nx " + line + "y"))
            .contains("2 differences in line 2\nat column 1\n"));
  }

  @Test
  void theChangesTurnOneTextIntoTheOther() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      List<String> words =
          random
              .ints(60, 0, 30)
              .mapToObj(i -> i == 0 ? "😀" : "w" + i + " ")
              .collect(Collectors.toList());
      String expected = String.join("", words);
      random
          .ints(4, 0, 60)
          .forEach(at -> words.set(at, random.nextBoolean() ? "" : "new" + at + ", "));
      String actual = String.join("", words);
      StringBuilder patched = new StringBuilder(expected);
      for (Change change : WordDiff.changes(expected, actual)) {
        patched.replace(
            change.actualStart(),
            change.actualStart() + change.expectedLength(),
            actual.substring(change.actualStart(), change.actualEnd()));
      }
      assertEquals(actual, patched.toString());
    }
  }

  @Test
  void twoJsonTextsAreComparedByPath() {
    assertFacts(
        "{\"id\":7,\"lines\":[{\"sku\":\"tea\",\"qty\":2}],\"paid\":true}",
        equalTo("{\"id\":7,\"lines\":[{\"sku\":\"jam\",\"qty\":2}],\"paid\":false}"),
        """
        as JSON
          2 differences; 1 equal entry
          at $.lines[0].sku
            expected: "jam"
            but was : "tea"
          at $.paid
            expected: false
            but was : true
        """);
  }

  @Test
  void theSameJsonInAnotherSpellingIsSaidToBeSo() {
    Map.of(
            "{\"b\":2,\"a\":1}",
            "key order",
            "{\"a\": 1, \"b\": 2}",
            "white space",
            "{\"b\":2,\n\"a\":1}",
            "key order and white space",
            "{\"\\u0061\":1,\"b\":2}",
            "how they are written")
        .forEach(
            (json, what) ->
                assertEquals(
                    "hint: both texts are the same JSON, and differ only in "
                        + what
                        + "; equalToJson overlooks that",
                    factsOf(json, equalTo("{\"a\":1,\"b\":2}")).lines().findFirst().orElseThrow()));
    assertFalse(factsOf("{\"a\":0,\"a\":1}", equalTo("{\"a\":1}")).contains("JSON"));
  }
}
