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
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.comparable;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Failures.inMode;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.charmest.explain.judge.AssertionState;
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
        comparable(
            assertThrows(AssertionError.class, () -> assertThat(reason, 1, is(2))).getMessage()));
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
    assertNull(AssertionState.current());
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
  void classicModeGivesHamcrestsMessageInAPlainError() {
    inMode(
        "classic",
        () -> {
          AssertionError failure = failureOf(numbers(2_000), equalTo(List.of("\u001B")));
          assertEquals(AssertionError.class, failure.getClass());
          assertEquals(
              "\nExpected: <[\u001B]>\n     but: was <" + numbers(2_000) + ">",
              comparable(failure.getMessage()));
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
