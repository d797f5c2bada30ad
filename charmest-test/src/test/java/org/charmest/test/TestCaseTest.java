package org.charmest.test;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.charmest.Code;
import org.junit.AssumptionViolatedException;
import org.junit.jupiter.api.Test;

class TestCaseTest {
  private final List<String> log = new ArrayList<>();

  private final class Resource implements AutoCloseable {
    private final String name;

    Resource(String name) {
      this.name = name;
      log.add("make " + name);
    }

    @Override
    public void close() {
      log.add("close " + name);
    }
  }

  private final TestCase<Resource> logged =
      testCase("Case").setup(() -> new Resource("a")).teardown(a -> log.add("tear " + a.name));

  private static Code failing(String message) {
    return () -> raise(new IOException(message));
  }

  @Test
  void eachTestHasAFreshFixture() {
    var lists = testCase("Lists").setup(() -> new ArrayList<String>());
    assertTrue(test(lists, "first", list -> list.add("x")));
    assertTrue(test(lists, "second", list -> assertEquals(List.of(), list)));
    assertEquals("Lists", lists.name());
  }

  @Test
  void stepsRunInOrderAndAreUndoneInReverse() {
    var derived =
        logged
            .setup(() -> new Resource("b"))
            .setup(
                () -> {
                  log.add("prepare");
                })
            .teardown(b -> log.add("tear " + b.name))
            .teardown(() -> log.add("tidy"));
    test(derived, "t", b -> closeAfterTest(closeAfterTest(new Resource("in " + b.name))));
    assertEquals(
        "make a, make b, prepare, make in b, tidy, tear b, tear a, close in b, close b, close a",
        String.join(", ", log));
    log.clear();
    test(logged, "the original is unchanged", () -> {});
    assertEquals(List.of("make a", "tear a", "close a"), log);
  }

  @Test
  void eachStepReportsAThrowUnderItsOwnName() {
    assertEquals(
        """
        start Case > condition
          THROW 0 | skip condition | java.io.IOException: 1
        FAILED Case > condition
        start Case > setup
          THROW 0 | setup | java.io.IOException: 2
        FAILED Case > setup
        start Case > rest
          THROW 0 | body | java.io.IOException: 3
          THROW 0 | teardown | java.io.IOException: 4
          THROW 0 | close | java.io.IOException: 5
        FAILED Case > rest
        """,
        traceOf(
            () -> {
              test(
                  logged.skipIf(() -> raise(new IOException("1")), "x"), "condition", () -> fail());
              test(logged.setup(failing("2")), "setup", () -> fail());
              test(
                  logged.teardown(failing("4")),
                  "rest",
                  () -> {
                    closeAfterTest(
                        (AutoCloseable)
                            () -> {
                              throw new IOException("5");
                            });
                    throw new IOException("3");
                  });
            }));
    assertEquals(List.of("make a", "tear a", "close a", "make a", "tear a", "close a"), log);
  }

  @Test
  void teardownRunsWhereNoFixtureWasMade() {
    var broken =
        testCase("Case")
            .setup(() -> Scripts.<String>raise(new IOException("gone")))
            .teardown(text -> log.add(text.strip()))
            .teardown(text -> log.add("got " + text));
    Throwable thrown = thrownBy(() -> test(broken, "t", () -> {}));
    assertEquals(
        """
        Case > t: setup
        at TestCaseTest.java:N
        threw java.io.IOException: gone
        """,
        messageOf(thrown));
    assertInstanceOf(IOException.class, thrown.getCause());
    assertEquals(List.of("got null"), log);
  }

  @Test
  void aNullPointerInTeardownIsOtherwiseReported() {
    var nothing = testCase("Case").setup(() -> (String) null).teardown(text -> text.strip());
    assertInstanceOf(
        NullPointerException.class, thrownBy(() -> test(nothing, "t", () -> {})).getCause());
  }

  @Test
  void anAssertionErrorIsAFailureAndIsThrownAsItIs() {
    Code body = () -> assertEquals(1, 2);
    var outcome = outcomesOf(() -> test("A", "b", body)).get(0);
    assertEquals("  FAILURE 0 | body | expected: <1> but was: <2>\n", trace(List.of(outcome)));
    assertEquals(List.of("1", "2"), List.of(outcome.expected(), outcome.actual()));
    assertEquals(
        "    Code body = () -> assertEquals(1, 2);", outcome.source().orElseThrow().text());
    assertEquals("expected: <1> but was: <2>", thrownBy(() -> test("A", "b", body)).getMessage());
  }

  @Test
  void conditionsAndAssumptionsSkip() {
    Expression<Integer> assuming =
        () -> {
          assumeTrue(false, "offline");
          return 1;
        };
    assertEquals(
        """
        start Case > condition
          SKIP 0 | needs the archive
        SKIPPED Case > condition
        start Case > assumption
          SKIP 0 | Assumption failed: offline
        SKIPPED Case > assumption
        start Case > failed first
          FAILURE 1 | 1 | was <1>
          SKIP 0 | Assumption failed: offline
        FAILED Case > failed first
        """,
        traceOf(
            () -> {
              var skipped =
                  logged.skipIf(() -> false, "no").skipIf(() -> true, "needs the archive");
              assertTrue(test(skipped, "condition", () -> fail()));
              assertTrue(test(logged, "assumption", () -> expectThat(assuming, 2)));
              assertFalse(
                  test("Case", "failed first", () -> List.of(expectValue(1, 2), assuming.get())));
            }));
    assertEquals(List.of("make a", "tear a", "close a"), log);
  }

  @Test
  void testsNestAndAnInnerFailureFailsTheOuter() {
    Code outer =
        () -> {
          expectValue("before", "before");
          assertFalse(test("Inner", "fails", () -> expectValue(1, 2)));
          assertTrue(test("Inner", "passes", () -> {}));
          expectValue("after", "after");
        };
    assertEquals(
        """
        start Outer > t
          SUCCESS 1 | "before"
        start Outer > t > Inner > fails
          FAILURE 1 | 1 | was <1>
        FAILED Outer > t > Inner > fails
        start Outer > t > Inner > passes
        PASSED Outer > t > Inner > passes
          SUCCESS 2 | "after"
        FAILED Outer > t
        """,
        traceOf(() -> test("Outer", "t", outer)));
    String message = messageOf(thrownBy(() -> test("Outer", "t", outer)));
    assertTrue(message.startsWith("Outer > t > Inner > fails\n"), message);
  }

  @Test
  void whatNeedsATestSaysSo() {
    assertEquals(
        "tempFolder needs a running test: call it inside test(...) or a test with @Charmest, CharmestRule or CharmestListener,"
            + " and use currentScope() to carry that test to another thread",
        assertThrows(IllegalStateException.class, () -> tempFolder()).getMessage());
  }

  @Test
  void anAssumptionOfJUnit4Skips() {
    assertEquals(
        "start A > b\n  SKIP 0\nSKIPPED A > b\n",
        traceOf(() -> test("A", "b", () -> raise(new AssumptionViolatedException("")))));
  }

  @Test
  void everyOverloadReturnsTheVerdict() {
    outcomesOf(
        () -> {
          assertFalse(test(logged, "t", () -> fail()));
          assertFalse(test(logged, "t", fixture -> fail()));
          assertFalse(test("A", "t", () -> fail()));
        });
    assertEquals("Case", logged.toString());
  }
}
