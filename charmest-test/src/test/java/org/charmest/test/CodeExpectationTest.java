package org.charmest.test;

import static org.charmest.MoreMatchers.notThrowing;
import static org.charmest.MoreMatchers.printing;
import static org.charmest.MoreMatchers.skip;
import static org.charmest.MoreMatchers.throwing;
import static org.charmest.test.Scripts.messageOf;
import static org.charmest.test.Scripts.outcomesOf;
import static org.charmest.test.Scripts.thrownBy;
import static org.charmest.test.Scripts.traceOf;
import static org.charmest.test.Testing.eventsOf;
import static org.charmest.test.Testing.expectThat;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.test;
import static org.charmest.test.Testing.testCase;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.describedAs;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.Code;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Expectations whose matcher runs the code itself, or does not run at all. */
class CodeExpectationTest {
  private final IOException gone = new IOException("gone");
  private int runs;

  private int read(boolean fails) throws IOException {
    runs++;
    if (fails) {
      throw gone;
    }
    return 1;
  }

  private void write(boolean fails) throws IOException {
    read(fails);
  }

  /** A matcher, and whether it holds for code that throws and for code that does not. */
  static Stream<Arguments> matchers() {
    Matcher<Code> io = throwing(IOException.class);
    return Stream.of(
        arguments(io, true, false),
        arguments(notThrowing(), false, true),
        arguments(is(io), true, false),
        arguments(not(io), false, true),
        arguments(is(not(not(io))), true, false),
        arguments(describedAs("a failure", io), true, false),
        arguments(allOf(io, throwing(Exception.class, "gone")), true, false),
        arguments(allOf(io, throwing(Exception.class, "other")), false, false),
        arguments(allOf(printing(""), io), true, false),
        arguments(both(not(notThrowing())).and(io), true, false),
        arguments(anyOf(throwing(Error.class), io, notThrowing()), true, true));
  }

  @ParameterizedTest
  @MethodSource("matchers")
  void aMatcherOfCodeRunsTheExpressionOnce(Matcher<Code> matcher, boolean ifThrows, boolean ifNot) {
    for (boolean fails : List.of(true, false)) {
      boolean held = fails ? ifThrows : ifNot;
      runs = 0;
      List<Outcome> outcomes =
          outcomesOf(
              () -> {
                assertEquals(held, expectThat(() -> read(fails), matcher));
                assertEquals(held, expectThat(() -> read(fails), matcher, "label"));
                assertEquals(held, expectThat(() -> write(fails), matcher));
                assertEquals(held, expectThat(() -> write(fails), matcher, "label"));
              });
      Kind kind = held ? Kind.SUCCESS : Kind.FAILURE;
      assertEquals(List.of(kind, kind, kind, kind), outcomes.stream().map(Outcome::kind).toList());
      assertEquals(4, runs);
    }
  }

  @Test
  void everyShapeOfLambdaCompiles() {
    assertTrue(expectThat(() -> read(true), throwing(IOException.class)));
    assertTrue(expectThat(() -> write(true), is(throwing(IOException.class))));
    assertTrue(expectThat(() -> read(false), not(throwing(IOException.class))));
    assertTrue(expectThat(() -> read(true), allOf(throwing(IOException.class), printing(""))));
    assertTrue(expectThat(List.of()::clear, throwing(UnsupportedOperationException.class)));
    assertTrue(
        expectThat(
            () -> {
              throw gone;
            },
            throwing(IOException.class)));
  }

  @Test
  void aFailureShowsTheExpressionAndKeepsTheException() {
    assertEquals(
        """
        read(false) at CodeExpectationTest.java:N
        Expected: code throwing java.io.IOException
             but: threw nothing
        """,
        messageOf(thrownBy(() -> expectThat(() -> read(false), throwing(IOException.class)))));
    Code unexpected = () -> expectThat(() -> read(true), notThrowing());
    assertSame(gone, thrownBy(unexpected).getCause());
    Outcome outcome = outcomesOf(unexpected).get(0);
    assertEquals("java.io.IOException: gone", outcome.thrown().orElseThrow().toString());
    assertEquals("", outcome.actual());
  }

  @Test
  void aMatcherOfCodeInsideAValueGetsTheValue() {
    List<Code> steps = List.of(() -> read(false), () -> read(true));
    assertTrue(expectThat(() -> steps, hasItem(throwing(IOException.class))));
    assertTrue(expectValue(steps.get(1), throwing(IOException.class)));
    outcomesOf(() -> assertFalse(expectValue(1, throwing(IOException.class))));
  }

  @Test
  void printingSeesWhatTheTestsOwnCaptureThenDoesNot() {
    assertTrue(
        test(
            testCase("A").expectOutput("ac"),
            "t",
            () -> {
              System.out.print("a");
              expectThat(() -> System.out.print("b"), printing("b"));
              System.out.print("c");
            }));
  }

  @Test
  void aSkippedMatcherIsASkipAndTheTestGoesOn() {
    assertEquals(
        """
        start A > t
          SKIP 1 | read(true) | not yet
          SKIP 2 | 1 | one; two
          SUCCESS 3 | 2
        PASSED A > t
        """,
        traceOf(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      assertTrue(expectThat(() -> read(true), skip(notThrowing(), "not yet")));
                      expectValue(1, allOf(skip(is(2), "one"), skip(is(3), "two")));
                      expectValue(2, 2);
                    })));
    assertEquals(0, runs);
  }

  @Test
  void aMatcherOfValuesBesideOneOfCodeIsRefused() {
    List<Event> events =
        eventsOf(
            () -> {
              assertFalse(expectThat(() -> null, allOf(notThrowing(), notNullValue())));
              assertFalse(expectThat(() -> null, anyOf(throwing(Error.class), notNullValue())));
              assertFalse(expectThat(() -> {}, not(allOf(notThrowing(), nullValue()))));
            });

    assertEquals(
        Collections.nCopies(
            3,
            "the matcher mixes matchers of code, such as throwing(...), with matchers of its result: give each kind an expectation of its own"),
        events.stream().map(event -> ((Outcome) event).message()).toList());
  }
}
