package org.charmest.explain;

import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.comparable;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Samples.numbers;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hamcrest.CustomMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.Test;

/** The API by which a custom matcher adds facts. */
class FactsTest {
  @Test
  void aCustomMatcherAddsFactsOfItsOwn() {
    RuntimeException cause = new IllegalStateException();
    Matcher<Object> matcher =
        explaining(
            description ->
                Facts.of(description)
                    .note("a note")
                    .detail("total", "12.50")
                    .hint("totals include tax")
                    .part("zip", greaterThan(3), 1)
                    .part("name", is("a"), null)
                    .cause(cause)
                    .cause(new Error())
                    .differences(1L, 1));
    assertMessage(
        0,
        matcher,
"""
Expected: right
     but: was wrong

  a note
  total: 12.50
  hint: totals include tax
  at zip
    expected: a value greater than <3>
    but     : <1> was less than <3>
  at name
    expected: is "a"
    but was : null
  expected: 1 (Long)
  but was : 1 (Integer)
""");
    assertSame(cause, failureOf(0, matcher).getCause());
  }

  @Test
  void otherDescriptionsGetTheTextAlone() {
    trial(
            explaining(
                description -> {
                  Facts facts = Facts.of(description);
                  assertSame(
                      facts,
                      facts.note("a").cause(new Error()).differences(1, 2).part("b", is(1), 2));
                  Facts.describeMismatchAt("c", is(1), 2, description);
                }),
            "right")
        .rejectsNullAndWrongType();
    assertFalse(Facts.of(new StringDescription()).wanted());
    assertFacts(
        0,
        explaining(
            description -> Facts.of(description).note("wanted: " + Facts.of(description).wanted())),
        "wanted: true\n");
  }

  @Test
  void pathsAreJoined() {
    for (String inner : List.of("b", ".b", "[0]", "/b", "")) {
      Matcher<Object> nested =
          explaining(
              description ->
                  Facts.of(description)
                      .note("before")
                      .add(new Fact.At(inner, List.of(new Fact.Note("x"))))
                      .note("after"));
      List<Fact> facts =
          Verdict.of(
                  0,
                  explaining(description -> Facts.describeMismatchAt("a", nested, 0, description)))
              .facts();
      String joined =
          Map.of("b", "a.b", ".b", "a.b", "[0]", "a[0]", "/b", "a /b", "", "a").get(inner);
      assertEquals(List.of(at("a", "before"), at(joined, "x"), at("a", "after")), facts);
    }
  }

  @Test
  void factsPastAThousandAreCounted() {
    List<Fact> facts =
        Verdict.of(
                0,
                explaining(
                    description -> numbers(1_002).forEach(n -> Facts.of(description).note("n"))))
            .facts();
    assertEquals(
        List.of(new Fact.Note("n"), new Fact.Note("… 2 more facts")),
        facts.subList(999, facts.size()));
  }

  @Test
  void aMatcherMayReadWhatItsDescriptionHolds() {
    List<String> read = new ArrayList<>();
    failureOf(0, explaining(description -> read.add(comparable(description.toString()))));
    assertEquals(List.of("\nExpected: right\n     but: was wrong"), read);
  }

  @Test
  void aVerdictHoldsThePartsOfAFailure() {
    Verdict verdict = Verdict.of(0.0, closeTo(1, 0.5));
    assertFalse(verdict.matched());
    assertText("a numeric value within <0.5> of <1.0>", verdict.expected());
    assertText("<0.0> differed by <0.5> more than delta <0.5>", verdict.mismatch());
    assertEquals(new Fact.Detail("distance", "1.0"), verdict.facts().get(0));
    assertNull(verdict.cause());
    assertEquals(failureOf(0.0, closeTo(1, 0.5)).getMessage(), verdict.message());
    assertEquals("why" + verdict.message(), verdict.toError("why").getMessage());
    assertTrue(
        comparable(verdict.message())
            .endsWith("\n\n" + comparable(Verdict.layOut(verdict.facts().subList(0, 1)))));
    Error cause = new Error();
    assertSame(
        cause,
        Verdict.of(0, explaining(description -> Facts.of(description).cause(cause))).cause());
  }

  @Test
  void aMatchHasNothingToExplain() {
    Verdict verdict = Verdict.of(1, is(1));
    assertEquals(
        Arrays.asList(true, "", "", "", List.of(), null),
        Arrays.asList(
            verdict.matched(),
            verdict.expected(),
            verdict.mismatch(),
            verdict.message(),
            verdict.facts(),
            verdict.cause()));
    assertThrows(IllegalStateException.class, () -> verdict.toError(""));
  }

  @Test
  void aRaggedGridIsRefused() {
    assertText(
        "a row has 0 cells but the header has 1",
        assertThrows(
                IllegalArgumentException.class,
                () -> new Fact.Grid(List.of("a"), List.of(List.of())))
            .getMessage());
  }

  private static Fact at(String path, String note) {
    return new Fact.At(path, List.of(new Fact.Note(note)));
  }

  private static Matcher<Object> explaining(Consumer<Description> explanation) {
    return new CustomMatcher<>("right") {
      @Override
      public boolean matches(Object actual) {
        return false;
      }

      @Override
      public void describeMismatch(Object actual, Description description) {
        explanation.accept(description.appendText("was wrong"));
      }
    };
  }
}
