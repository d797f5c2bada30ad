package org.charmest.test.junit;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.charmest.test.Testing.test;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample waits for the others, so these tests pass only if the samples truly overlap. */
class ParallelTest {
  private static final String KEY = "charmest.parallel.test";

  @Sample
  @Charmest
  @DisplayName("Crowd")
  @Execution(ExecutionMode.CONCURRENT)
  static class Crowd {
    private static final CyclicBarrier TOGETHER = new CyclicBarrier(3);
    private static ExecutorService pool;

    @BeforeAll
    static void startPool() throws Exception {
      pool = Executors.newSingleThreadExecutor();
      closeAfterTest((AutoCloseable) pool::shutdown);
      pool.submit(() -> {}).get();
    }

    @ParameterizedTest(name = "{0}", quoteTextArguments = false)
    @ValueSource(strings = {"a", "b", "stray"})
    void overlaps(String name) throws Throwable {
      expectOutput(name.repeat(3));
      TOGETHER.await(60, TimeUnit.SECONDS);
      System.out.print(name);
      inMain(() -> System.err.print(name));
      Runnable task =
          () -> {
            System.out.print(name);
            expectValue(name.equals("b"), false, "carried " + name);
          };
      CompletableFuture.runAsync(task, currentScope().executor(pool)).join();
      if (name.equals("stray")) {
        pool.submit(() -> expectValue(1, 2, "not carried")).get();
      }
      TOGETHER.await(60, TimeUnit.SECONDS);
    }
  }

  @Test
  void outcomesAndOutputGoToTheRightTestAndAStrayFailureFailsTheClass() {
    var out = System.out;
    SampleRun run = SampleRun.inParallel(Crowd.class);
    assertEquals(
        """
        Crowd FAILED not carried
        a SUCCESSFUL
        b FAILED carried b
        stray SUCCESSFUL
        """,
        run.verdicts());
    String message = run.thrownBy("Crowd").getMessage();
    assertTrue(message.contains("on a thread that belongs to no test; carry one over"), message);
    assertTrue(run.trace().contains("  FAILURE 1 | not carried | 1 | was <1>\n"), run.trace());
    assertSame(out, System.out);
  }

  /** Registered first, so that it runs after Charmest has ended a test. */
  static final class Ended implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) {
      Neighbours.firstEnded.countDown();
    }
  }

  @Sample
  @ExtendWith(Ended.class)
  @Charmest
  @Execution(ExecutionMode.CONCURRENT)
  static class Neighbours {
    private static final CyclicBarrier TOGETHER = new CyclicBarrier(2);
    private static CountDownLatch firstEnded;

    @BeforeAll
    static void reset() {
      firstEnded = new CountDownLatch(1);
    }

    @Test
    @ResourceLock(Resources.LOCALE)
    @ResourceLock(value = Resources.SYSTEM_PROPERTIES, mode = ResourceAccessMode.READ)
    void endsFirst() throws Exception {
      TOGETHER.await(60, TimeUnit.SECONDS);
      Locale.setDefault(Locale.KOREA);
      TOGETHER.await(60, TimeUnit.SECONDS);
    }

    @Test
    void endsLast() throws Exception {
      TOGETHER.await(60, TimeUnit.SECONDS);
      System.setProperty(KEY, "mine");
      Path folder = tempFolder();
      CountDownLatch stop = new CountDownLatch(1);
      new Thread(() -> await(stop)).start();
      closeAfterTest((AutoCloseable) stop::countDown);
      TOGETHER.await(60, TimeUnit.SECONDS);
      await(firstEnded);
      assertEquals("mine", System.getProperty(KEY));
      assertTrue(Files.exists(folder));
      assertNotEquals(Locale.KOREA, Locale.getDefault(), "the lock shows whose change this was");
    }

    @AfterAll
    static void allIsBack() {
      assertNull(System.getProperty(KEY));
    }
  }

  @Test
  void noTestUndoesWhatAnotherOwns() {
    assertEquals(
        "endsFirst() SUCCESSFUL\nendsLast() SUCCESSFUL\n",
        SampleRun.inParallel(Neighbours.class).verdicts());
  }

  @Sample
  @Charmest
  @Execution(ExecutionMode.CONCURRENT)
  static class Suspects {
    private static final CyclicBarrier TOGETHER = new CyclicBarrier(2);
    private static CountDownLatch release;

    @BeforeAll
    static void beImpatient() {
      System.setProperty("charmest.threads.grace", "0");
      release = new CountDownLatch(1);
      closeAfterTest((AutoCloseable) release::countDown);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(booleans = {true, false})
    void startsAThread(boolean daemon) throws Exception {
      TOGETHER.await(60, TimeUnit.SECONDS);
      start(daemon);
      TOGETHER.await(60, TimeUnit.SECONDS);
    }

    void start(boolean daemon) {
      CountDownLatch stop = release;
      Thread thread = new Thread(() -> await(stop), "poller");
      thread.setDaemon(daemon);
      thread.start();
    }
  }

  @Test
  void aThreadThatEitherOfTwoTestsMayHaveLeftIsAWarning() {
    PrintStream real = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true));
    try {
      assertEquals(
          "false SUCCESSFUL\ntrue SUCCESSFUL\n", SampleRun.inParallel(Suspects.class).verdicts());
    } finally {
      System.setErr(real);
    }
    String start =
        "Charmest: the non-daemon thread \"poller\" is still running; one of these started it: [";
    assertTrue(printed.toString().startsWith(start), printed::toString);
  }

  @Sample
  @Charmest
  static class OneSuspect extends Suspects {
    @Override
    void start(boolean daemon) {
      if (!daemon) {
        super.start(false);
      }
    }
  }

  @Test
  void aThreadFailsTheOnlyTestThatMadeAny() {
    assertEquals(
        "false FAILED threads\ntrue SUCCESSFUL\n",
        SampleRun.inParallel(OneSuspect.class).verdicts());
  }

  @Sample
  @Charmest
  @DisplayName("Alone")
  static class Alone {
    @Test
    void t() throws Exception {
      ExecutorService pool = Executors.newSingleThreadExecutor();
      closeAfterTest((AutoCloseable) pool::shutdown);
      pool.submit(() -> test("A", "b", () -> expectValue(1, 2))).get();
    }
  }

  @Test
  void aPoolWorksForTheOnlyTestUnlessOthersMayRunBesideIt() {
    Map<String, String> serial = Map.of("junit.jupiter.execution.parallel.enabled", "false");
    assertEquals("t() FAILED Alone > t() > A > b\n", SampleRun.of(Alone.class, serial).verdicts());
    assertEquals(
        "Alone FAILED A > b\nt() SUCCESSFUL\n",
        SampleRun.inParallel(Alone.class, "FORK_JOIN_POOL").verdicts());
  }
}
