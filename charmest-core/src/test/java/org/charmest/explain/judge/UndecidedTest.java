package org.charmest.explain.judge;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.fails;
import static org.charmest.matchers.Checks.failsElsewhere;
import static org.charmest.matchers.Checks.passes;
import static org.charmest.matchers.Checks.untyped;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.FileNotFoundException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.Code;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class UndecidedTest {

  public static final class ApiException extends RuntimeException {
    ApiException(String message) {
      super(message);
    }

    public int getCode() {
      return 404;
    }
  }

  private final Matcher<Object> unsure =
      matcher("sure", value -> Verdict.cannotJudge("it is too dark"));

  private static void undecided(Object value, Matcher<?> matcher) {
    for (Matcher<Object> form : List.of(untyped(matcher), not(untyped(matcher)))) {
      assertTrue(Verdict.of(value, form).undecided(), form::toString);
      assertFalse(form.matches(value), form::toString);
    }
  }

  @Test
  void theFailureSaysWhatCouldNotBeJudgedAndWhy() {
    fails(
        1,
        not(unsure),
        """
        Expected: not sure
             but: was <1>

          could not be judged: it is too dark
        """);
    fails(
        List.of(1, "2"),
        not(everyItem(untyped(approx(1)))),
        """
        Expected: not every item is approximately <1.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was <[1, 2]>

          could not be judged
            expected: approximately <1.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
            but was : a java.lang.String ("2")
        """);
    failsElsewhere(1, not(unsure), "was <1>, which could not be judged: it is too dark");
  }

  @Test
  void hamcrestsMatchersKeepTheirVerdicts() {
    passes(null, not(containsString("a")));
    passes("a", not(hasProperty("absent")));
    passes("a", not(hasProperty("absent", anything())));
    passes(List.<Object>of(1, "b"), not(hasItem(containsString("a"))));
    passes(42, not(equalToObject(42L)));
  }

  @Test
  void whereTheCompilerCheckedNothingAWrongTypeIsUndecided() {
    undecided(new HashMap<>(), Untyped.of(empty()));
    undecided(42L, Untyped.of(greaterThan(0)));
    undecided(42L, Untyped.of(allOf(greaterThan(0), lessThan(50))));
    undecided(List.of(1), Untyped.of(hasItem(containsString("a"))));
    undecided(new ApiException(""), Untyped.of(hasProperty("cod", is(404))));
    undecided(new ApiException(""), hasPropertyPath("code", containsString("4")));
    passes(null, Untyped.of(not(containsString("a"))));
  }

  @Test
  void soIsANumberThatIsRefusedOnlyForItsClass() {
    undecided(42, Untyped.of(equalTo(42L)));
    undecided(42, Untyped.of(oneOf(41L, 42L)));
    undecided(42, Untyped.of(feature("shoe size", n -> n, equalTo(42L))));
    undecided(42, matcher("positive", (Long n) -> n > 0));
    Object[] longs = IntStream.range(0, 30).mapToObj(n -> (long) n).toArray();
    List<Integer> ints = IntStream.range(0, 30).boxed().toList();
    for (Matcher<?> matcher :
        List.of(
            equalTo(List.of(longs)),
            contains(longs),
            containsInAnyOrder(longs),
            hasItems(longs),
            hasItem(1L),
            containsNoneOf(1L))) {
      undecided(ints, Untyped.of(matcher));
    }
    passes(42, Untyped.of(not(43L)));
  }

  @Test
  void aMatcherMeantForTheExceptionCannotJudgeItsMessage() {
    for (String message : Arrays.asList("gone", null)) {
      Code code =
          () -> {
            throw new ApiException(message);
          };
      undecided(code, throwing(ApiException.class, not(hasProperty("code", is(404)))));
      undecided(code, throwing(ApiException.class, not(hasProperty("code"))));
      undecided(code, throwing(RuntimeException.class, not(instanceOf(ApiException.class))));
      passes(code, throwing(ApiException.class, not(containsString("found"))));
    }
    passes(new FileNotFoundException(), not(hasCause(hasMessage("disk"))));
  }

  @Test
  void codeThatNeverRanIsUndecided() {
    Runnable runnable =
        () -> {
          throw new IllegalStateException();
        };
    undecided(runnable, throwing(IllegalStateException.class));
  }

  @Test
  void aLambdaIsNotJudgedInPlaceOfItsResult() {
    Code code = () -> {};
    undecided(code, allOf(notThrowing(), notNullValue()));
    undecided(code, allOf(not(instanceOf(String.class)), notThrowing(), anything()));
    undecided(code, anyOf(throwing(Error.class), notNullValue()));
    passes(code, notNullValue());
    passes(code, allOf(notThrowing(), matcher("runs", notThrowing()::matches)));
  }

  @Test
  void aSkipIsNoMatch() {
    fails("/", anyOf(skip(is("\\"), "not here"), is("wrong")));
    fails(
        Map.of("k", "/"),
        anyOf(hasEntry(is("k"), skip(is("\\"), "not here")), hasEntry("k", "wrong")));
    assertTrue(Verdict.of(1, not(anyOf(skip(is(1), "a"), skip(is(2), "b")))).skipped());
    assertFalse(Verdict.of(1, allOf(skip(is(1), "a"), is(1))).skipped());
  }

  @Test
  void codeUnderTestPollsWithoutTheOuterAssertionsMemory() {
    AtomicInteger runs = new AtomicInteger();
    Code readyAtThird =
        () -> {
          if (runs.incrementAndGet() < 3) {
            throw new IllegalStateException();
          }
        };
    Code polling =
        () ->
            assertTrue(IntStream.range(0, 5).anyMatch(poll -> notThrowing().matches(readyAtThird)));
    passes(polling, notThrowing());
    assertEquals(3, runs.getAndSet(0));

    Matcher<Code> quiet = notThrowing();
    passes(
        readyAtThird,
        matcher("quiet soon", code -> IntStream.range(0, 5).anyMatch(poll -> quiet.matches(code))));
    assertEquals(3, runs.get());
  }

  @Test
  void whatCodeUnderTestCannotJudgeIsNotOurConcern() {
    passes((Code) () -> unsure.matches(1), not(throwing(Error.class)));
    passes(1, not(feature("sure", unsure::matches, is(true))));
  }

  @Test
  void aPartThatNeededAnUndecidedGuardDoesNotThrow() {
    undecided(
        List.of(), allOf(unsure, feature("first", (List<?> list) -> list.get(0), anything())));
  }

  @Test
  void anEndlessIterableOfUndecidedItemsEnds() {
    Iterable<Object> endless = () -> Stream.<Object>generate(() -> 1).iterator();
    assertFalse(everyItem(unsure).matches(endless));
  }

  @Test
  void xmlThatCannotBeReadAsMeantIsUndecided() {
    undecided("<r><err>x</err>", anyNodeAt("//err", anything()));
    undecided("<r xmlns='urn:a'><err>x</err></r>", anyNodeAt("//err", anything()));
    passes("<r xmlns='urn:a'><ok/></r>", not(anyNodeAt("//err", anything())));
    undecided("<a>".repeat(2_000) + "</a>".repeat(2_000), wellFormedXml());
    passes("<a>", not(wellFormedXml()));
  }
}
