package org.charmest.test;

import static org.charmest.MoreMatchers.approx;
import static org.charmest.test.Scripts.messageOf;
import static org.charmest.test.Scripts.outcomesOf;
import static org.charmest.test.Scripts.raise;
import static org.charmest.test.Scripts.thrownBy;
import static org.charmest.test.Scripts.traceOf;
import static org.charmest.test.Testing.eventsOf;
import static org.charmest.test.Testing.expectThat;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.test;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.charmest.Code;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.hamcrest.CustomMatcher;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.AssertionFailedError;

class ExpectationTest {

  /** Each holds for 2 and fails for 0, and is named after the label that it gives. */
  static Stream<Named<IntPredicate>> overloads() {
    Object matcher = greaterThan(1);
    return Stream.of(
        Named.of("none", n -> expectThat(() -> n, greaterThan(1))),
        Named.of("none", n -> expectThat(() -> n, 2)),
        Named.of("none", n -> expectThat(() -> n, matcher)),
        Named.of("none", n -> expectValue(n, greaterThan(1))),
        Named.of("none", n -> expectValue(n, 2)),
        Named.of("none", n -> expectValue(n, matcher)),
        Named.of("label", n -> expectThat(() -> n, greaterThan(1), "label")),
        Named.of("label", n -> expectThat(() -> n, 2, "label")),
        Named.of("label", n -> expectThat(() -> n, matcher, "label")),
        Named.of("label", n -> expectValue(n, greaterThan(1), "label")),
        Named.of("label", n -> expectValue(n, 2, "label")),
        Named.of("label", n -> expectValue(n, matcher, "label")));
  }

