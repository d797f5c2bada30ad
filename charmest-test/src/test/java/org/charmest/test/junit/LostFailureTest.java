package org.charmest.test.junit;

import static org.charmest.test.Scripts.await;
import static org.charmest.test.Testing.closeAfterTest;
import static org.charmest.test.Testing.dynamicTest;
import static org.charmest.test.Testing.expectOutput;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.mockFunction;
import static org.charmest.test.Testing.test;
import static org.charmest.test.Testing.testCase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.charmest.test.MockFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.MultipleFailuresError;

/** Failures in the corners of Jupiter's life cycle reach both JUnit and the reporter, once. */
class LostFailureTest {

  @Sample
  @Charmest
  @DisplayName("Class")
  static class BrokenClass {
    @BeforeAll
    static void beforeAll() throws IOException {
      throw new IOException("before");
    }

    @Test
    void t() {}

    @AfterAll
    static void afterAll() throws IOException {
      throw new IOException("after");
    }
  }

  @Test
  void theMethodsOfAClassReportUnderTheirOwnNames() {
    SampleRun run = SampleRun.of(BrokenClass.class);
    assertEquals("Class FAILED before + after\n", run.verdicts());
    assertEquals(
        """
        start Class > (class)
          THROW 0 | setup | java.io.IOException: before
          THROW 0 | teardown | java.io.IOException: after
        FAILED Class > (class)
        """,
        run.trace());
  }

