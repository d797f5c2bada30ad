package org.charmest.test;

import static org.charmest.test.Scripts.await;
import static org.charmest.test.Scripts.traceOf;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.test;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.EventQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;

/** A test ends only after the AWT events that it posted. None of this needs a display. */
class AwtEventsTest {

  @Test
  void anExpectationInALateEventFailsItsTest() {
    assertEquals("FAILED A > t", endOf(() -> postLate(() -> expectValue(1, 2))));
  }

  @Test
  void soDoesAnAssertion() {
    assertEquals(
        "FAILED A > t", endOf(() -> postLate(() -> MatcherAssert.assertThat("lost", false))));
  }

  @Test
  void aBlockedQueueDoesNotHoldTheTest() {
    CountDownLatch release = new CountDownLatch(1);
    try {
      assertEquals(
          "PASSED A > t",
          endOf(
              () -> {
                System.setProperty("charmest.threads.grace", "0");
                EventQueue.invokeLater(() -> await(release));
              }));
    } finally {
      release.countDown();
    }
  }

  @Test
  void aGraceThatIsNoNumberStillLetsEventsRun() {
    assertEquals(
        "start A > t\n  SUCCESS 1\nPASSED A > t\n",
        traceOf(
                () ->
                    test(
                        "A",
                        "t",
                        () -> {
                          postLate(() -> expectValue(1, 1));
                          System.setProperty("charmest.threads.grace", "soon");
                        }))
            .replaceAll(" \\|.*", ""));
  }

  /** Posts events that post each other, and are slow enough to outlast the test's body. */
  private static void postLate(Runnable check) {
    System.setProperty("charmest.threads.grace", "60000");
    Runnable chain = check;
    for (int link = 0; link < 5; link++) {
      Runnable next = slowly(chain);
      chain = () -> EventQueue.invokeLater(next);
    }
    chain.run();
  }

  private static Runnable slowly(Runnable step) {
    return () -> {
      LockSupport.parkNanos(50_000_000);
      step.run();
    };
  }

  private static String endOf(Runnable body) {
    return traceOf(() -> test("A", "t", body::run)).lines().reduce("", (earlier, line) -> line);
  }
}
