package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.containsStringIgnoringCase;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class PartialMatchTest {
  @Test
  void showsTheLongestStartEndOrMiddle() {
    assertFacts(
        FOX,
        containsString("brown cat"),
        """
        closest match at offset 10: the first 6 of 9 characters
        expected: "brown cat"
        but was : "brown fox jumps o"…
        """);
    assertFacts(
        FOX,
        containsString("green fox jumps"),
        """
        closest match at offset 14: the last 11 of 15 characters
        expected: "green fox jumps"
        but was : …"e quick brown fox jumps over th"…
        """);
    assertFacts(
        FOX,
        containsString("Xuick brown fox jumpX"),
        """
        closest match at offset 5: 19 of 21 characters
        expected: "Xuick brown fox jumpX"
        but was : "The quick brown fox jumps over th"…
        """);
    assertFacts(
        FOX + FOX,
        containsString("quick brown fox jumps over the hazy cat"),
        """
        closest match at offset 4: the first 31 of 39 characters
        expected: …"rown fox jumps over the hazy cat"
        but was : …"rown fox jumps over the lazy dogThe quic"…
                                            ^
        """);
    assertFacts(
        FOX,
        containsStringIgnoringCase("BROWN CAT"),
        """
        closest match at offset 10: the first 6 of 9 characters
        expected: "BROWN CAT"
        but was : "brown fox jumps o"…
        """);
    assertFacts(
        lines(1, 5000),
        containsString("line 4321\nline 4323"),
        """
        closest match at offset 42093 (line 4321): the first 18 of 19 characters
        expected: "line 4321\\nline 4323"
        but was : "line 4321\\nline 4322\\nline 43"…
                                      ^
        """);
  }

  @Test
  void aChanceMatchIsNotWorthTelling() {
    assertFacts(FOX, containsString("zebra"), "");
    assertFacts(FOX, containsString("fo#"), "");
    assertFacts(FOX, containsString("fox#######"), "");
    assertFacts(FOX, containsString("quick brown" + "#".repeat(40)), "");
    assertFacts("", containsString("a"), "");
    assertFacts("abc", startsWith("x"), "");
    assertFacts(
        FOX,
        containsString("fox jumps###"),
        """
        closest match at offset 16: the first 9 of 12 characters
        expected: "fox jumps###"
        but was : "fox jumps over the l"…
        """);
    assertFacts(FOX, containsString("fox######"), "");
    assertFacts(
        FOX,
        containsString("quick brown " + "#".repeat(40)),
        """
        closest match at offset 4: the first 12 of 52 characters
        expected: "quick brown ####################################"…
        but was : "quick brown fox jumps over the lazy dog"
        """);
  }

  @Test
  void comparesWithTheStartOrTheEnd() {
    assertFacts(
        FOX,
        startsWith("The quack"),
        """
        closest match at offset 0: the first 6 of 9 characters
        expected: "The quack"
        but was : "The quick brown f"…
        """);
    assertFacts(
        FOX,
        endsWith("hazy dog"),
        """
        closest match at offset 36: the last 7 of 8 characters
        expected: "hazy dog"
        but was : …"ver the lazy dog"
        """);
    assertFacts(
        FOX,
        startsWith("Once"),
        """
        expected: "Once"
        but was : "The quick br"…
        """);
    assertFacts(
        "abc",
        startsWith("abcd"),
        """
        closest match at offset 0: the first 3 of 4 characters
        expected: "abcd"
        but was : "abc"
        """);
    assertFacts(
        "bcd",
        endsWith("abcd"),
        """
        closest match at offset 0: the last 3 of 4 characters
        expected: "abcd"
        but was : "bcd"
        """);
    assertFacts(
        "\uFEFFid;",
        startsWith("id,"),
        """
        the character at offset 0
          expected: U+0069 LATIN SMALL LETTER I
          but was : U+FEFF ZERO WIDTH NO-BREAK SPACE
        """);
    assertFacts(
        "a\u200Bbc",
        endsWith("abc"),
        """
        the character at offset 1
          expected: U+0061 LATIN SMALL LETTER A
          but was : U+200B ZERO WIDTH SPACE
        """);
  }

  @Test
  void saysWhereElseItOccurs() {
    assertFacts(
        "a ab ab c",
        startsWith("ab"),
        """
        hint: it occurs at offset 2, not at the start
        expected: "ab"
        but was : "a ab ab c"
        """);
    assertFacts(
        "done\ndone\n",
        endsWith("done"),
        """
        hint: it occurs at offset 5 (line 2), not at the end
        expected: "done"
        but was : "done\\ndone\\n"
        """);
  }

  @Test
  void seesThroughCaseAndLookAlikes() {
    assertFacts(
        FOX,
        containsString("Brown Fox"),
        """
        hint: "brown fox" at offset 10 differs only in case
        """);
    assertFacts(
        FOX,
        endsWith("DOG"),
        """
        hint: "dog" at offset 40 differs only in case
        """);
    assertFacts(
        "total 5\u00A0kg",
        containsString("5 kg"),
        """
        closest match at offset 6: "5\\u00A0kg"
        the character at offset 7
          expected: U+0020 SPACE
          but was : U+00A0 NO-BREAK SPACE
        """);
    assertFacts(
        "a \u201Cb\u2019\u2013\t",
        containsString("\"b'- "),
        """
        closest match at offset 2: "“b’–\\t"
        the character at offset 2
          expected: U+0022 QUOTATION MARK
          but was : U+201C LEFT DOUBLE QUOTATION MARK
        """);
  }

  @Test
  void aLongTextIsShownAsItsLines() {
    assertEquals(
        "was \"" + "ab\n".repeat(400) + '"',
        Verdict.of("ab\n".repeat(400), containsString("?")).mismatch());
  }

  @Test
  void findsWhatABruteForceSearchFinds() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String needle = word(random, 1 + random.nextInt(8));
      String text = word(random, random.nextInt(20));
      int head = needle.length();
      while (!text.contains(needle.substring(0, head))) {
        head--;
      }
      int from = 0;
      while (!text.contains(needle.substring(from))) {
        from++;
      }
      PartialMatch search = new PartialMatch(needle, text, false);

      assertEquals(
          new PartialMatch.Run(0, text.indexOf(needle.substring(0, head)), head),
          search.longest(false, false));
      assertEquals(
          new PartialMatch.Run(
              from, text.lastIndexOf(needle.substring(from)), needle.length() - from),
          search.longest(true, false));
    }
  }

  private static String word(Random random, int length) {
    return random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
  }
}
