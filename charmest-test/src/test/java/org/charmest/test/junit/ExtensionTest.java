package org.charmest.test.junit;

import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.test.MockFunction;
import org.charmest.test.Scripts;
import org.charmest.test.internal.hook.Hook;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
  private static final String KEY = "charmest.extension.test";

  static final class Swallow implements TestExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {}
  }

  @Sample
  @Charmest
  static class Verdicts {
    @Test
    void passes() {
      expectValue(1, 1);
    }

    @Test
    void failsOnce() {
      expectValue(1, 2);
    }

    @Test
    void failsTwice() {
      expectValue(1, 0);
      test("Inner", "test", () -> expectValue(2, 0));
    }

    @Test
    void throwsAlone() throws IOException {
      throw new IOException("gone");
    }

    @Test
    void failsThrowsAndMissesACall() throws IOException {
      mockFunction(Runnable.class).expectCall();
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @Test
    void aborts() {
      mockFunction(Runnable.class).expectCall();
      abort("offline");
    }

    @Test
    void failsThenAborts() {
      expectValue(1, 2);
      abort("offline");
    }

    @Test
    @ExtendWith(Swallow.class)
    void isForgiven() throws IOException {
      throw new IOException("gone");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void onAThreadOfItsOwn() {
      expectValue(1, 0);
      expectValue(2, 0);
    }

    @ParameterizedTest(name = "is one: {0}")
    @ValueSource(ints = {1, 2})
    void parameterized(int number) {
      expectValue(number, 1);
    }
  }

  @Test
  void failuresFailTheTestThoughAReporterIsSet() {
    assertEquals(
        """
        aborts() ABORTED offline
        failsOnce() FAILED 1
        failsThenAborts() FAILED 1 + offline
        failsThrowsAndMissesACall() FAILED [1, gone, mock Runnable.run]
        failsTwice() FAILED [1, ExtensionTest$Verdicts > failsTwice() > Inner > test]
        is one: 1 SUCCESSFUL
        is one: 2 FAILED number
        isForgiven() SUCCESSFUL
        onAThreadOfItsOwn() FAILED [1, 2]
        passes() SUCCESSFUL
        throwsAlone() FAILED gone
        """,
        SampleRun.of(Verdicts.class).verdicts());
  }

  @Sample
  @Charmest
  @DisplayName("Life")
  static class Lifecycle {
    static final List<Path> FOLDERS = new ArrayList<>();

    static {
      System.setProperty(KEY + ".static", "kept");
    }

    private final MockFunction<Runnable> onClose = mockFunction(Runnable.class);
    private final Path folder = tempFolder();

    Lifecycle() {
      FOLDERS.add(folder);
    }

    @BeforeAll
    static void beforeAll() {
      System.setProperty(KEY, "class");
    }

    @BeforeEach
    void beforeEach() {
      expectValue(System.setProperty(KEY, "test"), "class");
      onClose.expectCall();
    }

    @Test
    void a() {
      assertTrue(Files.isDirectory(folder));
    }

    @Test
    @Disabled("prepared, but not run")
    void b() {}

    @Nested
    class Inner {
      @Test
      void c() {
        onClose.expectCall();
      }
    }

    @AfterEach
    void afterEach() {
      onClose.fn().run();
    }

    @AfterAll
    static void afterAll() {
      expectValue("late", 1);
    }
  }

  @Test
  void fieldsAndLifecycleMethodsBelongToTheirTestOrClass() {
    Lifecycle.FOLDERS.clear();
    SampleRun run = SampleRun.of(Lifecycle.class);
    assertEquals(
        """
        start Life > a()
          SUCCESS 1 | System.setProperty(KEY, "test")
          SUCCESS 2 | mock Runnable.run
        PASSED Life > a()
        start Inner > c()
          SUCCESS 1 | System.setProperty(KEY, "test")
          FAILURE 2 | mock Runnable.run | 1 expected call was not made
        FAILED Inner > c()
        start Life > (class)
          FAILURE 1 | "late" | was "late"
        FAILED Life > (class)
        """,
        run.trace());
    assertEquals(
        """
        Life FAILED "late"
        a() SUCCESSFUL
        c() FAILED mock Runnable.run
        """,
        run.verdicts());
    assertEquals(
        List.of(false, false, false), Lifecycle.FOLDERS.stream().map(Files::exists).toList());
    assertNull(System.getProperty(KEY));
    assertEquals("kept", System.getProperty(KEY + ".static"));
  }

  @Sample
  @Charmest
  @DisplayName("Broken")
  static class BrokenLifecycle {
    @BeforeEach
    void beforeEach() throws IOException {
      throw new IOException("before");
    }

    @Test
    void t() {}

    @AfterEach
    void afterEach() throws IOException {
      throw new IOException("after");
    }
  }

  @Test
  void lifecycleMethodsReportUnderTheirOwnNames() {
    SampleRun run = SampleRun.of(BrokenLifecycle.class);
    assertEquals(
        """
        start Broken > t()
          THROW 0 | setup | java.io.IOException: before
          THROW 0 | teardown | java.io.IOException: after
        FAILED Broken > t()
        """,
        run.trace());
    assertEquals("t() FAILED before + after\n", run.verdicts());
  }

  @Sample
  @Charmest(output = Charmest.Output.CHECK)
  static class Printing {
    @Test
    void quiet() {}

    @Test
    void noisy() {
      System.out.print("hi");
    }

    @Test
    @Charmest(output = Charmest.Output.DISCARD)
    void discarded() {
      System.out.print("hi");
    }

    @Test
    void matched() {
      expectOutput("hi");
      System.out.print("hi");
    }

    @TestFactory
    DynamicTest factory() {
      return dynamicTest(testCase("Case"), "noisy", () -> System.out.print("hi"));
    }
  }

  @Test
  void checksOutput() {
    assertEquals(
        """
        Case > noisy FAILED output
        discarded() SUCCESSFUL
        matched() SUCCESSFUL
        noisy() FAILED output
        quiet() SUCCESSFUL
        """,
        SampleRun.of(Printing.class).verdicts());
  }

  @Sample
  static class Factory {
    @TestFactory
    Stream<DynamicTest> tests() {
      var lists = testCase("Lists").setup(() -> new ArrayList<String>());
      return Stream.of(
          dynamicTest(lists, "pass", list -> list.add("x")),
          dynamicTest(
              lists,
              "fail",
              list -> {
                expectValue(list.size(), 1);
                expectValue(2, 1);
              }),
          dynamicTest(lists.skipIf(() -> true, "offline"), "skip", () -> fail()),
          dynamicTest(lists, "throw", () -> Scripts.raise(new IOException("gone"))),
          DynamicTest.dynamicTest(
              "plain", () -> List.of(expectValue(1, 0), test("A", "b", () -> {}))));
    }
  }

  @Sample
  @Charmest
  @DisplayName("Factory")
  static class AnnotatedFactory extends Factory {
    /** It holds, which must not make the factory show as a test. */
    final MockFunction<Runnable> neverCalled = mockFunction(Runnable.class);
  }

  @Test
  void testCasesShowAsDynamicTestsWithOrWithoutTheAnnotation() {
    String verdicts =
        """
        Lists > fail FAILED [list.size(), 2]
        Lists > pass SUCCESSFUL
        Lists > skip ABORTED offline
        Lists > throw FAILED gone
        plain FAILED 1
        """;
    assertEquals(verdicts, SampleRun.of(Factory.class).verdicts());
    SampleRun annotated = SampleRun.of(AnnotatedFactory.class);
    assertEquals(verdicts, annotated.verdicts());
    assertEquals(
        List.of(
            "Lists > pass",
            "Lists > fail",
            "Lists > skip",
            "Lists > throw",
            "Factory > tests() > plain",
            "Factory > tests() > plain > A > b"),
        annotated
            .trace()
            .lines()
            .filter(it -> it.startsWith("start "))
            .map(it -> it.substring(6))
            .toList());
  }

  @Sample
  @Charmest(output = Charmest.Output.DISCARD)
  static class Hooked {
    @Test
    void prints() {
      System.out.print("hi");
      expectValue(1, 1);
    }

    @Test
    void quiet() {}
  }

  @Test
  void hooksHearOutcomesAndOutputWithJUnitsIdButNoBoundaries() {
    List<String> heard = new ArrayList<>();
    Hook hook =
        new Hook() {
          @Override
          public void onEvent(Event event, String junitId) {
            heard.add(event.getClass().getSimpleName() + " " + junitId.replaceAll(".*/", ""));
          }

          @Override
          public void onOutput(Event.Output output, String junitId) {
            heard.add(output.out() + " " + junitId.replaceAll(".*/", ""));
          }
        };
    Hooks.add(hook);
    try {
      SampleRun.of(Hooked.class);
    } finally {
      Hooks.remove(hook);
    }
    assertEquals(List.of("Outcome [method:prints()]", "hi [method:prints()]"), heard);
  }
}
