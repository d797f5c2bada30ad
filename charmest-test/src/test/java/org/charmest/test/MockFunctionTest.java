package org.charmest.test;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.Code;
import org.hamcrest.CustomMatcher;
import org.junit.jupiter.api.Test;

class MockFunctionTest {

  private static String failureOf(Code body) {
    return messageOf(thrownBy(() -> test("A", "t", body)));
  }

  @Test
  void answersWithTheQueuedResultThenTheBodyOrTheDefault() {
    test(
        "A",
        "t",
        () -> {
          MockFunction<Function<String, Integer>> length =
              mockFunction(Function.class, String::length);
          length.expectCall(startsWith("a")).returning(7).times(2);
          length.expectCall("never").times(0);
          length.expectCall("four");
          length.expectCall(anything()).returning(null);
          assertEquals(7, length.fn().apply("a"));
          assertEquals(8, length.fn().andThen(n -> n + 1).apply("ab"));
          assertEquals(4, length.fn().apply("four"));
          assertNull(length.fn().apply(""));

          var count = mockFunction(LongSupplier.class);
          count.expectCall();
          count.expectCall().returning(3);
          assertEquals(List.of(0L, 3L), List.of(count.fn().getAsLong(), count.fn().getAsLong()));
          var flag = mockFunction(BooleanSupplier.class);
          flag.expectCall();
          assertFalse(flag.fn().getAsBoolean());
        });
  }

  @Test
  void throwsWhatItIsToldAndWhatItsBodyThrows() {
    IOException gone = new IOException("gone");
    MockFunction<Callable<String>> read =
        mockFunction(
            Callable.class,
            () -> {
              throw new IOException("body");
            });
    read.expectCall().throwing(gone);
    read.expectCall();
    assertSame(gone, assertThrows(IOException.class, read.fn()::call));
    assertEquals("body", assertThrows(IOException.class, read.fn()::call).getMessage());
  }

  @Test
  void aWrongCallShowsTheExpectationsAndTheCalls() {
    assertEquals(
        """
        A > t: mock BiFunction.apply
        at MockFunctionTest.java:N
        Expected: apply(a string starting with "b", a value greater than <1>)
             but: argument 2 <0> was less than <1>

          called at: MockFunctionTest.java:N
          expectations
            1. apply("a", <1>), set at MockFunctionTest.java:N, had 1 of 1 call
            2. apply(a string starting with "b", a value greater than <1>), set at MockFunctionTest.java:N, had 1 of 1 call, 1 wrong
          calls seen
            1. apply("a", 1)
            2. apply("b", 0)
        """,
        failureOf(
            () -> {
              MockFunction<BiFunction<String, Integer, String>> cut =
                  mockFunction(BiFunction.class);
              cut.expectCall("a", 1);
              cut.expectCall(startsWith("b"), greaterThan(1)).returning("unused");
              cut.fn().apply("a", 1);
              assertNull(cut.fn().apply("b", 0));
            }));
  }

  @Test
  void aSurplusCallFromAThreadThatSwallowsExceptionsFailsTheTest() {
    assertEquals(
        """
        A > t: mock Runnable.run
        at MockFunctionTest.java:N
        Expected: no more calls
             but: was called as run()

          no expectations
          calls seen: 1. run()
        """,
        failureOf(
            () -> {
              var tick = mockFunction(Runnable.class);
              CompletableFuture.runAsync(tick.fn()).exceptionally(swallowed -> null).join();
            }));
  }

  @Test
  void missingCallsAreReportedAtTheEnd() {
    assertEquals(
        """
        A > t: mock IntConsumer.accept
        at MockFunctionTest.java:N
        Expected: accept(<1>)
             but: 2 expected calls were not made

          expectations: 1. accept(<1>), set at MockFunctionTest.java:N, had 1 of 3 calls
          calls seen: 1. accept(1)
        """,
        failureOf(
            () -> {
              var count = mockFunction(IntConsumer.class);
              count.expectCall(1).times(3);
              count.fn().accept(1);
            }));
  }

