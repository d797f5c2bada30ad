package org.charmest.matchers.code;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.Code;
import org.charmest.Parser;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.explain.Verdict;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.hamcrest.StringDescription;
import org.hamcrest.testing.Failures;
import org.junit.jupiter.api.Test;

class ThrowingTest {

  private final IOException failure =
      new IOException("disk full", new IllegalStateException("quota"));
  private final AtomicInteger runs = new AtomicInteger();
  private final Code quiet = runs::incrementAndGet;
  private final Code failing =
      () -> {
        runs.incrementAndGet();
        throw failure;
      };

  @Test
  void byType() {
    passes(() -> Integer.parseInt("x"), throwing(IllegalArgumentException.class));
    passes(() -> assertEquals(1, 2), throwing(AssertionError.class));
    fails(
        quiet,
        throwing(IOException.class),
        """
        Expected: code throwing java.io.IOException
             but: threw nothing
        """);
    fails(
        failing,
        throwing(RuntimeException.class),
        """
        Expected: code throwing java.lang.RuntimeException
             but: the exception was <java.io.IOException: disk full>
        """);
  }

  @Test
  void byMessageAndCause() {
    passes(failing, throwing(IOException.class, "disk full"));
    passes(failing, throwing(IOException.class, endsWith("full"), hasMessage("quota")));
    passes(failing, throwing(hasCause(isA(IllegalStateException.class))));
    fails(failing, throwing(RuntimeException.class, "disk full"));
    fails(
        failing,
        throwing(IOException.class, "disk"),
        """
        Expected: code throwing java.io.IOException with message "disk"
             but: the exception message was "disk full"
        """);
    fails(
        failing,
        throwing(IOException.class, endsWith("full"), nullValue()),
        """
        Expected: code throwing java.io.IOException with message a string ending with "full" and cause null
             but: the exception cause was <java.lang.IllegalStateException: quota>
        """);
    fails(
        new IOException(),
        hasMessage(startsWith("a")),
        """
        Expected: an exception with message a string starting with "a"
             but: message was null
        """);
    fails(
        new IOException(),
        hasCause(hasMessage("a")),
        """
        Expected: an exception with cause an exception with message "a"
             but: cause was null
        """);
    passes(new IOException(), hasMessage((String) null));
  }

  @Test
  void nothing() {
    passes(quiet, notThrowing());
    fails(
        failing,
        notThrowing(),
        """
        Expected: code throwing nothing
             but: threw <java.io.IOException: disk full>
        """);
    failsElsewhere(
        quiet,
        allOf(notThrowing(), throwing(Error.class)),
        "code throwing java.lang.Error threw nothing");
  }

  @Test
  void anUnexpectedExceptionIsTheCause() {
    for (Matcher<Code> matcher :
        List.of(
            throwing(Error.class),
            throwing(IOException.class, "x"),
            notThrowing(),
            not(throwing(IOException.class)),
            printing(""),
            is(takingAtMost(Duration.ofDays(1))))) {
      assertSame(failure, Verdict.of(failing, matcher).toError("").getCause(), matcher::toString);
    }
  }

  @Test
  void theCodeRunsOncePerAssertion() {
    Matcher<Code> matcher =
        allOf(throwing(IOException.class), not(notThrowing()), throwing(Error.class));
    fails(failing, matcher);
    assertEquals(1, runs.get());
    fails(failing, matcher);
    assertEquals(2, runs.get());
    fails(quiet, not(anyOf(throwing(Error.class), notThrowing())));
    assertEquals(3, runs.get());
  }

  @Test
  void anotherLibraryExplainsTheRunThatItJudgedAndMayPoll() {
    Matcher<Code> matcher = throwing(IOException.class);
    failsElsewhere(quiet, matcher, "threw nothing");
    assertEquals(1, runs.get());
    assertFalse(matcher.matches(quiet));
    assertEquals(2, runs.get());
    Description other = new StringDescription();
    matcher.describeMismatch(failing, other);
    assertEquals("threw <java.io.IOException: disk full>", other.toString());
  }

