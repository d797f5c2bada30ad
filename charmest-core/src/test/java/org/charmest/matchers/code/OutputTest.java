package org.charmest.matchers.code;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.charmest.Code;
import org.charmest.explain.Verdict;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutputTest {

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Logger log = Logger.getLogger(OutputTest.class.getName());
  private final AtomicInteger runs = new AtomicInteger();
  private final Code noisy =
      () -> {
        runs.incrementAndGet();
        System.out.println("é");
        System.err.write('!');
        log.log(Level.WARNING, "{0} left", 3);
        throw new IOException("stop");
      };

  @BeforeEach
  void keepTheLogOffTheConsole() {
    log.setUseParentHandlers(false);
  }

  @AfterEach
  void everythingIsPutBack() {
    assertSame(out, System.out);
    assertSame(err, System.err);
    assertEquals(0, log.getHandlers().length);
  }

  @Test
  void standardStreams() {
    passes(() -> System.out.print("a"), allOf(printing("a"), printingToErr("")));
    fails(
        () -> System.out.print("a"),
        printing(startsWith("b")),
        """
        Expected: code writing to System.out a string starting with "b"
             but: the output was "a"
        """);
    fails(
        () -> {},
        printingToErr(containsString("b")),
        """
        Expected: code writing to System.err a string containing "b"
             but: the output was ""
        """);
  }

  @Test
  void logRecords() {
    passes(() -> log.fine("hidden"), logging(""));
    passes(
        () -> log.log(Level.SEVERE, "lost", new IOException("x")),
        logging("SEVERE: lost (java.io.IOException: x)\n"));
    fails(
        () -> log.info("up"),
        logging(startsWith("W")),
        """
        Expected: code writing to java.util.logging a string starting with "W"
             but: the output was "INFO: up
        "
        """);
  }

  @Test
  void aLoggerMadeByTheCodeIsHeardOnce() {
    Code code =
        () -> {
          Logger fresh = Logger.getAnonymousLogger();
          // Below the console handler's level.
          fresh.setLevel(Level.FINE);
          fresh.fine("new");
        };
    passes(code, logging("FINE: new\n"));
  }

  @Test
  void oneRunServesEveryMatcherInAnyOrder() {
    passes(
        noisy,
        allOf(
            throwing(IOException.class),
            describedAs("prints", printing("é\n")),
            printingToErr("!"),
            logging("WARNING: 3 left\n")));
    assertEquals(1, runs.get());
  }

  @Test
  void anExceptionThatNothingAskedForFailsEvenUnderNot() {
    Code leaking =
        () -> {
          System.out.print("secret");
          throw new IOException("stop");
        };
    fails(
        leaking,
        printing("secret"),
        """
        Expected: code writing to System.out "secret"
             but: threw <java.io.IOException: stop>
        """);
    fails(
        leaking,
        not(printing("secret")),
        """
        Expected: not code writing to System.out "secret"
             but: was code that wrote "secret" to System.out and threw <java.io.IOException: stop>

          could not be judged
            expected: code writing to System.out "secret"
            but     : threw <java.io.IOException: stop>
        """);
    fails(leaking, anyOf(throwing(Error.class), printing("secret")));
    assertEquals(List.of(), Verdict.of(leaking, printing("secret")).facts());
    Description explained = new StringDescription();
    printing("secret").describeMismatch(leaking, explained);
    assertEquals("threw <java.io.IOException: stop>", explained.toString());
    fails(List.of(leaking), everyItem(not(printing("secret"))));
    assertFalse(not(printing("secret")).matches(leaking));
  }

  @Test
  void aMatcherHiddenFromTheRunSaysSoInPlaceOfGuessing() {
    Matcher<Code> hidden = matcher("silent", printing("")::matches);
    Verdict verdict = Verdict.of(() -> {}, not(allOf(notThrowing(), hidden)));
    assertTrue(verdict.undecided());
    assertTrue(
        verdict
            .message()
            .contains("had already run for another matcher, without System.out being captured"),
        verdict::message);
  }

  @Test
  void throwingAloneLeavesTheStreamsInPlace() {
    passes(() -> assertSame(out, System.out), notThrowing());
  }

  @Test
  void capturesNestAndHearOtherThreads() {
    passes(
        () -> {
          System.out.print("a");
          passes(() -> System.out.print("inner"), printing("inner"));
          CompletableFuture.runAsync(() -> System.out.print("b")).join();
        },
        printing("ab"));
  }

  @Test
  void aStreamThatTheCodeKeptGoesOnWorking() {
    AtomicReference<PrintStream> kept = new AtomicReference<>();
    passes(
        () -> {
          passes(() -> kept.set(System.out), printing(""));
          CompletableFuture.runAsync(() -> kept.get().print("late")).join();
        },
        printing("late"));
  }

  @Test
  void overlappingCapturesKeepToTheirThreads() throws Exception {
    CountDownLatch secondStarted = new CountDownLatch(1);
    CountDownLatch firstEnded = new CountDownLatch(1);
    Code second =
        () -> {
          secondStarted.countDown();
          firstEnded.await();
          System.out.print("second");
        };
    AtomicReference<CompletableFuture<Void>> other = new AtomicReference<>();
    try {
      passes(
          () -> {
            other.set(CompletableFuture.runAsync(() -> passes(second, printing("second"))));
            assertTrue(secondStarted.await(1, TimeUnit.MINUTES));
            System.out.print("first");
          },
          printing("first"));
    } finally {
      firstEnded.countDown();
    }
    other.get().get(1, TimeUnit.MINUTES);
  }
}
