package org.charmest.matchers.code;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.internal.print.Counts;
import org.junit.jupiter.api.Test;

class WaitingTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final Duration SHORT = Duration.ofMillis(20);

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void pollsUntilTheFirstMatch() {
    passes(calls::incrementAndGet, eventually(LONG, is(3)));
    assertEquals(3, calls.get());
    passes(() -> 1, eventually(Duration.ofSeconds(Long.MAX_VALUE), is(1)));
  }

  @Test
  void showsTheLastValueAndTheNumberOfTries() {
    Verdict verdict = Verdict.of(calls::incrementAndGet, eventually(SHORT, is(0)));

    int tries = calls.get();
    assertEquals(
        "after " + Counts.of(tries, "try", "tries") + ", the last value was <" + tries + ">",
        verdict.mismatch());
    assertFalse(verdict.undecided());
    fails(
        () -> List.of(7),
        eventually(Duration.ZERO, hasSize(2)),
        """
        Expected: within <PT0S>, a collection with size <2>
             but: after 1 try, the last value was <[7]>: collection size was <1>

          items: 7
        """);
    fails(
        () -> 1,
        not(eventually(LONG, is(1))),
        """
        Expected: not within <PT1M>, is <1>
             but: was code that gave <1> on try 1
        """);
  }

  @Test
  void anExceptionIsTriedAgainButNeverNegatedIntoAPass() {
    passes(() -> 6 / calls.getAndIncrement(), eventually(LONG, is(3)));
    calls.set(0);
    undecided(() -> 6 / calls.getAndIncrement(), eventually(SHORT, is(7)));
    Verdict verdict = Verdict.of(() -> Integer.parseInt("x"), eventually(Duration.ZERO, is(1)));
    assertInstanceOf(NumberFormatException.class, verdict.cause());
  }

  @Test
  void eachTryLooksAfresh() {
    List<Integer> growing = new ArrayList<>();
    Iterable<Integer> view = growing::iterator;
    passes(
        () -> growing.add(calls.incrementAndGet()) ? view : null,
        eventually(LONG, satisfying(items -> assertEquals(3, growing.size()))));
    passes(() -> growing.add(calls.incrementAndGet()) ? view : null, eventually(LONG, hasItem(6)));
    Code third = () -> assertEquals(9, calls.incrementAndGet());
    passes(() -> third, eventually(LONG, notThrowing()));
  }

  @Test
  void aSkipDoesNotWaitAndKeepsItsReason() {
    Verdict verdict = Verdict.of(calls::incrementAndGet, eventually(LONG, skip(is(0), "later")));

    assertTrue(verdict.skipped());
    assertEquals(List.of(new Fact.Skip("later")), verdict.facts());
    assertEquals(1, calls.get());
  }

  @Test
  void aMatcherBesideItDoesNotJudgeTheLambda() {
    undecided(() -> null, allOf(eventually(LONG, nullValue()), notNullValue()));
  }

  @Test
  void takesACallableOrASupplierWhereTypesAreUnchecked() {
    passes((Callable<Integer>) () -> 1, untyped(eventually(LONG, is(1))));
    passes((Supplier<Integer>) () -> 1, untyped(eventually(LONG, is(1))));
    failsElsewhere(
        1,
        eventually(LONG, is(1)),
        "was a java.lang.Integer (<1>), not a lambda that gives a value");
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() {
    Thread.currentThread().interrupt();
    try {
      undecided(() -> 1, eventually(LONG, is(2)));
      undecided(new CompletableFuture<Integer>(), completingWith(LONG, 1));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void futures() {
    passes(CompletableFuture.supplyAsync(() -> 3), completingWith(LONG, is(3)));
    passes(CompletableFuture.runAsync(() -> {}), completingWith(LONG, nullValue()));
    fails(
        CompletableFuture.completedFuture(2),
        completingWith(LONG, 3),
        """
        Expected: a future that completes within <PT1M> with <3>
             but: its result was <2>
        """);
    CompletableFuture<Integer> future = new CompletableFuture<>();
    failsElsewhere(future, completingWith(SHORT, 3), "had not completed after <PT0.02S>");
    assertTrue(future.cancel(false));
    undecided(future, completingWith(LONG, 3));
    failsElsewhere(future, completingWith(LONG, 3), "was cancelled");
  }

  @Test
  void aFailedFuturesExceptionIsTheCause() {
    Exception disk = new IOException("disk");

    Verdict verdict = Verdict.of(CompletableFuture.failedFuture(disk), completingWith(LONG, 3));

    assertEquals("its task threw <java.io.IOException: disk>", verdict.mismatch());
    assertSame(disk, verdict.cause());
  }

  @Test
  void aFailureWaitsOnlyOnce() {
    Future<Integer> counting =
        new CompletableFuture<>() {
          @Override
          public Integer get(long timeout, TimeUnit unit) throws TimeoutException {
            calls.incrementAndGet();
            throw new TimeoutException();
          }
        };
    mismatches(counting, completingWith(LONG, 1));
    assertEquals(1, calls.get());
  }

  @Test
  void aNegativeTimeoutIsRefused() {
    String message = "the timeout must not be negative, but was PT-1M";
    senseless(() -> eventually(LONG.negated(), is(1)), message);
    senseless(() -> completingWith(LONG.negated(), 1), message);
  }
}