  @Test
  void elapsedTime() {
    passes(quiet, takingAtMost(Duration.ofDays(1)));
    long start = System.nanoTime();
    passes(
        quiet,
        taking(
            matcher(
                "within this test's time",
                elapsed -> elapsed.toNanos() <= System.nanoTime() - start)));
    passes(() -> Thread.sleep(5), taking(greaterThan(Duration.ofMillis(2))));
    Verdict slow = Verdict.of(() -> Thread.sleep(2), takingAtMost(Duration.ofNanos(1)));
    assertEquals("code taking at most <PT0.000000001S>", slow.expected());
    assertTrue(slow.mismatch().startsWith("the elapsed time was <PT"), slow.mismatch());
    senseless(() -> takingAtMost(Duration.ZERO), "the limit must be positive, but was PT0S");
  }

  @Test
  void onlyCodeMatches() {
    refuseNullAndWrongType(
        throwing(Error.class),
        notThrowing(),
        printing(""),
        taking(anything()),
        hasMessage(anything()),
        hasCause(anything()),
        parsedBy(text -> text, anything()),
        rejectedBy(URI::new));
    fails(
        1,
        untyped(notThrowing()),
        """
        Expected: code throwing nothing
             but: was a java.lang.Integer (<1>), not code to run
        """);
  }

  @Test
  void theProbeFindsMatchersWhoseSubjectIsCode() {
    Matcher<Code> code = throwing(Error.class);
    for (Matcher<?> matcher :
        List.of(
            code,
            is(not(code)),
            allOf(notNullValue(), code),
            either(code).or(printing("")),
            describedAs("fails", code),
            skip(code, "later"),
            because(() -> "", code))) {
      assertTrue(CodeProbe.wantsCode(matcher), matcher::toString);
    }
    assertFalse(CodeProbe.mixesCodeAndValues(allOf(code, anyOf(code, code))));
    assertTrue(CodeProbe.mixesCodeAndValues(allOf(code, anyOf(anything(), code))));
    for (Matcher<?> matcher :
        List.of(
            anything(),
            not(hasItem(code)),
            equalTo(code),
            skip(is(1), "later"),
            feature("start", (List<Code> list) -> list.get(0), code))) {
      assertFalse(CodeProbe.wantsCode(matcher), matcher::toString);
    }
  }

  @Test
  void parsing() {
    passes("042", parsedBy(Integer::parseInt, 42));
    passes("a:b", parsedBy(URI::new, hasProperty("scheme", is("a"))));
    fails(
        "4",
        parsedBy(Integer::parseInt, greaterThan(5)),
        """
        Expected: text that parses to a value greater than <5>
             but: parsing "4" succeeded, but the result <4> was less than <5>
        """);
    fails(
        "x",
        parsedBy(Integer::parseInt, nullValue()),
        """
        Expected: text that parses to null
             but: parsing "x" threw <java.lang.NumberFormatException: For input string: "x">
        """);
    assertInstanceOf(
        NumberFormatException.class,
        Verdict.of("x", parsedBy(Integer::parseInt, 1)).toError("").getCause());
  }

  @Test
  void rejecting() {
    passes("x", rejectedBy(Integer::parseInt));
    fails("x", rejectedBy(UUID::fromString, "bad"));
    assertInstanceOf(
        NumberFormatException.class, Verdict.of("x", rejectedBy(Integer::parseInt, "bad")).cause());
    passes("x", rejectedBy(UUID::fromString, "Invalid UUID string: x"));
    fails(
        "4",
        rejectedBy(Integer::parseInt),
        """
        Expected: text that the parser rejects
             but: parsing "4" gave <4>
        """);
    fails(
        "x",
        rejectedBy(Integer::parseInt, startsWith("bad")),
        """
        Expected: text that the parser rejects with message a string starting with "bad"
             but: parsing "x" failed, but the message was "For input string: "x""
        """);
    assertThrows(
        StackOverflowError.class,
        () ->
            rejectedBy(
                    text -> {
                      throw new StackOverflowError();
                    })
                .matches(""));
  }

