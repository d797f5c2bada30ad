package org.charmest.test.internal.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.test.Testing.eventsOf;
import static org.charmest.test.Testing.mockFunction;
import static org.charmest.test.Testing.test;
import static org.charmest.test.Testing.verifyMock;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.test.MockFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;

class UnverifiedMocksTest {

  @BeforeEach
  void forgetThoseOfOtherTests() {
    warnings();
  }

  private static List<String> warnings() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    UnverifiedMocks.warn(new PrintStream(printed, true, UTF_8));
    return printed.toString(UTF_8).replaceAll(":\\d+", ":N").lines().toList();
  }

  private static String warning(String fault) {
    return "Charmest: mock Runnable.run, made at UnverifiedMocksTest.java:N, was never verified, and "
        + fault
        + "; call verifyMock, or use test(...), @Charmest, CharmestRule (JUnit 4) or CharmestListener (TestNG)";
  }

  @Test
  void warnsOnceOfWhatNobodyVerified() {
    mockFunction(Runnable.class).expectCall().times(2);
    assertThrows(AssertionError.class, mockFunction(Runnable.class).fn()::run);
    List<MockFunction<Runnable>> outlived = new ArrayList<>();
    test("A", "t", () -> outlived.add(mockFunction(Runnable.class)));
    outlived.get(0).expectCall();
    assertEquals(
        List.of(
            warning("2 expected calls were not made"),
            warning("had a wrong call"),
            warning("1 expected call was not made")),
        warnings());
    assertEquals(List.of(), warnings());
  }

  @Test
  void saysNothingOfMocksThatAreSatisfiedVerifiedOrInATest() {
    var satisfied = mockFunction(Runnable.class);
    satisfied.expectCall();
    satisfied.fn().run();
    var verified = mockFunction(Runnable.class);
    verified.expectCall();
    assertThrows(AssertionError.class, () -> verifyMock(verified));
    eventsOf(() -> test("A", "t", () -> mockFunction(Runnable.class).expectCall()));
    assertEquals(List.of(), warnings());
  }

  @Test
  void onlyTheMocksOfTestsThatPassedFailARun() {
    UnverifiedMocksListener listener = new UnverifiedMocksListener();
    mockFunction(Runnable.class).expectCall();
    listener.executionFinished(null, TestExecutionResult.successful());
    mockFunction(Runnable.class).expectCall().times(2);
    listener.executionFinished(null, TestExecutionResult.aborted(null));
    mockFunction(Runnable.class).expectCall().times(3);
    listener.executionSkipped(null, "disabled");

    assertEquals(
        warning("1 expected call was not made"),
        "Charmest: "
            + assertThrows(AssertionError.class, UnverifiedMocks::requireNone)
                .getMessage()
                .replaceAll(":\\d+", ":N"));
    assertEquals(List.of(), warnings());
  }

  @Test
  void onlyTheOutermostSessionFailsAtItsEnd() {
    UnverifiedMocksListener listener = new UnverifiedMocksListener(new AtomicInteger(2));
    mockFunction(Runnable.class).expectCall();

    listener.launcherSessionClosed(null);
    assertThrows(UnverifiedMocks.Faults.class, () -> listener.launcherSessionClosed(null));
  }
}
