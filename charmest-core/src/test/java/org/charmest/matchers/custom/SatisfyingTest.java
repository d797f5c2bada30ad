package org.charmest.matchers.custom;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class SatisfyingTest {
  @Test
  void aFailedAssertionIsTheMismatch() {
    passes("a", satisfying(text -> assertEquals("a", text)));
    passes(null, satisfying(text -> assertNull(text)));
    fails(
        "a",
        satisfying(text -> assertEquals("b", text)),
        """
        Expected: a value that passes the given assertions
             but: was "a", which failed: expected: <b> but was: <a>
        """);
    failsElsewhere(
        "a",
        satisfying(text -> fail()),
        "was \"a\", which failed: org.opentest4j.AssertionFailedError");
  }

  @Test
  void aLongMessageKeepsItsLines() {
    failsElsewhere(
        1,
        satisfying(number -> fail("\na\n b\n\nc\nd\ne")),
        String.join(
            System.lineSeparator() + "    ", "was <1>, which failed:", "a", " b", "c", "d", "e"));
  }

  @Test
  void theAssertionsRunOnceAndTheirErrorIsTheCause() {
    AssertionError error = new AssertionError("no");
    List<Object> seen = new ArrayList<>();
    Matcher<Object> failing =
        satisfying(
            value -> {
              seen.add(value);
              throw error;
            });

    assertSame(error, Verdict.of(List.of(1), failing).cause());
    assertEquals(List.of(List.of(1)), seen);
  }

  @Test
  void anyOtherExceptionIsUndecided() {
    Matcher<String> positive = satisfying(text -> assertTrue(Integer.parseInt(text) > 0));
    mismatches("0", positive);
    undecided("x", positive);
    undecided("a", satisfying(text -> Files.readString(Path.of("no such file"))));
    passes(List.of("x", "1"), someItem(positive));
    undecided(List.of("x", "0"), someItem(positive));
  }

  @Test
  void anUndecidedAssertionInsideStaysUndecided() {
    Matcher<String> noError = satisfying(xml -> assertThat(xml, anyNodeAt("//error", anything())));
    undecided("<a>", noError);
    mismatches("<a/>", noError);
    undecided("<a>", satisfying(xml -> assertAll(() -> assertThat(xml, noError))));
  }

  @Test
  void theAssertionsDoNotSeeTheOuterOne() {
    Matcher<Object> hamcrestsVerdict = untyped(not(startsWith("a")));
    passes(
        Map.of("n", 1), hasValueAt("n", satisfying(n -> assertTrue(hamcrestsVerdict.matches(n)))));
  }
}
