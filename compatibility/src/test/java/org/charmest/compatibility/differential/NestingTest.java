package org.charmest.compatibility.differential;

import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.charmest.compatibility.differential.Values.Bean;
import org.charmest.compatibility.twice.UserMatchers;
import org.hamcrest.CustomMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.core.IsCollectionContaining;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A matcher that asks its part twice makes 2^20 calls when it is nested 20 deep. */
class NestingTest {
  private static final int DEPTH = 20;

  @SuppressWarnings("deprecation")
  enum Wrapper {
    HAS_ITEM(inner -> hasItem(inner), List::of),
    HAS_ITEMS(inner -> hasItems(inner), List::of),
    OLD_HAS_ITEM(inner -> IsCollectionContaining.hasItem(inner), List::of),
    EVERY_ITEM(Matchers::everyItem, List::of),
    CONTAINS(inner -> contains(inner), List::of),
    ANY_ORDER(inner -> containsInAnyOrder(inner), List::of),
    RELATIVE_ORDER(inner -> containsInRelativeOrder(inner), List::of),
    ARRAY(inner -> array(inner), Wrapper::inArray),
    ITEM_IN_ARRAY(inner -> hasItemInArray(inner), Wrapper::inArray),
    ARRAY_CONTAINING(inner -> arrayContaining(inner), Wrapper::inArray),
    ARRAY_ANY_ORDER(inner -> arrayContainingInAnyOrder(inner), Wrapper::inArray),
    HAS_ENTRY(inner -> hasEntry(equalTo("key"), inner), value -> Map.of("key", value)),
    HAS_KEY(inner -> hasKey(inner), value -> Map.of(value, 1)),
    HAS_VALUE(inner -> hasValue(inner), value -> Map.of("key", value)),
    HAS_PROPERTY(inner -> hasProperty("next", inner), value -> new Bean("a", value)),
    FEATURE(inner -> UserMatchers.onFeatureMatcher(anyType(contains(inner))), List::of),
    IS(inner -> is(inner), value -> value),
    NOT_NOT(inner -> not(not(inner)), value -> value),
    DESCRIBED_AS(inner -> describedAs("it", inner), value -> value),
    ALL_OF(inner -> allOf(anything(), inner), value -> value),
    ANY_OF(inner -> anyOf(inner, nullValue()), value -> value),
    BOTH(inner -> both(inner).and(anything()), value -> value),
    EITHER(inner -> either(inner).or(nullValue()), value -> value);

    private final Function<Matcher<Object>, Matcher<?>> matcher;
    private final UnaryOperator<Object> value;

    Wrapper(Function<Matcher<Object>, Matcher<?>> matcher, UnaryOperator<Object> value) {
      this.matcher = matcher;
      this.value = value;
    }

    private static Object inArray(Object value) {
      return new Object[] {value};
    }
  }

  private int calls;

  @ParameterizedTest
  @EnumSource
  void passingAsksTheInnermostMatcherOnce(Wrapper wrapper) {
    assertEquals(1, innermostCalls(wrapper, true));
  }

  @ParameterizedTest
  @EnumSource
  void failingAsksItAFewTimesForEachLevel(Wrapper wrapper) {
    assertTrue(innermostCalls(wrapper, false) <= 10 * DEPTH, () -> calls + " calls");
  }

  private int innermostCalls(Wrapper wrapper, boolean verdict) {
    Matcher<Object> matcher =
        new CustomMatcher<>("counted") {
          @Override
          public boolean matches(Object actual) {
            calls++;
            return verdict;
          }
        };
    Object value = 1;
    for (int level = 0; level < DEPTH; level++) {
      matcher = anyType(wrapper.matcher.apply(matcher));
      value = wrapper.value.apply(value);
    }
    assertEquals(verdict, Reference.OURS.failureOf(value, matcher) == null);
    return calls;
  }

  @SuppressWarnings("unchecked")
  private static Matcher<Object> anyType(Matcher<?> matcher) {
    return (Matcher<Object>) matcher;
  }
}
