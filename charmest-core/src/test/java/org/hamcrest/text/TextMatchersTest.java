package org.hamcrest.text;

import static org.hamcrest.Matchers.blankOrNullString;
import static org.hamcrest.Matchers.blankString;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.containsStringIgnoringCase;
import static org.hamcrest.Matchers.emptyOrNullString;
import static org.hamcrest.Matchers.emptyString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.endsWithIgnoringCase;
import static org.hamcrest.Matchers.equalToCompressingWhiteSpace;
import static org.hamcrest.Matchers.equalToIgnoringCase;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasLength;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.matchesRegex;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.Matchers.startsWithIgnoringCase;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Samples.readOnce;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hamcrest.core.StringContains;
import org.hamcrest.core.StringEndsWith;
import org.hamcrest.core.StringStartsWith;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextMatchersTest {
  @Test
  void substrings() {
    trial(containsString("b"), "a string containing \"b\"")
        .accepts("abc")
        .rejects("aBc", "was \"aBc\"")
        .rejects(1, "was a java.lang.Integer (<1>)")
        .rejects(null, "was null");
    trial(startsWith("a"), "a string starting with \"a\"")
        .accepts("ab")
        .rejects("ba", "was \"ba\"")
        .rejects("Ab", "was \"Ab\"")
        .rejectsNullAndWrongType();
    trial(endsWith("b"), "a string ending with \"b\"")
        .accepts("ab")
        .rejects("ba", "was \"ba\"")
        .rejects("aB", "was \"aB\"")
        .rejectsNullAndWrongType();
    trial(containsStringIgnoringCase("bC"), "a string containing \"bC\" ignoring case")
        .accepts("aBcd")
        .rejects("ab", "was \"ab\"")
        .rejectsNullAndWrongType();
    trial(startsWithIgnoringCase("aB"), "a string starting with \"aB\" ignoring case")
        .accepts("Abc")
        .rejects("cab", "was \"cab\"")
        .rejectsNullAndWrongType();
    trial(endsWithIgnoringCase("bC"), "a string ending with \"bC\" ignoring case")
        .accepts("aBc")
        .rejects("bca", "was \"bca\"")
        .rejectsNullAndWrongType();
    trial(new StringContains("a"), "a string containing \"a\"").rejects("A", "was \"A\"");
    trial(new StringStartsWith("a"), "a string starting with \"a\"").rejects("A", "was \"A\"");
    trial(new StringEndsWith("a"), "a string ending with \"a\"").rejects("A", "was \"A\"");
  }

  @Test
  void caseIsIgnoredAlikeInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertTrue(containsStringIgnoringCase("title").matches("TITLE"));
      assertTrue(startsWithIgnoringCase("TITLE").matches("title"));
      assertTrue(endsWithIgnoringCase("title").matches("TITLE"));
      assertTrue(equalToIgnoringCase("title").matches("TITLE"));
      assertFalse(containsStringIgnoringCase("tıtle").matches("TITLE"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void substringsInOrder() {
    trial(stringContainsInOrder("a", "b"), "a string containing \"a\", \"b\" in order")
        .accepts("ab")
        .accepts("-a-b-")
        .rejects("ba", "was \"ba\"")
        .rejects("b", "was \"b\"")
        .rejectsNullAndWrongType();
    trial(stringContainsInOrder(List.of("a", "a")), "a string containing \"a\", \"a\" in order")
        .accepts("aa")
        .rejects("a", "was \"a\"");
    trial(stringContainsInOrder(readOnce(List.of("a"))), "a string containing \"a\" in order")
        .accepts("a")
        .rejects("b", "was \"b\"");
    assertFacts(
        "xy",
        stringContainsInOrder("a", "b"),
"""
found no "a"
""");
    assertFacts(
        "ax",
        stringContainsInOrder("a", "b"),
"""
found no "b" after offset 0
""");
  }

  @Test
  void patternsMatchTheWholeText() {
    trial(matchesPattern("a+"), "a string matching the pattern 'a+'")
        .accepts("aa")
        .rejects("aab", "was \"aab\"")
        .rejectsNullAndWrongType();
    trial(matchesPattern(Pattern.compile("a+")), "a string matching the pattern 'a+'")
        .accepts("aa")
        .rejects("b", "was \"b\"");
    trial(matchesRegex("a+"), "a string matching the pattern <a+>")
        .accepts("aa")
        .rejects("aab", "the string was \"aab\"")
        .rejectsNullAndWrongType();
    trial(matchesRegex(Pattern.compile("a+")), "a string matching the pattern <a+>")
        .accepts("aa")
        .rejects("b", "the string was \"b\"");
  }

  @Test
  void emptyAndBlank() {
    trial(emptyString(), "an empty string")
        .accepts("")
        .rejects(" ", "was \" \"")
        .rejectsNullAndWrongType();
    trial(emptyOrNullString(), "(null or an empty string)")
        .accepts("")
        .accepts(null)
        .rejects(" ", "was \" \"")
        .rejects(1, "was <1>");
    trial(blankString(), "a blank string")
        .accepts("")
        .accepts(" \t\n\f\r")
        .rejects(" a", "was \" a\"")
        .rejects("\u00A0", "was \"\u00A0\"")
        .rejectsNullAndWrongType();
    trial(blankOrNullString(), "(null or a blank string)")
        .accepts(" ")
        .accepts(null)
        .rejects("a", "was \"a\"");
  }

  @Test
  void length() {
    trial(hasLength(2), "a CharSequence with length <2>")
        .accepts(new StringBuilder("ab"))
        .rejects("a", "length was <1>")
        .rejectsNullAndWrongType();
    trial(hasLength(greaterThan(1)), "a CharSequence with length a value greater than <1>")
        .accepts("ab")
        .rejects("a", "length <1> was equal to <1>");
  }

  @Test
  void equalIgnoringCase() {
    trial(equalToIgnoringCase("Ab"), "a string equal to \"Ab\" ignoring case")
        .accepts("aB")
        .rejects("aBc", "was \"aBc\"")
        .rejectsNullAndWrongType();
    String facts =
        factsOf(
            "HELLO, WORLD, AND ALL WHO LIVE IN IT, WE GREET YOU!",
            equalToIgnoringCase("Hello, world, and all who live on it, we greet you!"));
    assertTrue(facts.startsWith("in lower case\n"), facts);
  }

  @Test
  void equalCompressingWhiteSpace() {
    trial(
            equalToCompressingWhiteSpace(" a \n b"),
            "a string equal to \" a \\n b\" compressing white space")
        .accepts("a b")
        .accepts("\ta\u00A0\u200Bb\r\n")
        .accepts("a\u0085b")
        .rejects("ab", "was \"ab\"")
        .rejects("A b", "was \"A b\"")
        .rejectsNullAndWrongType();
    String facts =
        factsOf(
            "Hello,  world, and all who live in it, we greet you!",
            equalToCompressingWhiteSpace("Hello, world, and all who live on it, we greet you!"));
    assertTrue(facts.startsWith("with white space compressed\n"), facts);
  }

  @ParameterizedTest
  @CsvSource({"ok\uD83E\uDEE0,ok\uD83E\uDEE1", "a\uE000b,a b", "a\u00ADb,a b", "a\uD83E\uDEE0,a"})
  void onlyWhiteSpaceIsCompressed(String actual, String expected) {
    assertFalse(equalToCompressingWhiteSpace(expected).matches(actual));
  }

  @Test
  void aMissingTextIsRefused() {
    assertText(
        "missing substring",
        assertThrows(IllegalArgumentException.class, () -> containsString(null)).getMessage());
    assertText(
        "Non-null value required",
        assertThrows(IllegalArgumentException.class, () -> equalToIgnoringCase(null)).getMessage());
    assertText(
        "Non-null value required",
        assertThrows(IllegalArgumentException.class, () -> equalToCompressingWhiteSpace(null))
            .getMessage());
  }
}