  static final class Refuse implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
      expectValue("in a callback", 1);
      throw new IOException("refused");
    }
  }

  @Sample
  @Charmest
  @DisplayName("Corners")
  static class Corners {
    @Test
    @ExtendWith(Refuse.class)
    void a() {}

    @Test
    void b() throws IOException {
      expectOutput("never printed");
      throw new IOException("gone");
    }

    @Test
    void c() throws IOException {
      mockFunction(Runnable.class).expectCall();
      throw new IOException("gone");
    }

    @Test
    void d() throws IOException {
      mockFunction(Runnable.class);
      closeAfterTest((AutoCloseable) () -> fail("late"));
      throw new IOException("gone");
    }

    @Test
    void e() {
      CompletableFuture.runAsync(() -> expectValue("pool", 1)).join();
      assertTimeoutPreemptively(Duration.ofMinutes(1), () -> expectValue("timed", 1));
    }

    @TestFactory
    DynamicTest f() {
      expectValue("factory", 1);
      return DynamicTest.dynamicTest("dynamic", () -> fail("body"));
    }
  }

  @Test
  void whatIsFoundAtTheEndJoinsWhatWasThrown() {
    SampleRun run = SampleRun.of(Corners.class);
    assertEquals(
        """
        a() FAILED refused + "in a callback"
        b() FAILED [gone, output]
        c() FAILED [gone, mock Runnable.run]
        d() FAILED gone + close
        dynamic FAILED body
        e() FAILED ["pool", "timed"]
        f() FAILED "factory"
        """,
        run.verdicts());
    assertEquals(
        """
        start Corners > a()
          FAILURE 1 | "in a callback" | was "in a callback"
          THROW 0 | extension | java.io.IOException: refused
        FAILED Corners > a()
        start Corners > b()
          THROW 0 | body | java.io.IOException: gone
          FAILURE 1 | output | was ""
        FAILED Corners > b()
        """,
        run.trace().substring(0, run.trace().indexOf("start Corners > c()")));
    var several = assertInstanceOf(MultipleFailuresError.class, run.thrownBy("b()"));
    assertTrue(several.hasFailures());
    assertEquals(several.getFailures(), List.of(several.getSuppressed()));
    assertTrue(several.getMessage().startsWith("Corners > b() (2 failures)"), several.getMessage());
  }

  @Sample
  @Charmest
  static class Twice {
    @Test
    void failsAndThrows() throws IOException {
      expectValue(1, 2);
      throw new IOException("body");
    }

    @Test
    void throwsOnly() throws IOException {
      throw new IOException("body");
    }

    @AfterEach
    void afterEach() throws IOException {
      expectValue(3, 4);
      throw new IOException("after");
    }
  }

  @Test
  void aTeardownAddsToTheFailuresOfTheBody() {
    assertEquals(
        """
        failsAndThrows() FAILED [1, body, 3, after]
        throwsOnly() FAILED body + after + 3
        """,
        SampleRun.of(Twice.class).verdicts());
  }

  @Sample
  @Charmest
  @DisplayName("Shared")
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class SharedInstance {
    private final MockFunction<Runnable> shared = mockFunction(Runnable.class);

    @Test
    void t() {
      shared.expectCall();
    }
  }

  @Test
  void aMockOfTheWholeClassFailsTheClass() {
    assertEquals(
        "Shared FAILED mock Runnable.run\nt() SUCCESSFUL\n",
        SampleRun.of(SharedInstance.class).verdicts());
  }

  @Sample
  @Charmest
  static class BadSetting {
    @BeforeAll
    static void misspell() {
      System.setProperty("charmest.output", "drop");
    }

    @Test
    void plain() {
      fail("must not run");
    }

    @Test
    @Charmest(output = Charmest.Output.LEAVE)
    void withItsOwnRule() {}

    @TestFactory
    List<DynamicTest> factory() {
      return List.of(
          DynamicTest.dynamicTest("dynamic", () -> fail("must not run")),
          dynamicTest(testCase("Case").leaveOutput(), "own rule", () -> {}));
    }
  }

  @Test
  void aTestThatCannotStartFailsAndDoesNotRun() {
    assertEquals(
        """
        Case > own rule SUCCESSFUL
        dynamic FAILED output
        plain() FAILED [output]
        withItsOwnRule() SUCCESSFUL
        """,
        SampleRun.of(BadSetting.class).verdicts());
  }

  @Sample
  @Charmest
  static class LeavesThreads {
    private static CountDownLatch release;

    @BeforeAll
    static void beImpatient() {
      System.setProperty("charmest.threads.grace", "0");
      release = new CountDownLatch(1);
    }

    @Test
    void reported() {
      new Thread(() -> await(release)).start();
    }

    @Test
    @Charmest(allowThreads = true)
    void allowed() {
      reported();
    }

    @AfterAll
    static void endThreads() {
      release.countDown();
    }
  }

  @Test
  void threadsFailATestUnlessItsAnnotationAllowsThem() {
    assertEquals(
        "allowed() SUCCESSFUL\nreported() FAILED threads\n",
        SampleRun.of(LeavesThreads.class).verdicts());
  }

  @Sample
  static class Unannotated {
    @Test
    void expectation() {
      expectValue(1, 2);
    }

    @Test
    void script() {
      test("A", "b", () -> expectValue(1, 2));
    }

    @Test
    void timed() {
      assertTimeoutPreemptively(Duration.ofMinutes(1), () -> expectValue(1, 2));
    }
  }

  @Test
  void withoutTheAnnotationTheFirstFailureIsThrown() {
    assertEquals(
        "expectation() FAILED 1\nscript() FAILED A > b\ntimed() FAILED 1\n",
        SampleRun.of(Unannotated.class).verdicts());
  }

  @Sample
  @Charmest
  @DisplayName("Unmade")
  static class BrokenConstructor {
    BrokenConstructor() throws IOException {
      System.setProperty("charmest.constructor.test", "set");
      mockFunction(Runnable.class).expectCall();
      throw new IOException("gone");
    }

    @Test
    void t() {}
  }

  @Test
  void aConstructorThatThrowsLeavesNothingBehind() {
    assertEquals("t() FAILED gone\n", SampleRun.of(BrokenConstructor.class).verdicts());
    assertEquals(null, System.getProperty("charmest.constructor.test"));
  }
}
