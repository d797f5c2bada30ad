package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.testing.Failures.factsOf;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TextFactsTest {
  @Test
  void shortTextsSpeakForThemselves() {
    differ("abc", "abd", "");
    differ("hello world", "hello", "");
    differ("a b", "a-b", "");
    differ("é", "ü", "");
    differ("😀", "😁", "");
    differ("x".repeat(15) + "a", "x".repeat(15) + "b", "");
    differ("a".repeat(36), "b".repeat(36), "");
  }

  @Test
  void longTextsGetTheOffsetAndWhatIsAroundIt() {
    differ(
        "x".repeat(16) + "a",
        "x".repeat(16) + "b",
        """
        first difference at offset 16
        expected: "xxxxxxxxxxxxxxxxa"
        but was : "xxxxxxxxxxxxxxxxb"
                                   ^
        """);
    differ(
        "a",
        "b".repeat(37),
        """
        first difference at offset 0; length 37, expected 1
        expected: "a"
        but was : "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
        """);
    differ(
        FOX,
        FOX.replace("lazy", "hazy"),
        """
        first difference at offset 35
        expected: "The quick brown fox jumps over the lazy dog"
        but was : "The quick brown fox jumps over the hazy dog"
                                                      ^
        """);
    differ(
        FOX.repeat(100),
        FOX.repeat(50) + "X" + FOX.repeat(50),
        """
        first difference at offset 2150; length 4301, expected 4300
        expected: …" jumps over the lazy dogThe quick brown fox jumps over the l"…
        but was : …" jumps over the lazy dogXThe quick brown fox jumps over the "…
                                            ^
        """);
    differ(
        "-".repeat(36) + "a" + "+".repeat(47),
        "-".repeat(36) + "b" + "+".repeat(48),
        """
        first difference at offset 36; length 85, expected 84
        expected: "------------------------------------a+++++++++++++++++++++++++++++++++++++++++++++++"
        but was : "------------------------------------b+++++++++++++++++++++++++++++++++++"…
                                                       ^
        """);
    differ(
        "😀".repeat(30) + "-a",
        "😀".repeat(30) + "-b",
        """
        first difference at offset 61
        expected: …"😀😀😀😀😀😀😀😀😀😀😀😀-a"
        but was : …"😀😀😀😀😀😀😀😀😀😀😀😀-b"
        """);
  }

  @Test
  void invisibleCharactersAreNamed() {
    differ(
        "a b",
        "a\u00A0b",
        """
        the character at offset 1
          expected: U+0020 SPACE
          but was : U+00A0 NO-BREAK SPACE
        hint: the texts differ only in white space
        """);
    differ(
        "a\u200Bb",
        "ab",
        """
        the character at offset 1
          expected: U+200B ZERO WIDTH SPACE
          but was : U+0062 LATIN SMALL LETTER B
        hint: the texts differ only in invisible characters
        """);
    differ(
        "abc",
        "abc ",
        """
        the character at offset 3
          expected: nothing more
          but was : U+0020 SPACE
        hint: the texts differ only in trailing white space
        """);
    differ(
        "abc",
        " abc",
        """
        the character at offset 0
          expected: U+0061 LATIN SMALL LETTER A
          but was : U+0020 SPACE
        hint: the texts differ only in white space
        """);
    differ(
        "a b",
        "a  b",
        """
        the character at offset 2
          expected: U+0062 LATIN SMALL LETTER B
          but was : U+0020 SPACE
        hint: the texts differ only in white space
        """);
    differ(
        "abc",
        "abc\n",
        """
        the character at offset 3
          expected: nothing more
          but was : U+000A LINE FEED (LF)
        hint: the texts differ only in trailing white space
        """);
    differ(
        "a😀",
        "a\uD83D",
        """
        the character at offset 1
          expected: U+1F600 GRINNING FACE
          but was : U+D83D (lone surrogate)
        """);
    differ(
        "ab",
        "a\u001B[31mb",
        """
        the character at offset 1
          expected: U+0062 LATIN SMALL LETTER B
          but was : U+001B ESCAPE
        """);
  }

  @Test
  void lookAlikesAreNamed() {
    differ(
        "caf\u00E9",
        "cafe\u0301",
        """
        the character at offset 3
          expected: U+00E9 LATIN SMALL LETTER E WITH ACUTE
          but was : U+0065 LATIN SMALL LETTER E + U+0301 COMBINING ACUTE ACCENT
        hint: the texts differ only in Unicode normalization
        """);
    differ(
        "cafe",
        "cafe\u0301\u0301\u0301\u0301\u0301",
        """
        the character at offset 4
          expected: nothing more
          but was : U+0301 COMBINING ACUTE ACCENT + U+0301 COMBINING ACUTE ACCENT + U+0301 COMBINING ACUTE ACCENT + U+0301 COMBINING ACUTE ACCENT
        """);
    differ(
        "paypal",
        "p\u0430ypal",
        """
        the character at offset 1
          expected: U+0061 LATIN SMALL LETTER A
          but was : U+0430 CYRILLIC SMALL LETTER A
        """);
    differ(
        "it's",
        "it\u2019s",
        """
        the character at offset 2
          expected: U+0027 APOSTROPHE
          but was : U+2019 RIGHT SINGLE QUOTATION MARK
        """);
    differ(
        "1",
        "\uFF11",
        """
        the character at offset 0
          expected: U+0031 DIGIT ONE
          but was : U+FF11 FULLWIDTH DIGIT ONE
        """);
    differ(
        "Hello",
        "hello",
        """
        hint: the texts differ only in case
        """);
  }

  @Test
  void normalizationIsFoundAmidALongText() {
    String filler = "x".repeat(30_000);
    String hint = "hint: the texts differ only in Unicode normalization\n";
    assertTrue(
        factsOf(filler + "e\u0301" + filler, equalTo(filler + "\u00E9" + filler)).endsWith(hint));
    assertFalse(
        factsOf("e\u0301" + filler + "e\u0301", equalTo("\u00E9" + filler + "\u00E9"))
            .endsWith(hint));
  }
}
