package org.charmest.test.junit;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.*;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.charmest.test.TestScope;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What nobody catches on another thread fails the test. */
class OtherThreadsTest {
  private static void runInPool(Runnable task) throws InterruptedException {
    ExecutorService pool = Executors.newSingleThreadExecutor(OtherThreadsTest::daemon);
    pool.execute(task);
    pool.shutdown();
    assertTrue(pool.awaitTermination(1, TimeUnit.MINUTES));
  }

  /** No test waits for a daemon because it was left running. */
  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "worker");
    thread.setDaemon(true);
    return thread;
  }

  private static void runOnThread(Runnable task) throws InterruptedException {
    Thread thread = new Thread(task);
    thread.start();
    thread.join();
  }

  @Sample
  @Charmest
  static class Uncaught {
    @Test
    void awtEvent() {
      EventQueue.invokeLater(() -> new ArrayList<String>().get(0));
    }

    @Test
    void executor() throws InterruptedException {
      runInPool(() -> assertThat("in a pool", false));
    }

    @Test
    void expectationInAssertAll() throws InterruptedException {
      runInPool(() -> assertAll(() -> expectValue("soft", 1)));
    }

    @Test
    void grouped() throws InterruptedException {
      runOnThread(() -> assertAll(() -> assertThat("one", false), () -> assertThat("two", false)));
    }

    @Test
    void junitsOwn() throws InterruptedException {
      runOnThread(() -> fail("of JUnit"));
    }

    @Test
    void kept() throws InterruptedException {
      runInPool(() -> assertThrows(AssertionError.class, () -> assertThat("caught", false)));
    }

    @Test
    void wrappedTwice() throws InterruptedException {
      runOnThread(
          () -> {
            throw new IllegalStateException(new RuntimeException(new AssertionError("deep")));
          });
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failsTheTestThatItWasWrittenIn(boolean parallel) {
    Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    SampleRun run = parallel ? SampleRun.inParallel(Uncaught.class) : SampleRun.of(Uncaught.class);
    assertEquals(
        """
        awtEvent() FAILED Index 0 out of bounds for length 0
        executor() FAILED in a pool
        expectationInAssertAll() FAILED soft
        grouped() FAILED one, two
        junitsOwn() FAILED of JUnit
        kept() SUCCESSFUL
        wrappedTwice() FAILED deep
        """,
        run.verdicts().replaceAll("[]\\[\"]", ""));
    assertSame(before, Thread.getDefaultUncaughtExceptionHandler());
  }

  @Sample
  @Charmest
  @DisplayName("Class")
  static class Untraceable {
    private static final Runnable FAILS = () -> assertThat("from nowhere", false);

    @Test
    void carried() throws InterruptedException {
      TestScope scope = currentScope();
      ExecutorService pool = Executors.newSingleThreadExecutor();
      scope.executor(pool).execute(FAILS);
      pool.shutdown();
    }

    @Test
    void stray() throws InterruptedException {
      runInPool(FAILS);
    }
  }

  @Test
  void failsTheClassIfNeitherAScopeNorTheStackNamesTheTest() {
    assertEquals(
        "Class FAILED from nowhere\ncarried() FAILED from nowhere\nstray() SUCCESSFUL\n",
        SampleRun.inParallel(Untraceable.class).verdicts());
  }

  @Sample
  @Charmest
  static class NoAssertion {
    @Test
    void t() throws InterruptedException {
      runOnThread(() -> Integer.parseInt("x"));
    }
  }

  @Test
  void anyOtherExceptionGoesToTheHandlerThatWasThere() {
    List<Throwable> handled = new CopyOnWriteArrayList<>();
    Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> handled.add(thrown));
    try {
      assertEquals("t() SUCCESSFUL\n", SampleRun.of(NoAssertion.class).verdicts());
    } finally {
      Thread.setDefaultUncaughtExceptionHandler(before);
    }
    assertInstanceOf(NumberFormatException.class, handled.get(0));
  }
}
