package org.charmest.test;

import static org.charmest.MoreMatchers.approx;
import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.charmest.Code;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Source;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opentest4j.MultipleFailuresError;

/** Where failures go, and that none is lost. */
class ReportingTest {
  private final List<Event> events = new ArrayList<>();
  private final Reporter reporter = events::add;

  @AfterEach
  void removeReporter() {
    setReporter(null);
  }

  private static boolean failTwice() {
    return test(
        "Sums",
        "add up",
        () -> {
          expectValue(1 + 1, 3);
          expectValue(2 + 2, 5, "second");
        });
  }

  @Test
  void withoutAReporterATestThrowsAllItsFailuresAtItsEnd() {
    var thrown = assertInstanceOf(MultipleFailuresError.class, thrownBy(ReportingTest::failTwice));
    assertEquals(
        """
        Sums > add up
        1 + 1 at ReportingTest.java:N
        Expected: <3>
             but: was <2>
        Sums > add up: second
        2 + 2 at ReportingTest.java:N
        Expected: <5>
             but: was <4>
        """,
        String.join("", thrown.getFailures().stream().map(Scripts::messageOf).toList()));
    assertTrue(thrown.getMessage().startsWith("Sums > add up (2 failures)"), thrown.getMessage());
    assertEquals(thrown.getFailures(), List.of(thrown.getSuppressed()));
  }

  @Test
  void withAReporterNothingIsThrown() throws Throwable {
    inMain(
        () -> {
          setReporter(reporter);
          setReporter(reporter);
          assertFalse(failTwice());
          assertFalse(expectValue(1, 2));
          setReporter(null);
        });
    assertEquals(
        """
        RunStarted
        start Sums > add up
          FAILURE 1 | 1 + 1 | was <2>
          FAILURE 2 | second | 2 + 2 | was <4>
        FAILED Sums > add up
          FAILURE 0 | 1 | was <1>
        RunFinished
        """,
        trace(events));
  }

  @Test
  void underJUnitAFailureIsThrownWhicheverReporterIsSet() {
    setReporter(reporter);
    assertThrows(MultipleFailuresError.class, ReportingTest::failTwice);
    assertThrows(AssertionError.class, () -> expectValue(1, 2));
    assertThrows(AssertionError.class, () -> withReporter(event -> {}, () -> expectValue(1, 2)));
    TestScope scope = currentScope();
    assertThrows(AssertionError.class, () -> inMain(() -> scope.run(() -> expectValue(1, 2))));
    assertEquals(4, events.stream().filter(Outcome.class::isInstance).count());
  }

  @Test
  void withReporterEndsItsRunAndPutsBackTheOneBefore() throws Throwable {
    List<Event> inner = new ArrayList<>();
    IOException gone = new IOException("gone");
    inMain(
        () ->
            withReporter(
                reporter,
                () -> {
                  Expression<?> body =
                      () -> expectValue("in", "in") && Scripts.<Boolean>raise(gone);
                  assertSame(
                      gone, assertThrows(IOException.class, () -> withReporter(inner::add, body)));
                  withReporter(reporter, () -> expectValue("out", "out"));
                }));
    assertEquals("RunStarted\n  SUCCESS 0 | \"in\"\nRunFinished\n", trace(inner));
    assertEquals("RunStarted\n  SUCCESS 0 | \"out\"\nRunFinished\n", trace(events));
  }

  @Test
  void aReporterSetInATestLastsUntilItsEnd() {
    String outer =
        traceOf(
            () -> {
              test(
                  "A",
                  "b",
                  () -> {
                    setReporter(reporter);
                    expectValue("in", "in");
                  });
              expectValue("out", "out");
            });
    assertEquals("RunStarted\n  SUCCESS 1 | \"in\"\nRunFinished\n", trace(events));
    assertTrue(outer.endsWith("PASSED A > b\n  SUCCESS 0 | \"out\"\n"), outer);
  }

  @Test
  void aFailureThatNoReporterHeardIsThrown() {
    Expression<?> unheard =
        () -> {
          setReporter(null);
          return expectValue(1, 2);
        };
    Throwable thrown =
        thrownBy(() -> withReporter(reporter, () -> test("A", "b", () -> test("A", "c", unheard))));
    assertTrue(messageOf(thrown).startsWith("A > b > c\n1 at"), thrown.getMessage());
  }

  @Test
  void aReporterThatThrowsFailsTheTestOnceAndLosesNothing() {
    Reporter broken =
        event -> {
          if (event instanceof Outcome) {
            throw new IllegalStateException("disk full");
          }
        };
    var all = (MultipleFailuresError) thrownBy(() -> withReporter(broken, () -> failTwice()));
    assertEquals(3, all.getFailures().size());
    String told = "a reporter threw java.lang.IllegalStateException: disk full";
    assertEquals(told, all.getFailures().get(1).getMessage());
    assertEquals(told, thrownBy(() -> withReporter(broken, () -> expectValue(1, 1))).getMessage());
    Throwable failure = thrownBy(() -> withReporter(broken, () -> expectValue(1, 2)));
    assertEquals(told, failure.getSuppressed()[0].getMessage());
  }