  @Test
  void aParserRunsOnce() {
    Parser<Integer> counting = text -> runs.incrementAndGet();
    fails("x", anyOf(parsedBy(counting, 0), rejectedBy(counting)));
    failsElsewhere("x", rejectedBy(counting), "parsing \"x\" gave <2>");
  }

  @Test
  void aFailedNotOrAnyOfSaysWhatTheCodeDid() {
    fails(
        failing,
        not(throwing(IOException.class)),
        """
        Expected: not code throwing java.io.IOException
             but: was code that threw <java.io.IOException: disk full>
        """);
    fails(
        quiet,
        not(notThrowing()),
        """
        Expected: not code throwing nothing
             but: was code that threw nothing
        """);
    fails(
        () -> System.out.print("a secret"),
        not(printing(containsString("secret"))),
        """
        Expected: not code writing to System.out a string containing "secret"
             but: was code that wrote "a secret" to System.out and threw nothing
        """);
    fails(
        failing,
        anyOf(throwing(Error.class), notThrowing()),
        """
        Expected: (code throwing java.lang.Error or code throwing nothing)
             but: was code that threw <java.io.IOException: disk full>

          branch 1
            expected: code throwing java.lang.Error
            but     : the exception was <java.io.IOException: disk full>
          branch 2
            expected: code throwing nothing
            but     : threw <java.io.IOException: disk full>
        """);
  }

  @Test
  void anotherLibraryRunsACombinationOncePerVerdict() {
    Matcher<Code> matcher = allOf(notThrowing(), printing(""), throwing(Error.class));
    failsElsewhere(quiet, matcher, "code throwing java.lang.Error threw nothing");
    assertEquals(1, runs.get());
    assertFalse(matcher.matches(quiet));
    assertEquals(2, runs.get());
    assertTrue(anyOf(printing("x"), throwing(IOException.class)).matches(failing));
    assertEquals(3, runs.get());
  }

  @Test
  void eachPieceOfCodeInAListRunsOnce() {
    fails(
        List.of(failing, quiet),
        everyItem(allOf(throwing(IOException.class), printing(""))),
        """
        Expected: every item is (code throwing java.io.IOException and code writing to System.out "")
             but: an item code throwing java.io.IOException threw nothing

          1 of 2 items failed
          at [1]: code throwing java.io.IOException threw nothing
        """);
    assertEquals(2, runs.get());
  }

  @Test
  void codeOfAClassOfItsOwnIsNotRunAgainForTheExplanation() {
    Code named =
        new Code() {
          @Override
          public void run() {
            runs.incrementAndGet();
          }
        };
    fails(named, both(notThrowing()).and(throwing(Error.class)));
    assertEquals(1, runs.get());
  }

  @Test
  void assertThatReportsACrashWithItsReasonAndCause() {
    AssertionError error =
        assertThrows(
            AssertionError.class,
            () -> MatcherAssert.assertThat("why", failing, not(printing("a"))));
    assertEquals(
        """
        why
        Expected: not code writing to System.out "a"
             but: was code that wrote "" to System.out and threw <java.io.IOException: disk full>

          could not be judged
            expected: code writing to System.out "a"
            but     : threw <java.io.IOException: disk full>""",
        Failures.comparable(error.getMessage()));
    assertSame(failure, error.getCause());
    assertEquals(1, runs.get());
  }

  @Test
  void theProbeSurvivesMatchersThatThrow() {
    Matcher<Object> unguarded = matcher("unguarded", item -> List.of().iterator().next() == item);
    assertFalse(CodeProbe.wantsCode(unguarded));
    assertFalse(CodeProbe.wantsCode(allOf(unguarded, notThrowing())));
    assertTrue(CodeProbe.wantsCode(anyOf(notThrowing(), unguarded)));
    Matcher<Object> mute =
        new BaseMatcher<>() {
          @Override
          public boolean matches(Object item) {
            return true;
          }

          @Override
          public void describeTo(Description description) {
            throw new IllegalStateException("no description");
          }
        };
    assertTrue(CodeProbe.wantsCode(allOf(notThrowing(), mute)));
    assertTrue(Verdict.of(quiet, allOf(notThrowing(), mute)).undecided());
  }
}
