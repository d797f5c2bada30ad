package org.charmest.test;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.charmest.test.Testing.closeAfterTest;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.test.report.Outcome;
import org.hamcrest.MatcherAssert;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ThreadScopeTest {
  private final ExecutorService pool = Executors.newSingleThreadExecutor();

  @BeforeEach
  void startPool() throws Exception {
    pool.submit(() -> {}).get();
  }

  @AfterEach
  void stopPool() {
    pool.shutdown();
  }

  @Test
  void otherThreadsWorkForTheOnlyTest() {
    assertEquals(
        """
        start A > t
          FAILURE 1 | "own thread" | was "own thread"
          FAILURE 2 | "pool" | was "pool"
          SUCCESS 3 | output
        FAILED A > t
        """,
        traceOf(
            () ->
                test(
                    testCase("A").expectOutput("printed"),
                    "t",
                    () -> {
                      inMain(() -> expectValue("own thread", 1));
                      pool.submit(() -> expectValue("pool", 1)).get();
                      pool.submit(() -> System.out.print("printed")).get();
                    })));
  }

  @Test
  void aScopeCarriesItsOwnTest() {
    List<Outcome> outcomes =
        outcomesOf(
            () ->
                test(
                    "A",
                    "outer",
                    () -> {
                      TestScope outer = currentScope();
                      test(
                          "A",
                          "inner",
                          () -> {
                            CompletableFuture.runAsync(
                                    () -> expectValue(1, 1), outer.executor(pool))
                                .join();
                            assertEquals(true, outer.call(() -> expectValue(2, 2)));
                            expectValue(3, 3);
                          });
                    }));
    assertEquals(
        List.of("outer", "outer", "inner"), outcomes.stream().map(Outcome::testName).toList());
  }

  @Test
  void aLateFailureGoesToTheTestAroundOrIsThrown() {
    List<TestScope> ended = new ArrayList<>();
    Throwable thrown =
        thrownBy(
            () ->
                test(
                    "A",
                    "outer",
                    () -> {
                      test("A", "inner", () -> ended.add(currentScope()));
                      ended.get(0).run(() -> expectValue(1, 2));
                    }));
    assertEquals(
        """
        A > outer
        1 at ThreadScopeTest.java:N
        this failed after its test had ended: A > outer > inner
        Expected: <2>
             but: was <1>
        """,
        messageOf(thrown));
    assertInstanceOf(
        AssertionError.class, thrownBy(() -> ended.get(0).run(() -> expectValue(1, 2))));
    assertThrows(IllegalStateException.class, () -> ended.get(0).run(() -> tempFolder()));
  }

  @Test
  void outcomesFromManyThreadsAreAllCounted() {
    List<Outcome> outcomes =
        outcomesOf(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      TestScope scope = currentScope();
                      IntStream.range(0, 200)
                          .parallel()
                          .forEach(i -> scope.run(() -> expectValue(i, i)));
                    }));
    assertEquals(
        LongStream.rangeClosed(1, 200).boxed().toList(),
        outcomes.stream().map(Outcome::number).sorted().toList());
  }

  @Test
  void aThreadStaysWithItsMakerButAPoolServesWhoeverRuns() {
    Code outer =
        () -> {
          Thread own = new Thread(() -> expectValue(1, 1));
          ExecutorService ownPool = Executors.newSingleThreadExecutor();
          closeAfterTest((AutoCloseable) ownPool::shutdown);
          ownPool.submit(() -> {}).get();
          test(
              "A",
              "inner",
              () -> {
                own.start();
                own.join();
                ownPool.submit(() -> expectValue(2, 2)).get();
              });
        };
    assertEquals(
        List.of("outer", "inner"),
        outcomesOf(() -> test("A", "outer", outer)).stream().map(Outcome::testName).toList());
  }

  @Test
  void aScriptOnAnotherThreadIsNotNestedInTheOnlyTest() {
    Callable<Boolean> script = () -> test("B", "own", () -> expectValue(1, 2));
    Code body = () -> assertThrows(ExecutionException.class, pool.submit(script)::get);
    assertEquals("start A > t\nPASSED A > t\n", traceOf(() -> test("A", "t", body)));
  }

  @Test
  void aThreadThatOutlivesEventsOfThrowsItsFailure() {
    FutureTask<Boolean> late = new FutureTask<>(() -> expectValue(1, 2));
    List<Thread> threads = new ArrayList<>();
    outcomesOf(() -> threads.add(new Thread(late)));
    threads.get(0).start();
    assertInstanceOf(
        AssertionError.class, assertThrows(ExecutionException.class, late::get).getCause());
  }

  @Test
  void aScopeThatOutlivesEventsOfThrowsItsFailure() {
    List<TestScope> ended = new ArrayList<>();
    outcomesOf(() -> ended.add(currentScope()));
    assertThrows(AssertionError.class, () -> ended.get(0).run(() -> expectValue(1, 2)));
  }

  @Test
  void onlyALateFailureHasANoteThatSaysSo() {
    List<TestScope> ended = new ArrayList<>();
    Code outer =
        () -> {
          test("A", "inner", () -> ended.add(currentScope()));
          expectValue(1, 2);
          ended.get(0).run(() -> expectValue(1, 2));
        };
    assertEquals(
        List.of(
            List.of(),
            List.of(new Fact.Note("this failed after its test had ended: A > outer > inner"))),
        outcomesOf(() -> test("A", "outer", outer)).stream().map(Outcome::facts).toList());
  }

  @Test
  void aThreadThatOutlivesItsTestWorksForTheNext() {
    List<Thread> threads = new ArrayList<>();
    Code script =
        () -> {
          test("A", "first", () -> threads.add(new Thread(() -> expectValue(1, 2))));
          test(
              "A",
              "next",
              () -> {
                threads.get(0).start();
                threads.get(0).join();
              });
        };
    assertEquals(List.of("next"), outcomesOf(script).stream().map(Outcome::testName).toList());
  }

  @Test
  void anAssertionThatNobodyCatchesOnAnotherThreadFailsTheTest() {
    Runnable fails = () -> MatcherAssert.assertThat("lost", false);
    assertEquals(
        """
        start A > t
          FAILURE 0 | thread bare | lost
          FAILURE 0 | thread wrapped | lost
        FAILED A > t
        """,
        Scripts.traceOf(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      runToItsEnd(new Thread(fails, "bare"));
                      runToItsEnd(
                          new Thread(
                              () -> {
                                assertThrows(AssertionError.class, fails::run);
                                throw new IllegalStateException(
                                    assertThrows(AssertionError.class, fails::run));
                              },
                              "wrapped"));
                    })));
  }

  @Test
  void anAssertionThatIsCaughtOrHandledOnAnotherThreadFailsNothing() {
    Runnable fails = () -> MatcherAssert.assertThat(1, Matchers.is(2));
    List<Throwable> handled = new CopyOnWriteArrayList<>();
    Code body =
        () -> {
          runToItsEnd(new Thread(() -> assertThrows(AssertionError.class, fails::run)));
          Thread withHandler = new Thread(fails);
          withHandler.setUncaughtExceptionHandler((thread, thrown) -> handled.add(thrown));
          runToItsEnd(withHandler);
          Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> handled.add(thrown));
          runToItsEnd(new Thread(fails));
        };
    assertEquals("start A > t\nPASSED A > t\n", Scripts.traceOf(() -> test("A", "t", body::run)));
    assertEquals(2, handled.size());
  }

  private static void runToItsEnd(Thread thread) throws InterruptedException {
    thread.start();
    thread.join();
  }
}
