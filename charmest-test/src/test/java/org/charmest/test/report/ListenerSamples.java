package org.charmest.test.report;

import static org.charmest.test.Testing.expectThat;
import static org.charmest.test.Testing.test;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.TestReporter;
import org.junit.platform.launcher.core.LauncherFactory;

/** Test classes that the listener's tests launch, most of which are meant to fail. */
final class ListenerSamples {
  private ListenerSamples() {}

  @TestMethodOrder(MethodOrderer.MethodName.class)
  abstract static class InOrder {}

  @DisplayName("Plain")
  static class Plain extends InOrder {
    @Test
    void aborts() {
      abort("offline");
    }

    @Test
    @Disabled("later")
    void disabled() {}

    @TestFactory
    Stream<DynamicTest> factory() {
      return IntStream.of(1).mapToObj(i -> DynamicTest.dynamicTest("made", () -> {}));
    }

    @TestFactory
    Stream<DynamicTest> factoryThrows() {
      throw new IllegalStateException("no tests");
    }

    @Test
    void fails() {
      assertEquals(1, 2);
    }

    @Test
    void threw() throws IOException {
      throw new IOException("gone");
    }

    @Nested
    class Inner {
      @Test
      void passes() {}
    }
  }

  @DisplayName("Off")
  @Disabled("all later")
  static class Off extends InOrder {
    @Test
    void once() {}

    @RepeatedTest(2)
    void repeated() {}
  }

  @DisplayName("Before")
  static class BrokenBefore extends InOrder {
    @BeforeAll
    static void connect() throws IOException {
      throw new IOException("no database");
    }

    @Test
    void first() {}

    @Test
    void second() {}
  }

  @DisplayName("After")
  static class BrokenAfter {
    @AfterAll
    static void disconnect() throws IOException {
      throw new IOException("stuck");
    }

    @Test
    void passes() {}
  }

  @DisplayName("Ours")
  @Charmest(output = Charmest.Output.DISCARD)
  static class Expecting extends InOrder {
    @BeforeAll
    static void holds() {
      expectThat(() -> 1, 1);
    }

    @Test
    void aborts() {
      abort("offline");
    }

    @Test
    void goesOn() throws IOException {
      System.out.print("printed");
      expectThat(() -> 1, 2, "first");
      expectThat(() -> 1, 1, "second");
      throw new IOException("third");
    }

    @Test
    void nests() {
      test("Ours", "outer", () -> test("Ours", "inner", () -> expectThat(() -> 1, 2, "deep")));
    }
  }

  @DisplayName("Bare")
  static class WithoutTheAnnotation extends InOrder {
    @Test
    void expects() {
      expectThat(() -> 1, 2, "at once");
    }

    @Test
    void nests() {
      test("Script", "inside", () -> expectThat(() -> 1, 1, "holds"));
    }
  }

  @DisplayName("Sample")
  static class Asserting {
    private boolean breaksAfterwards;

    @Test
    void withReason() {
      assertThat("large", 3, greaterThan(38));
    }

    @Test
    void withFacts() {
      assertThat("a\nb\nc", equalTo("a\nB\nc"));
    }

    @Test
    void jupitersLines() {
      assertEquals("a\nB\nc", "a\nb\nc");
    }

    @Test
    void jupitersWords() {
      // The agent adds no facts behind a method reference.
      BiConsumer<Object, Object> same = Assertions::assertEquals;
      assertAll(() -> same.accept("a\nb", "a b"), () -> same.accept("a b", "a\nb"));
    }

    @Test
    void several() {
      breaksAfterwards = true;
      assertAll(
          "person",
          () -> assertThat("age", 3, equalTo(4)),
          () -> assertAll("address", () -> fail("no street")));
    }

    @Test
    void expects() {
      breaksAfterwards = true;
      expectThat(() -> 1, 2, "first");
    }

    @AfterEach
    void afterwards() {
      if (breaksAfterwards) {
        throw new IllegalStateException("stuck");
      }
    }
  }

  @DisplayName("Outer")
  static class Launching {
    @Test
    void launches() {
      ReportingListenerTest.launch(LauncherFactory.create(), Expecting.class, Map.of());
    }
  }

  static class Printing {
    @Test
    void prints(TestReporter entries) {
      System.out.print("out");
      System.err.print("err");
      entries.publishEntry("key", "value");
    }
  }

  @Charmest
  static class Parallel {
    @RepeatedTest(value = 20, name = "{currentRepetition}")
    void labelled(RepetitionInfo info) {
      expectThat(() -> 1, 1, "labelled(RepetitionInfo) > " + info.getCurrentRepetition());
    }
  }
}
