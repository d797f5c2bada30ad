package org.charmest.test.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.test.Scripts.await;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test is not charged with what belongs to its class or to another extension. */
class FalseAlarmTest {
  private static final String KEY = "charmest.false.alarm";

  @Sample
  @Charmest
  static class Closed {
    @AutoClose("shutdown")
    static ExecutorService shared = Executors.newSingleThreadExecutor();

    @AutoClose("shutdown")
    final ExecutorService own = Executors.newSingleThreadExecutor();

    @Test
    void usesBoth() throws Exception {
      shared.submit(() -> {}).get();
      own.submit(() -> {}).get();
    }

    @Test
    void missesACall() throws Exception {
      own.submit(() -> {}).get();
      mockFunction(Runnable.class).expectCall();
    }
  }

  @Test
  void autoCloseMayStopAnExecutor() {
    assertEquals(
        "missesACall() FAILED mock Runnable.run\nusesBoth() SUCCESSFUL\n",
        SampleRun.of(Closed.class).verdicts());
  }

  @Sample
  @Charmest
  @DisplayName("Class")
  static class SharedPool {
    static ExecutorService pool;
    static boolean shutsDown;

    @BeforeAll
    static void start() {
      System.setProperty("charmest.threads.grace", shutsDown ? "60000" : "0");
      pool = Executors.newSingleThreadExecutor(task -> new Thread(task, "shared"));
    }

    @Test
    void t() throws Exception {
      pool.submit(() -> {}).get();
    }

    @AfterAll
    static void stop() {
      if (shutsDown) {
        pool.shutdown();
      }
    }
  }

  @Test
  void aPoolOfTheClassMustBeShutDownOnlyAtItsEnd() {
    SharedPool.shutsDown = true;
    assertEquals("t() SUCCESSFUL\n", SampleRun.of(SharedPool.class).verdicts());

    SharedPool.shutsDown = false;
    SampleRun leaked = SampleRun.of(SharedPool.class);
    SharedPool.pool.shutdown();
    assertEquals("Class FAILED threads\nt() SUCCESSFUL\n", leaked.verdicts());
    String message = leaked.thrownBy("Class").getMessage();
    assertTrue(message.contains("\"shared\" is still running; Class > t() started it"), message);
  }

  @Sample
  @Charmest
  static class OwnPool {
    static ExecutorService pool;

    @Test
    void t() throws Exception {
      System.setProperty("charmest.threads.grace", "0");
      pool = Executors.newSingleThreadExecutor();
      pool.submit(() -> {}).get();
    }
  }

  @Test
  void aPoolThatNothingCanShutDownFailsItsTest() {
    String verdicts = SampleRun.of(OwnPool.class).verdicts();
    OwnPool.pool.shutdown();
    assertEquals("t() FAILED threads\n", verdicts);
  }

  /** Like Spring, it starts a server for all classes while it prepares the first test. */
  static final class StartsServer implements TestInstancePostProcessor {
    static final CountDownLatch STOP = new CountDownLatch(1);

    @Override
    public void postProcessTestInstance(Object instance, ExtensionContext context) {
      if (System.setProperty(KEY, "up") == null) {
        new Thread(() -> await(STOP)).start();
      }
    }
  }

  @Sample
  @Charmest
  @ExtendWith(StartsServer.class)
  static class Served {
    @Test
    void t() {}
  }

  @Test
  void whatAnotherExtensionStartsForATestIsLeftToIt() {
    String verdicts = SampleRun.of(Served.class).verdicts();
    StartsServer.STOP.countDown();
    assertEquals("up", System.clearProperty(KEY));
    assertEquals("t() SUCCESSFUL\n", verdicts);
  }

  /** Sets a property and captures output for each test, and puts both back by itself. */
  static final class Borrows implements BeforeEachCallback, AfterEachCallback {
    static final ByteArrayOutputStream CAPTURED = new ByteArrayOutputStream();
    private PrintStream before;

    @Override
    public void beforeEach(ExtensionContext context) {
      System.setProperty(KEY, "borrowed");
      before = System.out;
      System.setOut(new PrintStream(CAPTURED, true, UTF_8));
    }

    @Override
    public void afterEach(ExtensionContext context) {
      System.clearProperty(KEY);
      System.setOut(before);
    }
  }

  abstract static class Prints {
    @Test
    void t() {
      System.setProperty(KEY, "changed");
      expectOutput("secret");
      System.out.print("secret");
    }
  }

  @Sample
  @Charmest
  @ExtendWith(Borrows.class)
  static class CharmestFirst extends Prints {}

  @Sample
  @ExtendWith(Borrows.class)
  @Charmest(output = Charmest.Output.DISCARD)
  static class CharmestLast extends Prints {}

  @ParameterizedTest
  @ValueSource(classes = {CharmestFirst.class, CharmestLast.class})
  void anotherExtensionKeepsItsCaptureAndWhatItPutBack(Class<?> samples) {
    PrintStream before = System.out;
    Borrows.CAPTURED.reset();
    assertEquals("t() SUCCESSFUL\n", SampleRun.of(samples).verdicts());
    assertEquals("secret", Borrows.CAPTURED.toString(UTF_8));
    assertNull(System.getProperty(KEY));
    assertSame(before, System.out);
  }

  @Sample
  @Charmest
  @ParameterizedClass(name = "run {0}")
  @ValueSource(ints = {1, 2})
  static class Parameterized {
    @Parameter int number;

    @BeforeParameterizedClassInvocation
    static void before(int number) {
      assertNull(System.setProperty(KEY, "run " + number));
      tempFolder();
    }

    @Test
    void t() {
      assertEquals("run " + number, System.getProperty(KEY));
    }

    @AfterParameterizedClassInvocation
    static void after(int number) {
      expectValue(number, 1, "first");
      expectValue(number, 1, "second");
    }
  }

  @Test
  void eachRunOfAParameterizedClassIsIsolated() {
    assertEquals(
        "run 2 FAILED [first, second]\nt() SUCCESSFUL\nt() SUCCESSFUL\n",
        SampleRun.of(Parameterized.class).verdicts());
    assertNull(System.getProperty(KEY));
  }
}
