package org.charmest.matchers.catalogue;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.charmest.MoreMatchers;
import org.charmest.explain.Verdict;
import org.charmest.matchers.catalogue.Row.Case;
import org.charmest.matchers.catalogue.Row.Expected;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What each matcher and its negation answer on values that they are not meant for. */
class CatalogueAnswersTest {
  /** Each of these must hand on the answer of the matcher in it. */
  private static final Map<String, UnaryOperator<Matcher<Object>>> WRAPPERS =
      Map.of(
          "nothing", matcher -> matcher,
          "is", matcher -> is(matcher),
          "describedAs", matcher -> describedAs("it", matcher),
          "because", matcher -> because(() -> "why", matcher),
          "a user's wrapper", UsersWrapper::new,
          "anyOf with a skip", matcher -> anyOf(skip(anything(), "later"), matcher),
          "allOf with a skip", matcher -> allOf(matcher, skip(anything(), "later")));

  @TempDir Path folder;

  @Test
  void everyFactoryHasARow() throws IOException {
    assertEquals(
        Stream.of(MoreMatchers.class.getMethods())
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .map(Method::getName)
            .distinct()
            .sorted()
            .toList(),
        Rows.all(folder).stream().map(row -> row.factory).distinct().sorted().toList());
  }

  @TestFactory
  Stream<DynamicTest> everyMatcherGivesItsAnswers() throws IOException {
    return Rows.all(folder).stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.factory, () -> row.cases().forEach(each -> check(row, each))));
  }

  private static void check(Row row, Case each) {
    Matcher<Object> matcher = untyped(each.matcher());
    Expected answer = each.answer();
    WRAPPERS.forEach(
        (name, wrapper) -> {
          String place = row.factory + " on " + each.kind() + " (" + each.value() + ") in " + name;
          check(answer, wrapper.apply(matcher), each.value(), place);
          check(answer.negated(), not(wrapper.apply(matcher)), each.value(), "not " + place);
          check(answer.negated(), wrapper.apply(not(matcher)), each.value(), place + ", negated");
        });
  }

  private static void check(
      Expected expected, Matcher<Object> matcher, Object value, String place) {
    Verdict verdict = Verdict.of(value, matcher);
    assertEquals(expected, answerOf(verdict), place);
    assertEquals(verdict.matched(), matcher.matches(value), place + ", asked by another library");
    if (!verdict.matched()) {
      Description text = new StringDescription();
      matcher.describeMismatch(value, text);
      assertFalse(
          text.toString().isBlank() || verdict.mismatch().isBlank(), place + " is not explained");
    }
  }

  private static Expected answerOf(Verdict verdict) {
    if (verdict.matched()) {
      return verdict.skipped() ? Expected.SKIP : Expected.MATCH;
    }
    return verdict.undecided() ? Expected.UNDECIDED : Expected.MISMATCH;
  }

  /** Written as for Hamcrest, with no knowledge of the further answers. */
  private static final class UsersWrapper extends BaseMatcher<Object> {
    private final Matcher<Object> inner;

    UsersWrapper(Matcher<Object> inner) {
      this.inner = inner;
    }

    @Override
    public boolean matches(Object item) {
      return inner.matches(item);
    }

    @Override
    public void describeTo(Description description) {
      inner.describeTo(description);
    }
  }
}
