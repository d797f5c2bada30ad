package org.charmest.test.report;

import static org.charmest.test.report.Event.Status.*;
import static org.charmest.test.report.Outcome.Kind.*;
import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CollectingReporterTest {
  static final String MIXED =
      """
      THREW Archive > opens > setup
        java.io.IOException: gone
          at A.b(A.java:3)

      FAILED Roster > has everyone > large (RosterTest.java:12)
        r.size()
        Expected: a value greater than <38>
             but: <3> was less than <38>

      SKIPPED Archive > syncs
        offline

      1 passed, 2 failed, 1 skipped""";

  @Test
  void countsAndReportsOnDemand() {
    var results = feed(Reporters.collecting(), mixed());

    assertEquals(MIXED, results.summary());
    assertEquals(new TestCounts(1, 2, 1), results.counts());
    assertEquals("1 passed, 2 failed, 1 skipped", results.toString());
    assertEquals(
        List.of(1L, 1L, 1L, 1L), Stream.of(Outcome.Kind.values()).map(results::count).toList());
    assertEquals(
        List.of("setup", "large"), results.failures().stream().map(Outcome::label).toList());
    assertEquals(List.of("offline"), results.skips().stream().map(Outcome::message).toList());
    assertFalse(results.wantsSuccessDetails());
  }

  static Stream<Arguments> sequences() {
    TestId test = TestId.of("Case", "test");
    TestId twin = TestId.of("Case", "test");
    TestId inner = test.nested("Case", "inner");
    Event start = new Event.TestStarted(test);
    Event passed = finished(test, PASSED);
    Event failure = outcome(FAILURE, test).build();
    Event innerFailure = outcome(FAILURE, inner).build();
    Event looseSuccess = Outcome.builder(SUCCESS).build();
    Event looseSkip = Outcome.builder(SKIP).build();
    Event looseThrow = Outcome.builder(THROW).build();
    return Stream.of(
        arguments("still running", List.of(START, start, failure), 0, 0, 0),
        arguments("never ended", List.of(START, start, END), 0, 1, 0),
        arguments("inner run ended", List.of(START, start, START, END), 0, 0, 0),
        arguments("second run ended", List.of(END, START, start, END), 0, 1, 0),
        arguments("late failure", List.of(start, passed, failure), 0, 1, 0),
        arguments("late nested failure", List.of(start, passed, innerFailure), 0, 1, 0),
        arguments("late skip", List.of(start, passed, outcome(SKIP, test).build()), 1, 0, 0),
        arguments("caught failure", List.of(start, failure, passed), 1, 0, 0),
        arguments("same name", List.of(passed, finished(twin, FAILED)), 1, 1, 0),
        arguments(
            "nested",
            List.of(start, new Event.TestStarted(inner), finished(inner, PASSED), passed, END),
            1,
            0,
            0),
        arguments("set inside a test", List.of(START, failure, END), 0, 1, 0),
        arguments("loose successes", List.of(looseSuccess, looseSuccess, looseSkip), 1, 0, 0),
        arguments("loose skip", List.of(looseSkip), 0, 0, 1),
        arguments("loose skip, then success", List.of(looseSkip, looseSuccess), 1, 0, 0),
        arguments("loose throw", List.of(looseSuccess, looseThrow, looseSuccess), 0, 1, 0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sequences")
  void countsOutermostTests(String name, List<Event> events, int passed, int failed, int skipped) {
    assertEquals(
        new TestCounts(passed, failed, skipped), feed(Reporters.collecting(), events).counts());
  }

  @Test
  void saysOnceThatATestNeverEnded() {
    Event start = new Event.TestStarted(TestId.of("Case", "hangs"));

    assertEquals(
        """
        FAILED Case > hangs
          the run ended before this test did

        0 passed, 1 failed, 0 skipped""",
        feed(Reporters.collecting(), List.of(START, start, END, START, END)).summary());
  }

  @Test
  void losesNothingUnderParallelTests() {
    var results = Reporters.collecting();

    IntStream.range(0, 2000)
        .parallel()
        .forEach(i -> feed(results, test(TestId.of("", "t"), FAILED, Outcome.builder(FAILURE))));

    assertEquals(new TestCounts(0, 2000, 0), results.counts());
    assertEquals(2000, results.failures().size());
  }
}
