package org.hamcrest;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.testing.Failures.comparable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.MoreMatchers;
import org.hamcrest.core.Is;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that retries a failed assertion must not lose an item to the explanation. */
class SecondLookTest {
  static List<Object> usedUpOrAwaited() {
    return List.of(
        List.of(1).iterator(),
        Collections.emptyEnumeration(),
        new ArrayDeque<>(),
        new StringReader("a"),
        ByteBuffer.allocate(1),
        new CompletableFuture<>(),
        new CountDownLatch(1));
  }

  @ParameterizedTest
  @MethodSource("usedUpOrAwaited")
  void aValueThatMatchingUsesUpOrWaitsForIsAskedOnce(Object value) {
    assertEquals(1, callsOfAFailingMatcher(value));
  }

  @Test
  void anotherMutableValueIsAskedAgain() {
    assertEquals(2, callsOfAFailingMatcher(new ArrayList<>()));
  }

  @Test
  void aUsersNegationOfAMatchingPartIsNotTakenForAChange() {
    Matcher<Object> negation =
        new Is<>(Matchers.instanceOf(Integer.class)) {
          @Override
          public boolean matches(Object actual) {
            return !super.matches(actual);
          }
        };

    assertEquals(
        "\nExpected: is an instance of java.lang.Integer\n     but: ",
        comparable(assertThrows(AssertionError.class, () -> assertThat(1, negation)).getMessage()));
  }

  @Test
  void anEqualsThatComesRoundOnASecondLookStillFails() {
    for (Matcher<Object> equalTo :
        List.<Matcher<Object>>of(Matchers.equalTo(1), Matchers.is((Object) 1))) {
      Object wavering =
          new Object() {
            private int calls;

            @Override
            public boolean equals(Object other) {
              return calls++ > 0;
            }

            @Override
            public int hashCode() {
              return 1;
            }
          };
      assertThrows(AssertionError.class, () -> assertThat(wavering, equalTo));
    }
  }

  @Test
  void codeInsideIsRunsOnce() {
    AtomicInteger runs = new AtomicInteger();
    assertThrows(
        AssertionError.class,
        () -> assertThat(runs::incrementAndGet, Matchers.is(MoreMatchers.throwing(Error.class))));
    assertEquals(1, runs.get());
  }

  private static int callsOfAFailingMatcher(Object value) {
    AtomicInteger calls = new AtomicInteger();
    Matcher<Object> never =
        new CustomMatcher<>("nothing") {
          @Override
          public boolean matches(Object actual) {
            calls.incrementAndGet();
            return false;
          }
        };
    assertThrows(AssertionError.class, () -> assertThat(value, never));
    return calls.get();
  }
}
