package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.*;

import org.junit.jupiter.api.Test;

class LineDiffTest {
  @Test
  void linesAreAlignedAndNumbered() {
    differ(
        lines(1, 300),
        lines(1, 300).replace("line 50\n", "line fifty\n").replace("line 200\n", ""),
        """
        diff (- expected, + actual)
           48 | line 48
           49 | line 49
        -  50 | line 50
        +  50 | line fifty
           51 | line 51
           52 | line 52
            …   145 equal lines
          198 | line 198
          199 | line 199
        - 200 | line 200
          200 | line 201
          201 | line 202
        """);
    differ(
        lines(1, 7),
        "new\n" + lines(1, 5) + "six\n" + lines(7, 7),
        """
        diff (- expected, + actual)
        + 1 | new
          2 | line 1
          3 | line 2
          4 | line 3
          5 | line 4
          6 | line 5
        - 6 | line 6
        + 7 | six
          8 | line 7
        """);
    differ(
        lines(1, 8),
        "one\n" + lines(2, 7) + "eight\n",
        """
        diff (- expected, + actual)
        - 1 | line 1
        + 1 | one
          2 | line 2
          3 | line 3
          …   2 equal lines
          6 | line 6
          7 | line 7
        - 8 | line 8
        + 8 | eight
        """);
    differ(
        "",
        "a\n\nb",
        """
        diff (- expected, + actual)
        + 1 | a
        + 2 |
        + 3 | b
        """);
  }

  @Test
  void whatHidesInAChangedLineIsShown() {
    differ(
        "a\nb\nc d\ne",
        "a\nb \nc\u00A0d\ne",
        """
        diff (- expected, + actual)
          1 | a
        - 2 | b
        - 3 | c d
        + 2 | b·
        + 3 | c\\u00A0d
          4 | e
        the character at line 2, column 2
          expected: nothing more
          but was : U+0020 SPACE
        hint: the texts differ only in white space
        """);
    differ(
        "a\n\tb",
        "a\n    b",
        """
        diff (- expected, + actual)
          1 | a
        - 2 | \tb
        + 2 |     b
        the character at line 2, column 1
          expected: U+0009 CHARACTER TABULATION
          but was : U+0020 SPACE
        hint: the texts differ only in white space
        """);
  }

  @Test
  void lineEndsAreComparedApart() {
    differ(
        "a\nb\n",
        "a\r\nb\r\n",
        """
        the end of line 1
          expected: LF (U+000A)
          but was : CRLF (U+000D U+000A)
        hint: the texts differ only in line ends
        """);
    differ(
        "a\nb\nc\n",
        "A!\r\nb\r\nc\r\n",
        """
        diff (- expected, + actual)
        - 1 | a
        + 1 | A!
          2 | b
          3 | c
        the end of line 2
          expected: LF (U+000A)
          but was : CRLF (U+000D U+000A)
        """);
    differ(
        "a\nb\n",
        "a\nb",
        """
        the end of line 2
          expected: LF (U+000A)
          but was : no line end
        hint: the texts differ only in trailing white space
        """);
    differ(
        "a\nb",
        "a\nb\nc",
        """
        diff (- expected, + actual)
          1 | a
          2 | b
        + 3 | c
        """);
  }

  @Test
  void aDifferenceFarIntoALineGetsItsColumn() {
    differ(
        "a\n" + "-".repeat(49) + "x",
        "a\n" + "-".repeat(49) + "y",
        """
        diff (- expected, + actual)
          1 | a
        - 2 | -------------------------------------------------x
        + 2 | -------------------------------------------------y
        """);
    differ(
        "a\n" + "-".repeat(50) + "x",
        "a\n" + "-".repeat(50) + "y",
        """
        diff (- expected, + actual)
          1 | a
        - 2 | --------------------------------------------------x
        + 2 | --------------------------------------------------y
        first difference at line 2, column 51 (offset 52)
        """);
    differ(
        "a\n" + "-".repeat(90) + "x" + FOX + FOX,
        "a\n" + "-".repeat(90) + "y" + FOX + FOX,
        """
        diff (- expected, + actual)
          1 | a
        - 2 | …---------------------------------xThe quick brown fox jumps over the lazy dogThe quick brown fox jum…
        + 2 | …---------------------------------yThe quick brown fox jumps over the lazy dogThe quick brown fox jum…
        first difference at line 2, column 91 (offset 92)
        """);
  }

  @Test
  void linesPastTheLimitAreCounted() {
    differ(
        lines(1, 3),
        "new\n".repeat(13) + lines(1, 3),
        """
        diff (- expected, + actual)
        +  1 | new
        +  2 | new
        +  3 | new
        +  4 | new
        +  5 | new
        +  6 | new
        +  7 | new
        +  8 | new
        +  9 | new
        + 10 | new
        … and 3 more differing lines
        """);
    differ(
        lines(1, 4),
        "a\n".repeat(10) + lines(1, 3) + "b\n",
        """
        diff (- expected, + actual)
        +  1 | a
        +  2 | a
        +  3 | a
        +  4 | a
        +  5 | a
        +  6 | a
        +  7 | a
        +  8 | a
        +  9 | a
        + 10 | a
          11 | line 1
          12 | line 2
        … and 1 more differing line
        """);
    differ(
        "a\nb\n",
        lines(1, 600),
        """
        diff (- expected, + actual)
        -  1 | a
        -  2 | b
        +  1 | line 1
        +  2 | line 2
        +  3 | line 3
        +  4 | line 4
        +  5 | line 5
        +  6 | line 6
        +  7 | line 7
        +  8 | line 8
        +  9 | line 9
        + 10 | line 10
        the rest is too large or too different to line up
        """);
  }
}