  @Test
  void aLongHistoryIsCutAroundTheFailure() {
    String message =
        failureOf(
            () -> {
              var count = mockFunction(IntConsumer.class);
              IntStream.rangeClosed(1, 40).forEach(count::expectCall);
              IntStream.rangeClosed(1, 20).forEach(count.fn());
            });
    assertTrue(message.contains("expectations (10 of 40)\n"), message);
    assertTrue(message.contains("calls seen (10 of 20)\n"), message);
    assertEquals(
        "16 17 18 19 20 21 22 23 24 25 11 12 13 14 15 16 17 18 19 20",
        Pattern.compile("(\\d+)\\. accept")
            .matcher(message)
            .results()
            .map(it -> it.group(1))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void argumentsAreMatchedAtTheMomentOfTheCall() {
    MockFunction<Consumer<List<String>>> sink = mockFunction(Consumer.class);
    sink.expectCall(contains("a"));
    List<String> buffer = new ArrayList<>(List.of("a"));
    sink.fn().accept(buffer);
    buffer.clear();
    assertTrue(verifyMock(sink));
  }

  @Test
  void verifyingByHandReportsNothingTwice() {
    assertEquals(
        """
        start A > t
          SUCCESS 1 | mock Runnable.run
          FAILURE 2 | mock Supplier.get | 1 expected call was not made
          FAILURE 3 | mock IntConsumer.accept | argument 1 was <2>
          FAILURE 4 | mock Supplier.get | 2 expected calls were not made
        FAILED A > t
        """,
        traceOf(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      assertTrue(verifyMock(mockFunction(Runnable.class)));
                      MockFunction<Supplier<String>> missed = mockFunction(Supplier.class);
                      missed.expectCall();
                      assertFalse(verifyMock(missed));
                      assertFalse(verifyMock(missed));
                      missed.expectCall().times(2);
                      var wrong = mockFunction(IntConsumer.class);
                      wrong.expectCall(1);
                      wrong.fn().accept(2);
                      assertFalse(verifyMock(wrong));
                    })));
  }

  @Test
  void aFailureGoesToTheTestThatMadeTheMock() {
    var outcomes =
        outcomesOf(
            () ->
                test(
                    "A",
                    "maker",
                    () -> {
                      var tick = mockFunction(Runnable.class);
                      assertTrue(test("A", "caller", tick.fn()::run));
                    }));
    assertEquals(List.of("maker"), outcomes.stream().map(it -> it.testName()).toList());
  }

  @Test
  void aMatcherThatThrowsIsRecorded() {
    var broken =
        new CustomMatcher<Object>("anything") {
          @Override
          public boolean matches(Object actual) {
            throw new IllegalStateException("broken");
          }
        };
    assertEquals(
        "  THROW 0 | mock IntConsumer.accept | the matcher of argument 1 threw\n",
        traceOf(
            () -> {
              var count = mockFunction(IntConsumer.class);
              count.expectCall(broken).throwing(new IllegalStateException("not for this call"));
              count.fn().accept(1);
              assertFalse(verifyMock(count));
            }));
  }

  @Test
  void outsideATestAWrongCallThrowsAndVerifyingThrowsItAgain() {
    var tick = mockFunction(Runnable.class);
    Throwable atTheCall = thrownBy(tick.fn()::run);
    assertSame(atTheCall, assertThrows(AssertionError.class, () -> verifyMock(tick)));
    assertFalse(verifyMock(tick));
    tick.expectCall();
    assertThrows(AssertionError.class, () -> verifyMock(tick));
  }

  @Test
  void aCountMayBeRaisedAfterItsCalls() {
    var tick = mockFunction(Runnable.class);
    ExpectedCall call = tick.expectCall();
    tick.fn().run();
    assertEquals(
        "the count must be at least 1, but is 0",
        assertThrows(IllegalArgumentException.class, () -> call.times(0)).getMessage());
    call.times(1).times(2);
    tick.fn().run();
    assertTrue(verifyMock(tick));
    call.times(3);
    assertThrows(AssertionError.class, () -> verifyMock(tick));
  }

  @Test
  void aCallBeyondTheCountIsSurplus() {
    assertEquals(
        "  FAILURE 0 | mock Runnable.run | was called as run()\n",
        traceOf(
            () -> {
              var tick = mockFunction(Runnable.class);
              tick.expectCall();
              tick.fn().run();
              tick.fn().run();
              assertFalse(verifyMock(tick));
            }));
  }

  @Test
  void anArgumentThatDiffersShowsItsFacts() {
    MockFunction<Consumer<String>> log = mockFunction(Consumer.class);
    log.expectCall("a\nb");
    String message = messageOf(thrownBy(() -> log.fn().accept("a\nc")));
    assertTrue(message.contains("\n  argument 1\n"), message);
    assertThrows(AssertionError.class, () -> verifyMock(log));
  }
}