  @Test
  void aSuccessIsBareUnlessTheReporterWantsMore() {
    Reporter counting =
        new Reporter() {
          @Override
          public void report(Event event) {
            events.add(event);
          }

          @Override
          public boolean wantsSuccessDetails() {
            return false;
          }
        };
    withReporter(counting, () -> expectValue(1, approx(1), "one"));
    withReporter(counting, () -> reportOutcome(Outcome.builder(Outcome.Kind.SUCCESS)));
    withReporter(counting, () -> reportOutcome(Outcome.builder(Outcome.Kind.SKIP)));
    assertTrue(((Outcome) events.get(4)).source().isEmpty());
    assertTrue(((Outcome) events.get(7)).source().isPresent());
    Outcome bare = (Outcome) events.get(1);
    assertEquals("  SUCCESS 0 | one\n", trace(List.of(bare)));
    assertTrue(bare.source().isEmpty());
    assertEquals(16, bare.lre().orElseThrow());
  }

  @Test
  void failuresPastTheLimitAreCounted() {
    Source place = new Source("A.java", 1, "");
    Code flood =
        () -> {
          for (int i = 0; i < 1_002; i++) {
            reportOutcome(Outcome.builder(Outcome.Kind.FAILURE).source(place));
          }
        };
    var all = (MultipleFailuresError) thrownBy(() -> test("A", "b", () -> test("A", "c", flood)));
    assertEquals(1_001, all.getFailures().size());
    assertEquals("and 2 more failures", all.getFailures().get(1_000).getMessage());
    assertEquals(List.of(), Hooks.unreported(all));
  }

  @Test
  void aReporterThatThrowsOnASuccessOrABoundaryFailsTheTest() {
    for (Class<?> type :
        List.of(Outcome.class, Event.TestStarted.class, Event.TestFinished.class)) {
      Reporter broken = event -> assertFalse(type.isInstance(event));
      Throwable thrown =
          thrownBy(() -> withReporter(broken, () -> test("A", "b", () -> expectValue(1, 1))));
      assertTrue(thrown.getMessage().startsWith("a reporter threw "), thrown.getMessage());
    }
  }

  @Test
  void aReporterIsNotInterruptedAndTheTestStillIs() {
    List<Boolean> interrupted = new ArrayList<>();
    Code body =
        () -> {
          Thread.currentThread().interrupt();
          expectValue(1, 1);
          interrupted.add(Thread.interrupted());
        };
    withReporter(event -> interrupted.add(Thread.currentThread().isInterrupted()), body);
    assertEquals(List.of(false, false, true, false), interrupted);
  }

  @Test
  void aReporterThatIsSetAgainFurtherInKeepsItsRun() {
    withReporter(reporter, () -> withReporter(event -> {}, () -> withReporter(reporter, () -> {})));
    assertEquals("RunStarted\nRunFinished\n", trace(events));
  }

  @Test
  void aThreadThatOutlivesItsReporterThrowsItsFailure() throws Throwable {
    FutureTask<Boolean> late = new FutureTask<>(() -> expectValue(1, 2));
    List<Thread> threads = new ArrayList<>();
    inMain(() -> withReporter(reporter, () -> threads.add(new Thread(late))));
    threads.get(0).start();
    assertInstanceOf(
        AssertionError.class, assertThrows(ExecutionException.class, late::get).getCause());
    assertEquals("RunStarted\nRunFinished\n", trace(events));
  }

  @Test
  void aReporterThatJUnitSetTakesNoFailureFromAnotherThread() {
    setReporter(reporter);
    assertInstanceOf(AssertionError.class, thrownBy(() -> expectValue(1, 2)));
    assertInstanceOf(MultipleFailuresError.class, thrownBy(ReportingTest::failTwice));
    assertEquals(3, events.stream().filter(Outcome.class::isInstance).count());
  }

  @Test
  void aReporterThatThrowsAtItsEndDoesNotKeepTheNextFromStarting() {
    setReporter(event -> assertFalse(event instanceof Event.RunFinished));
    assertThrows(AssertionError.class, () -> setReporter(reporter));
    assertEquals("RunStarted\n", trace(events));
  }

  @Test
  void aScopeOfJUnitThrowsThoughAScriptSetTheReporter() throws Throwable {
    inMain(() -> setReporter(reporter));
    TestScope scope = currentScope();
    assertInstanceOf(AssertionError.class, thrownBy(() -> scope.run(() -> expectValue(1, 2))));
    assertThrows(AssertionError.class, () -> expectValue(1, 2));
    assertThrows(MultipleFailuresError.class, ReportingTest::failTwice);
  }
}
