package org.hamcrest;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.describedAs;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasToString;
import static org.hamcrest.Matchers.hasValue;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Failures.inMode;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.charmest.internal.scope.Scope;
import org.hamcrest.testing.Samples;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class MatcherAssertTest {
  private static final String ENDS_WITH_MORE = "(?s).*… [0-9,]+ more.*";

  @Test
  void theReasonComesFirstAndIsNeverCut() {
    String reason = "why ".repeat(2_000);
    assertEquals(
        reason + "\nExpected: is <2>\n     but: was <1>",
        assertThrows(AssertionError.class, () -> assertThat(reason, 1, is(2))).getMessage());
  }

  @Test
  void aPlainConditionFailsWithItsReason() {
    assertThat("holds", true);
    assertEquals(
        "why",
        assertThrowsExactly(AssertionError.class, () -> assertThat("why", false)).getMessage());
  }

  @Test
  void theStackTraceBeginsInTheTest() {
    for (Runnable failing :
        List.<Runnable>of(
            () -> assertThat(1, is(2)),
            () -> assertThat(1, not(1)),
            () -> assertThat("why", false))) {
      assertEquals(
          getClass().getName(),
          assertThrows(AssertionError.class, failing::run).getStackTrace()[0].getClassName());
    }
  }

  @Test
  void whatMatchesThrowsIsNotCaught() {
    assertThrows(
        ArithmeticException.class, () -> assertThat(0, new Samples.Counting(n -> 1 / (int) n > 0)));
    assertFalse(Scope.isOpen());
  }

  @Test
  void hamcrestsTextIsKeptWhileItIsUnderAThousandCharacters() {
    int frame = "\nExpected: null\n     but: was \"\"".length();
    String longest = "x".repeat(999 - frame);
    assertEquals(
        "\nExpected: null\n     but: was \"" + longest + "\"",
        failureOf(longest, nullValue()).getMessage());
    assertMessage(
        longest + "x",
        nullValue(),
"""
Expected: null
     but: was "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"… 808 more characters
""");
    assertEquals(
        "\nExpected: null\n     but: was <" + numbers(200) + ">",
        failureOf(numbers(200), nullValue()).getMessage());
  }

  @Test
  void longValuesAreCutAndCounted() {
    assertMessage(
        numbers(100_000),
        nullValue(),
"""
Expected: null
     but: was <[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 99,987 more]>
""");
    assertMessage(
        new int[100_000],
        nullValue(),
"""
Expected: null
     but: was [<0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, <0>, … 99,987 more]
""");
    assertMessage(
        new StringBuilder("x".repeat(5_000)),
        nullValue(),
"""
Expected: null
     but: was <xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx… 4,840 more characters>
""");
    assertMessage(
        numbers(1_000).stream().collect(Collectors.toMap(n -> n, n -> -n)),
        hasValue(1),
"""
Expected: map containing [ANYTHING-><1>]
     but: map was [<0=0>, <1=-1>, <2=-2>, <3=-3>, <4=-4>, <5=-5>, <6=-6>, <7=-7>, … 992 more]

  looked at 1,000 entries
""");
    assertMessage(
        -1,
        in(numbers(1_000)),
"""
Expected: one of {<0>, <1>, <2>, <3>, <4>, <5>, <6>, <7>, <8>, <9>, <10>, <11>, … 988 more}
     but: was <-1>
""");
    assertMessage(
        new Object[] {"a".repeat(170), "b".repeat(170), "c".repeat(170), "d".repeat(1_000), "e"},
        nullValue(),
"""
Expected: null
     but: was ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"… 10 more characters, "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"… 10 more characters, "cccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccc"… 10 more characters, … 2 more]
""");
    assertMessage(
        new Object[] {List.of(1), 'c', 1L, null, numbers(1_000)},
        nullValue(),
"""
Expected: null
     but: was [<[1]>, "c", <1L>, null, <[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 987 more]>]
""");
  }

  @Test
  void aShortSideStaysWholeBesideALongOne() {
    assertMessage(
        numbers(1_000),
        in(numbers(30)),
"""
Expected: one of {<0>, <1>, <2>, <3>, <4>, <5>, <6>, <7>, <8>, <9>, <10>, <11>, <12>, <13>, <14>, <15>, <16>, <17>, <18>, <19>, <20>, <21>, <22>, <23>, <24>, <25>, <26>, <27>, <28>, <29>}
     but: was <[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 987 more]>
""");
  }

  @Test
  void aMessageStaysWithinItsCap() {
    String text = "word ".repeat(2_000);
    Matcher<Object> wordy = describedAs(text, nullValue());
    List<String> lines = numbers(2_000).stream().map(n -> n + text.substring(0, 200)).toList();
    List<AssertionError> failures =
        List.of(
            failureOf(1, wordy),
            failureOf(text, allOf(containsString("x"), wordy, wordy)),
            failureOf("\u001B".repeat(900), equalTo("\u001B")),
            failureOf("\u001B".repeat(450), equalTo("\u001B".repeat(451))),
            failureOf(text, describedAs(text, containsString("words"))),
            failureOf(lines, everyItem(allOf(wordy, wordy, wordy))),
            failureOf(lines, containsInAnyOrder(numbers(2_000).toArray())),
            failureOf(
                lines,
                everyItem(
                    describedAs(
                        text, anyOf(Collections.nCopies(50, hasToString(startsWith(text))))))));
    for (AssertionError failure : failures) {
      assertTrue(
          failure.getMessage().length() <= 4_000,
          () -> failure.getMessage().length() + failure.getMessage());
      assertTrue(failure.getMessage().matches(ENDS_WITH_MORE), failure::getMessage);
    }
  }

  @Test
  void longTextsShareTheRoomThatTheFactsLeave() {
    String text = "x".repeat(10_000);
    assertEquals(List.of(3_893, 7), widths(1, describedAs(text, not(1))));
    Matcher<Object> wordy =
        new DiagnosingMatcher<>() {
          @Override
          protected boolean matches(Object item, Description mismatch) {
            mismatch.appendText(text);
            return false;
          }

          @Override
          public void describeTo(Description description) {
            description.appendText(text);
          }
        };
    assertEquals(List.of(1_300, 2_600), widths(1, wordy));
  }

  @Test
  void classicModeGivesHamcrestsMessageInAPlainError() {
    inMode(
        "classic",
        () -> {
          AssertionError failure = failureOf(numbers(2_000), equalTo(List.of("\u001B")));
          assertEquals(AssertionError.class, failure.getClass());
          assertEquals(
              "\nExpected: <[\u001B]>\n     but: was <" + numbers(2_000) + ">",
              failure.getMessage());
        });
  }

  @Test
  void fullModeLiftsTheCap() {
    inMode(
        "full",
        () -> {
          String message =
              failureOf(numbers(2_000), allOf(nullValue(), everyItem(lessThan(0)))).getMessage();
          assertTrue(message.contains(numbers(2_000).toString()));
          assertTrue(message.contains("at [1999]"));
          assertFalse(message.matches(ENDS_WITH_MORE));
        });
  }

  @Test
  void anUnknownModeIsAnErrorThatKeepsTheFailure() {
    inMode(
        "loud",
        () -> {
          IllegalArgumentException error =
              assertThrows(IllegalArgumentException.class, () -> assertThat(1, is(2)));
          assertText(
              "The system property charmest.messages is \"loud\", but must be default, classic or full",
              error.getMessage());
        });
  }

  @Test
  void anEqualityFailureCarriesBothValues() {
    assertPayload(1, is(2), "2", "1");
    assertPayload(null, equalTo("a"), "a", "null");
    assertPayload(new int[] {1}, equalTo(new int[] {2}), "[2]", "[1]");
    assertPayload(List.of(1, 3), contains(1, 2), "[1, 2]", "[1, 3]");
    assertPayload(new Samples.Point(1, 2), hasProperty("x", is(3)), "3", "1");
    assertEquals(2, ((AssertionFailedError) failureOf(1, is(2))).getExpected().getValue());
    assertEquals(AssertionError.class, failureOf(1, greaterThan(2)).getClass());
  }

  @Test
  void aLargePayloadIsCutAroundTheFirstDifference() {
    AssertionFailedError texts =
        (AssertionFailedError)
            failureOf(
                "a".repeat(50_000) + "X" + "b".repeat(50_000),
                equalTo("a".repeat(50_000) + "Y" + "b".repeat(50_000)));
    assertEquals(
        "…" + "a".repeat(5_000) + "X" + "b".repeat(4_999) + "… 45,001 more characters",
        texts.getActual().getValue());
    List<Integer> changed = numbers(100_000);
    changed.set(99_998, -1);
    assertPayload(
        changed,
        equalTo(numbers(100_000)),
        "from index 99995: [99995, 99996, 99997, 99998, 99999]",
        "from index 99995: [99995, 99996, 99997, -1, 99999]");
    assertPayload(
        changed.toArray(),
        equalTo(numbers(100_000).toArray()),
        "from index 99995: [99995, 99996, 99997, 99998, 99999]",
        "from index 99995: [99995, 99996, 99997, -1, 99999]");
    assertPayload(List.of(-1), equalTo(numbers(100_000)), null, "[-1]");
    assertPayload(1, equalTo(new HashSet<>(numbers(100_000))), null, "1");
  }

  /** A null expected text stands for any that is bounded. */
  private static void assertPayload(
      Object value, Matcher<?> matcher, String expected, String actual) {
    AssertionFailedError failure =
        assertInstanceOf(AssertionFailedError.class, failureOf(value, matcher));
    String shown = failure.getExpected().getStringRepresentation();
    assertTrue(shown.length() < 10_100);
    assertText(expected == null ? shown : expected, shown);
    assertText(actual, failure.getActual().getStringRepresentation());
  }

  private static List<Integer> widths(Object value, Matcher<?> matcher) {
    return failureOf(value, matcher)
        .getMessage()
        .lines()
        .skip(1)
        .limit(2)
        .map(line -> line.substring("Expected: ".length()).split("…")[0].length())
        .toList();
  }
}
