package org.charmest.test.report;

import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompositeReporterTest {
  private final List<String> heard = new ArrayList<>();

  private Reporter named(String name) {
    return event -> heard.add(name);
  }

  private static Reporter throwing(Error error) {
    return event -> {
      throw error;
    };
  }

  @Test
  void passesEachEventOnInOrder() {
    feed(Reporters.composite(named("a"), named("b")), List.of(START, END));

    assertEquals(List.of("a", "b", "a", "b"), heard);
  }

  @Test
  void reportersThatThrowCostTheOthersNothing() {
    Error first = new AssertionError("first");
    Error second = new StackOverflowError("second");
    Reporter all =
        Reporters.composite(named("a"), throwing(first), named("b"), throwing(second), named("c"));

    assertSame(first, assertThrows(Error.class, () -> all.report(START)));
    assertEquals(List.of(second), List.of(first.getSuppressed()));
    assertEquals(List.of("a", "b", "c"), heard);
  }

  @Test
  void survivesOneExceptionThrownTwice() {
    Error error = new AssertionError();
    Reporter all = Reporters.composite(throwing(error), throwing(error), named("a"));

    assertSame(error, assertThrows(Error.class, () -> all.report(START)));
    assertEquals(List.of("a"), heard);
  }

  @Test
  void wantsDetailsIfAnyPartDoes() {
    assertFalse(Reporters.silent().wantsSuccessDetails());
    assertFalse(Reporters.composite(Reporters.collecting()).wantsSuccessDetails());
    assertTrue(Reporters.composite(Reporters.silent(), named("a")).wantsSuccessDetails());
  }
}
