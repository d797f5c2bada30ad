package org.charmest.matchers.text;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.charmest.MoreMatchers;
import org.junit.jupiter.api.Test;

class TextMatchersTest {

  @Test
  void collapsedWhiteSpace() {
    passes("\u2003a \r\n\tb\u2003c ", MoreMatchers.withCollapsedWhiteSpace("a b c"));
    fails("a\u00A0b", MoreMatchers.withCollapsedWhiteSpace("a b"));
    senseless(
        () -> MoreMatchers.withCollapsedWhiteSpace("a  b"),
        "no text is \"a  b\" once it is collapsed");
  }

  @Test
  void letterCaseIgnoresTheDefaultLocale() {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      passes("TITLE", lowerCased("title"));
      passes("title", upperCased(startsWith("TI")));
    } finally {
      Locale.setDefault(original);
    }
    fails(
        "Hello",
        lowerCased(startsWith("x")),
        """
        Expected: in lower case, a string starting with "x"
             but: in lower case, was "hello"
        """);
    fails(
        "Hello",
        upperCased("BYE"),
        """
        Expected: in upper case, "BYE"
             but: in upper case, was "HELLO"
        """);
    senseless(() -> lowerCased("Hello"), "no text is \"Hello\" once it is in lower case");
  }

  @Test
  void whiteSpace() {
    passes("\t a b\u2003\n", stripped("a b"));
    fails(
        " a b ",
        stripped("ab"),
        """
        Expected: stripped, "ab"
             but: stripped, was "a b"

          hint: the texts differ only in white space
        """);
    passes(" a\tb \uD83E\uDEE0", withoutWhiteSpace("ab\uD83E\uDEE0"));
    fails("a\u00A0b", withoutWhiteSpace("ab"));
    fails(
        "a c",
        withoutWhiteSpace(is("ab")),
        """
        Expected: without white space, is "ab"
             but: without white space, was "ac"
        """);
  }

  @Test
  void lineEnds() {
    passes("a\r\nb\rc\n", equalToIgnoringLineEnds("a\nb\r\nc\r"));
    fails("a\n\rb", equalToIgnoringLineEnds("a\nb"));
    fails("a\n", equalToIgnoringLineEnds("a"));
    fails(
        "a\r\nb\r\n",
        equalToIgnoringLineEnds("a\nc\n"),
        """
        Expected: ignoring line ends, "a\\nc\\n"
             but: ignoring line ends, was "a\\nb\\n"

          diff (- expected, + actual)
            1 | a
          - 2 | c
          + 2 | b
        """);
  }

  @Test
  void patterns() {
    passes("order 66!", containsPattern("\\d+"));
    passes("Order", containsPattern(Pattern.compile("^o", Pattern.CASE_INSENSITIVE)));
    fails(
        "order",
        containsPattern("\\d+"),
        """
        Expected: a string containing the pattern '\\d+'
             but: was "order"
        """);
    assertThrows(PatternSyntaxException.class, () -> containsPattern("("));
  }

  @Test
  void digits() {
    passes("0123456789".repeat(10), onlyDigits());
    fails("/", onlyDigits());
    fails(":", onlyDigits());
    fails(
        "",
        onlyDigits(),
        """
        Expected: a string of only digits
             but: was ""
        """);
    fails(
        "-1",
        onlyDigits(),
        """
        Expected: a string of only digits
             but: had "-" at index 0 of "-1"
        """);
    fails(
        "1\u0662",
        onlyDigits(),
        """
        Expected: a string of only digits
             but: had "٢" (U+0662) at index 1 of "1٢"
        """);
  }

  @Test
  void nullAndWrongTypes() {
    refuseNullAndWrongType(
        lowerCased(anything()),
        upperCased(anything()),
        stripped(anything()),
        withoutWhiteSpace(anything()),
        equalToIgnoringLineEnds(""),
        containsPattern(""),
        onlyDigits());
  }
}
