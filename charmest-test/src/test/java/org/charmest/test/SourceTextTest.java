package org.charmest.test;

import static org.charmest.test.Scripts.messageOf;
import static org.charmest.test.Scripts.outcomesOf;
import static org.charmest.test.Scripts.thrownBy;
import static org.charmest.test.Scripts.traceOf;
import static org.charmest.test.Testing.expectThat;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.reportOutcome;
import static org.charmest.test.Testing.test;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.Test;

/** The text and place of outcomes, read from this very file, and users' own assertions. */
class SourceTextTest {
  private final List<String> names = List.of("Ada", "Grace");

  private static List<String> expressionsOf(Code code) {
    return outcomesOf(code).stream().map(Outcome::expression).toList();
  }

  @Test
  void readsCallsOverSeveralLinesWithStringsAndComments() {
    assertEquals(
        List.of(
            "names.stream().filter(name -> name.contains(\"),\")).count()", "\"\"\"\n a, b)\"\"\""),
        expressionsOf(
                () -> {
                  expectThat(
                      () ->
                          names.stream() // expectThat(() -> other, 1)
                              .filter(name -> name.contains("),"))
                              .count(),
                      1L);
                  expectValue(
                      """
                      a, b)""",
                      "");
                })
            .stream()
            .map(text -> text.replaceAll(" +", " "))
            .toList());
  }

  @Test
  void showsTheLocationAloneWhereTheCallIsAmbiguous() {
    Code twoOnALine = () -> List.of(expectValue(1, 0), expectValue(2, 0));
    assertEquals(List.of("", ""), expressionsOf(twoOnALine));
    assertEquals(
        """
        at SourceTextTest.java:N
        Expected: <0>
             but: was <1>
        """,
        messageOf(thrownBy(twoOnALine)));
  }

  @Test
  void takesNoTextFromAnotherCallWhereAMethodReferenceMadeThisOne() {
    BiPredicate<Object, Object> same = Testing::expectValue;
    assertEquals(
        List.of("", "2"), expressionsOf(() -> List.of(same.test(1, 0), expectValue(2, 0))));
    Predicate<Integer> big = SourceTextTest::expectBig;
    assertEquals(List.of("", "2"), expressionsOf(() -> List.of(big.test(1), expectBig(2))));
  }

  @AssertionHelper
  private static boolean expectBig(int number) {
    return expectValue(number, greaterThan(9));
  }

  /** Shares the helper's name, and is none. */
  private static boolean expectBig(String text) {
    return expectValue(text.length(), greaterThan(9));
  }

  @AssertionHelper
  private static void expectShort(List<String> list) {
    list.forEach(each -> expectValue(each.length() < 4, true));
  }

  @AssertionHelper
  private static boolean expectEven(int number) {
    return reportOutcome(Outcome.builder(number % 2 == 0 ? Kind.SUCCESS : Kind.FAILURE));
  }

  @Test
  void ownAssertionsCountAndShowTheirCaller() {
    assertEquals(
        """
        start A > t
          FAILURE 1 | names.size() | <2> was less than <9>
          FAILURE 2 | text.length() | <1> was less than <9>
          SUCCESS 3 | names
          FAILURE 4 | names | was <false>
          SUCCESS 5 | 1 + 1
          FAILURE 6 | 1 + 2
        FAILED A > t
        """,
        traceOf(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      expectBig(names.size());
                      expectBig("x");
                      expectShort(names);
                      assertTrue(expectEven(1 + 1));
                      assertFalse(expectEven(1 + 2));
                    })));
  }

  @Test
  void anOwnOutcomeKeepsWhatItWasGivenButNotATestOrNumber() {
    Source place = new Source("rules.txt", 7, "x > 0");
    Outcome.Builder given =
        Outcome.builder(Kind.FAILURE)
            .test(TestId.of("Other", "test"))
            .number(9)
            .label("rule")
            .expression("x")
            .expected("positive")
            .message("was -1")
            .facts(List.of(new Fact.Note("from the ledger")))
            .source(place)
            .payload(names);
    Outcome outcome = outcomesOf(() -> reportOutcome(given)).get(0);
    assertEquals(List.of("", 0L), List.of(outcome.testName(), outcome.number()));
    assertSame(names, outcome.payload().orElseThrow());
    assertEquals(
        """
        rule
        x at rules.txt:7
        Expected: positive
             but: was -1

          from the ledger
        """,
        messageOf(thrownBy(() -> reportOutcome(given))));
  }

  @Test
  void anOwnOutcomeOutsideAHelperHasAPlaceAndNoExpression() {
    Outcome outcome = outcomesOf(() -> reportOutcome(Outcome.builder(Kind.SKIP))).get(0);
    assertEquals("", outcome.expression());
    assertTrue(outcome.source().orElseThrow().text().contains("Outcome.builder(Kind.SKIP)"));
  }

  @Test
  void anOwnThrowShowsItsStackTrace() {
    Outcome.Builder given = Outcome.builder(Kind.THROW).thrown(Thrown.of(new IOException("gone")));
    String message = messageOf(thrownBy(() -> reportOutcome(given)));
    assertTrue(
        message.startsWith("at SourceTextTest.java:N\nthrew java.io.IOException: gone\n"), message);
    assertTrue(message.contains("SourceTextTest.anOwnThrowShowsItsStackTrace"), message);
  }

  private static String placeOf(StackTraceElement... frames) {
    IOException thrown = new IOException();
    thrown.setStackTrace(frames);
    Outcome outcome = outcomesOf(() -> test("A", "t", () -> Scripts.raise(thrown))).get(0);
    return outcome.source().map(it -> it + "|" + it.text()).orElse("none");
  }

  private static StackTraceElement frame(String type, String file, int line) {
    return new StackTraceElement(type, "m", file, line);
  }

  @Test
  void aThrowIsPlacedAtTheInnermostFrameOfTheUser() {
    String own = SourceTextTest.class.getName();
    assertEquals(
        "SourceTextTest.java:1|package org.charmest.test;",
        placeOf(
            frame("java.lang.String", "String.java", 1),
            frame("sun.Unloadable", "Unloadable.java", 1),
            frame("org.hamcrest.MatcherAssert", "MatcherAssert.java", 1),
            frame(Testing.class.getName(), "Testing.java", 1),
            frame(own, "SourceTextTest.java", 1)));
    assertEquals("Api.java:3|", placeOf(frame("org.apiguardian.api.API", "Api.java", 3)));
    assertEquals("Gone.java:3|", placeOf(frame("shop.Gone", "Gone.java", 3)));
    assertEquals("Missing.java:3|", placeOf(frame(own, "Missing.java", 3)));
    assertEquals("Script.kt:3|", placeOf(frame(own, "Script.kt", 3)));
    assertEquals("SourceTextTest.java|", placeOf(frame(own, "SourceTextTest.java", -1)));
    assertEquals("none", placeOf(frame(own, null, 3)));
    assertEquals("none", placeOf());
  }
}
