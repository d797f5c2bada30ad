package org.charmest.compatibility.clients;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlunit.matchers.CompareMatcher.isIdenticalTo;
import static org.xmlunit.matchers.EvaluateXPathMatcher.hasXPath;

import org.junit.jupiter.api.Test;
import org.xmlunit.matchers.HasXPathMatcher;

class XmlUnitTest {
  private static final String ORDER = "<order><item>tea</item></order>";

  @Test
  void itsMatchersCombineWithOurs() {
    assertThat(
        ORDER,
        allOf(
            isIdenticalTo(ORDER),
            hasXPath("/order/item", is("tea")),
            not(HasXPathMatcher.hasXPath("/order/note"))));
    assertThrows(AssertionError.class, () -> assertThat(ORDER, hasXPath("//item", is("jam"))));
  }

  /** This matcher describes itself from what it saw in its last match. */
  @Test
  void aStatefulMatcherIsDescribedAfterItRan() {
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            () -> assertThat(ORDER, isIdenticalTo("<order><item>jam</item></order>")));

    assertTrue(
        failure.getMessage().contains("Expected text value 'jam' but was 'tea'"),
        failure::getMessage);
  }
}
