package org.charmest.compatibility.clients;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.core.ConditionFactory;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.Test;

class AwaitilityTest {
  private final AtomicInteger polls = new AtomicInteger();
  private final ConditionFactory patiently =
      await().pollInSameThread().pollInterval(Duration.ofMillis(1)).atMost(Duration.ofMinutes(1));

  @Test
  void pollsUntilTheMatcherMatches() {
    assertEquals(4, patiently.until(polls::incrementAndGet, greaterThan(3)));
  }

  @Test
  void retriesOurAssertionErrors() {
    patiently.untilAsserted(() -> assertThat(polls.incrementAndGet(), is(3)));

    assertEquals(3, polls.get());
  }

  @Test
  void aTimeoutQuotesTheMatcher() {
    ConditionFactory briefly = patiently.atMost(Duration.ofMillis(300));
    ConditionTimeoutException timeout =
        assertThrows(ConditionTimeoutException.class, () -> briefly.untilAtomic(polls, is(1)));

    assertTrue(timeout.getMessage().contains("expected <1> but was <0>"), timeout::getMessage);
  }
}