  @Test
  void everyOverloadReportsReturnsItsVerdictAndGoesOn() {
    for (Named<IntPredicate> overload : overloads().toList()) {
      List<Boolean> held = new ArrayList<>();
      List<Outcome> outcomes =
          outcomesOf(
              () ->
                  test(
                      "A",
                      "t",
                      () -> Stream.of(0, 2).map(overload.getPayload()::test).forEach(held::add)));
      assertEquals(List.of(false, true), held);
      assertEquals(
          List.of(Kind.FAILURE, Kind.SUCCESS), outcomes.stream().map(Outcome::kind).toList());
      for (Outcome outcome : outcomes) {
        assertEquals(overload.getName().replace("none", ""), outcome.label());
        assertEquals("n", outcome.expression());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("overloads")
  void outsideATestAFailureIsThrownAtOnce(IntPredicate expectation) {
    Throwable thrown = thrownBy(() -> expectation.test(0));
    assertInstanceOf(AssertionError.class, thrown);
    assertEquals(ExpectationTest.class.getName(), thrown.getStackTrace()[0].getClassName());
  }

  @Test
  void theExpressionIsEvaluatedOnce() {
    AtomicInteger calls = new AtomicInteger();
    assertEquals(
        """
          SUCCESS 0 | calls.incrementAndGet()
          FAILURE 0 | calls::incrementAndGet | was <2>
        """,
        traceOf(
            () -> {
              expectThat(() -> calls.incrementAndGet(), 1);
              expectThat(calls::incrementAndGet, 1);
            }));
    assertEquals(2, calls.get());
  }

  @Test
  void nullIsAnOrdinaryValue() {
    String none = null;
    assertEquals(
        """
          SUCCESS 0 | none
          SUCCESS 0 | none
          SUCCESS 0 | none
          FAILURE 0 | none | was null
          FAILURE 0 | none | was null
          FAILURE 0 | "null" | was "null"
        """,
        traceOf(
            () -> {
              expectThat(() -> none, nullValue());
              expectThat(() -> none, null);
              expectValue(none, null);
              expectThat(() -> none, notNullValue());
              expectValue(none, "null");
              expectThat(() -> "null", null);
            }));
  }

  @Test
  void aFailureShowsTheExpressionAndItsPlace() {
    List<String> names = List.of("Ada");
    var error = (AssertionFailedError) thrownBy(() -> expectThat(() -> names.size(), 2, "large"));
    assertEquals(
        """
        large
        names.size() at ExpectationTest.java:N
        Expected: <2>
             but: was <1>
        """,
        messageOf(error));
    assertTrue(
        error
            .getMessage()
            .contains(":" + error.getStackTrace()[0].getLineNumber() + System.lineSeparator()));
  }

  @Test
  void anEventHasEachPartAsAField() {
    List<Integer> sizes = List.of(1, 2);
    Code body =
        () -> {
          expectValue(sizes, contains(1, 2));
          expectThat(() -> sizes, contains(1, 3), "sizes");
        };
    List<Outcome> outcomes = outcomesOf(() -> test("Case", "name", body));
    assertEquals(
        List.of(
            "Case|name|1||sizes|iterable containing [<1>, <2>]|[1, 2]|",
            "Case|name|2|sizes|sizes|iterable containing [<1>, <3>]|[1, 2]|item 1: was <2>"),
        outcomes.stream().map(ExpectationTest::fields).toList());
    Outcome failure = outcomes.get(1);
    assertEquals("ExpectationTest.java", failure.source().orElseThrow().file());
    assertEquals(
        "expectThat(() -> sizes, contains(1, 3), \"sizes\");",
        failure.source().orElseThrow().text().strip());
    assertTrue(failure.thrown().isEmpty());
    assertFalse(outcomesOf(() -> expectValue("a\nb", "a\nc")).get(0).facts().isEmpty());
  }

  private static String fields(Outcome it) {
    return String.join(
        "|",
        it.testCase(),
        it.testName(),
        "" + it.number(),
        it.label(),
        it.expression(),
        it.expected(),
        it.actual(),
        it.message());
  }

  @Test
  void durationsCoverTheWorkAndNoMore() {
    Expression<Integer> slow =
        () -> {
          Thread.sleep(2);
          return 1;
        };
    long start = System.nanoTime();
    List<Event> events =
        eventsOf(
            () ->
                Testing.withReporter(event -> {}, () -> test("A", "t", () -> expectThat(slow, 1))));
    List<Event> run = new ArrayList<>();
    Testing.withReporter(run::add, slow);
    Duration whole = Duration.ofNanos(System.nanoTime() - start);
    for (Duration duration :
        List.of(
            ((Outcome) events.get(1)).duration(),
            ((Event.TestFinished) events.get(2)).duration(),
            ((Event.RunFinished) run.get(1)).duration())) {
      assertTrue(duration.toMillis() >= 1 && duration.compareTo(whole) <= 0, duration::toString);
    }
  }

  @Test
  void aComparisonOfNumbersCarriesTheLogRelativeError() {
    List<Outcome> outcomes =
        outcomesOf(
            () -> {
              expectThat(() -> 5, approx(6));
              expectValue(1 + 1e-12, approx(1));
              expectValue("1.001", "1.0");
            });
    assertEquals(
        List.of(Kind.FAILURE, Kind.SUCCESS, Kind.FAILURE),
        outcomes.stream().map(Outcome::kind).toList());
    assertEquals(0.778, outcomes.get(0).lre().orElseThrow(), 0.001);
    assertEquals(12, outcomes.get(1).lre().orElseThrow(), 0.01);
    assertEquals(OptionalDouble.empty(), outcomes.get(2).lre());
  }

  @Test
  void anExceptionIsAnOutcomeOfItsOwnWithItsStackTrace() {
    IOException gone = new IOException("gone");
    Outcome outcome =
        outcomesOf(() -> assertFalse(expectThat(() -> raise(gone), nullValue()))).get(0);
    assertEquals(Kind.THROW, outcome.kind());
    assertTrue(
        outcome.thrown().orElseThrow().stackTrace().contains("ExpectationTest.anExceptionIsAn"));
    Throwable error = thrownBy(() -> expectThat(() -> raise(gone), nullValue()));
    assertEquals(
        """
        raise(gone) at ExpectationTest.java:N
        threw java.io.IOException: gone
        """,
        messageOf(error));
    assertSame(gone, error.getCause());
  }

  @Test
  void aMatcherThatThrowsDoesNotPass() {
    Matcher<Object> broken =
        new CustomMatcher<>("anything") {
          @Override
          public boolean matches(Object actual) {
            throw new IllegalStateException("broken");
          }
        };
    assertEquals(
        "  THROW 0 | 7 | the matcher threw on 7\n",
        traceOf(() -> assertFalse(expectValue(7, broken))));
  }

  @Test
  void codeWithoutAResultFitsNoMatcherOfValues() {
    List<String> names = new ArrayList<>();
    String why = "the expression has no result, so only a matcher such as throwing(...) fits it";
    assertEquals(
        "  FAILURE 0 | names.clear() | "
            + why
            + "\n  FAILURE 0 | label | names.clear() | "
            + why
            + "\n",
        traceOf(
            () -> {
              assertFalse(expectThat(() -> names.clear(), nullValue()));
              assertFalse(expectThat(() -> names.clear(), notNullValue(), "label"));
            }));
  }

  @Test
  void anExpressionThatIsDeclaredAsCodeKeepsItsResult() {
    Code one = (Expression<Integer>) () -> 1;
    assertTrue(expectThat(one, 1));
    assertTrue(expectThat(one, 1, "label"));
    eventsOf(() -> assertFalse(expectThat(one, 2)));
  }

  @Test
  void refusesNullForAnExpressionOrALabel() {
    assertEquals(
        "expression",
        assertThrows(NullPointerException.class, () -> expectThat((Expression<?>) null, 1))
            .getMessage());
    assertEquals(
        "code",
        assertThrows(NullPointerException.class, () -> expectThat((Code) null, 1)).getMessage());
    assertEquals(
        "label",
        assertThrows(NullPointerException.class, () -> expectValue(1, 1, null)).getMessage());
  }
}
