package org.charmest.builtin.explain;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.testing.Failures.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.charmest.internal.print.Texts;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class PatternFactsTest {

  @Test
  void saysWhereTheMatchStops() {
    for (Matcher<String> date :
        List.of(matchesPattern("\\d{4}-\\d\\d-\\d\\d"), matchesRegex("\\d{4}-\\d\\d-\\d\\d"))) {
      assertFacts(
          "2024-03/01",
          date,
          """
          the match stops at offset 7
          matched : "2024-03"
          but then: "/01"
          """);
      assertFacts("2024-03", date, "the text ended while the pattern wanted more\n");
      assertFacts(
          "on 2024-03-01",
          date,
          """
          the match stops at offset 0
          hint: the pattern matches a part of the text; containsPattern looks for that
          """);
    }
    assertTrue(factsOf("a\nb", matchesPattern(".*b")).contains("(?s)"));
  }

  @Test
  void theStopIsTheEndOfTheLongestStartThatCanBeCompleted() {
    List<String> language = List.of("abab", "abba", "baa", "babbb", "aaabb");
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      String text =
          random.ints(6, 0, 2).mapToObj(i -> i == 0 ? "a" : "b").collect(Collectors.joining());
      int stop =
          language.stream().mapToInt(word -> Texts.commonPrefix(word, text)).max().orElseThrow();
      assertTrue(
          factsOf(text, matchesPattern(String.join("|", language)))
              .startsWith("the match stops at offset " + stop + "\n"),
          text);
    }
  }

  @Test
  void aPatternThatIsSlowOnAPartOfTheTextIsGivenUp() {
    assertFacts(
        "x" + "a".repeat(60),
        matchesPattern("(a{1,9}){9,}?(a*)*\\1b"),
        "the match stops at offset 0\nthe pattern is too slow to find where the match stops\n");
  }
}
