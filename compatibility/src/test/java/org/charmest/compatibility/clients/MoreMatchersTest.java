package org.charmest.compatibility.clients;

import static org.awaitility.Awaitility.await;
import static org.charmest.MoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.*;
import static org.mockito.Mockito.*;
import static org.mockito.hamcrest.MockitoHamcrest.argThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import com.google.common.primitives.UnsignedLong;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.SoftAssertions;
import org.awaitility.core.ConditionFactory;
import org.awaitility.core.ConditionTimeoutException;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.ResultActions;

/** Other libraries' assertions inside our matchers, and our matchers called by other libraries. */
class MoreMatchersTest {
  interface Mailer {
    void send(Object message);
  }

  private final Mailer mailer = mock(Mailer.class);
  private final ConditionFactory briefly =
      await().pollInSameThread().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofMillis(100));

  @Test
  void assertjInsideSatisfying() {
    assertThat("Ada", satisfying(name -> Assertions.assertThat(name).startsWith("A")));
    mismatchSays("Bo", satisfying(name -> Assertions.assertThat(name).startsWith("Ad")), "\"Ad\"");
    mismatchSays(
        "Bo",
        satisfying(
            name ->
                SoftAssertions.assertSoftly(
                    all -> {
                      all.assertThat(name).contains("first");
                      all.assertThat(name).contains("second");
                    })),
        "\"first\"",
        "\"second\"");
  }

  @Test
  void junitInsideSatisfying() {
    mismatchSays(1, satisfying(n -> org.junit.Assert.assertTrue("too few", n > 1)), "too few");
    mismatchSays(
        1,
        satisfying(n -> assertAll(() -> assertEquals(22, n), () -> assertEquals(33, n))),
        "22",
        "33");
  }

  @Test
  void mockitoInsideSatisfying() {
    mailer.send("hello");
    assertThat(mailer, satisfying(sender -> verify(sender, atLeast(1)).send("hello")));
    mismatchSays(mailer, satisfying(sender -> verify(sender).send("bye")), "bye", "hello");
  }

  @Test
  void springInsideSatisfying() throws Exception {
    ResultActions response =
        standaloneSetup(new MockMvcTest.Orders()).build().perform(get("/order"));

    assertThat(response, satisfying(got -> got.andExpect(status().isOk())));
    mismatchSays(response, satisfying(got -> got.andExpect(status().isNotFound())), "404", "200");
    response.andExpect(content().string(anyNodeAt("//item", "tea")));
    assertThrows(
        AssertionError.class,
        () -> response.andExpect(content().string(not(parsedBy(Integer::parseInt, 1)))));
  }

  @Test
  void awaitilitysTimeoutInsideSatisfyingFailsUnderNotToo() {
    Matcher<AtomicInteger> reachesOne = satisfying(counter -> briefly.untilAtomic(counter, is(1)));

    assertTrue(Verdict.of(new AtomicInteger(), not(reachesOne)).undecided());
  }

  @Test
  void mockitoPassesOverArgumentsThatAMatcherIsNotMeantFor() {
    Stream.of(null, 1, Map.of("to", 7), Map.of("to", "ada")).forEach(mailer::send);

    verify(mailer).send(argThat(hasValueAt("to", startsWith("a"))));
    verify(mailer).send(argThat(satisfying((Integer n) -> assertEquals(1, (int) n))));
    assertThrows(
        AssertionError.class,
        () -> verify(mailer, atLeastOnce()).send(argThat(not(hasValueAt("to", startsWith("a"))))));
  }

  @Test
  void awaitilityGetsAFreshAnswerEachTime() {
    AtomicInteger polls = new AtomicInteger();
    await()
        .pollInterval(Duration.ofMillis(1))
        .until(() -> polls, satisfying(counter -> assertEquals(3, counter.incrementAndGet())));
    assertEquals(3, polls.get());
  }

  @Test
  void awaitilityDoesNotNegateUndecidedIntoAPass() {
    Map<String, Object> body = Map.of("to", 7);

    assertThrows(
        ConditionTimeoutException.class,
        () -> briefly.until(() -> body, not(hasValueAt("to", startsWith("a")))));
  }

  @Test
  void anotherLibrarysNumbersAreComparedExactly() {
    UnsignedLong almost = UnsignedLong.MAX_VALUE.minus(UnsignedLong.ONE);

    assertTrue(below(UnsignedLong.MAX_VALUE).matches(almost));
    assertFalse(atLeast(UnsignedLong.MAX_VALUE).matches(almost));
    assertTrue(above(Long.MAX_VALUE - 1).matches(Long.MAX_VALUE));
    assertFalse(above(Long.MAX_VALUE).matches(new AtomicLong(Long.MAX_VALUE)));
  }

  private static <T> void mismatchSays(T value, Matcher<? super T> matcher, String... parts) {
    Verdict verdict = Verdict.of(value, matcher);
    assertFalse(verdict.matched() || verdict.undecided(), verdict::message);
    assertInstanceOf(AssertionError.class, verdict.cause());
    for (String part : parts) {
      assertTrue(verdict.mismatch().contains(part), verdict::message);
    }
  }
}
