package org.hamcrest.core;

import org.charmest.builtin.explain.CombinationFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.internal.FactCollector;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches what any of its parts matches, and stops at the first that does. */
public class AnyOf<T extends @Nullable Object> extends ShortcutCombination<T> {
  /** Combines the parts. */
  @SafeVarargs
  public AnyOf(Matcher<? super T>... matchers) {
    this(MatcherArguments.listOf(matchers));
  }

  /** Combines the parts. */
  public AnyOf(Iterable<Matcher<? super T>> matchers) {
    super(matchers);
  }

  @Override
  public boolean matches(@Nullable Object o) {
    return matches(o, true);
  }

  @Override
  public void describeTo(Description description) {
    describeTo(description, "or");
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    super.describeMismatch(item, description);
    FactCollector.addFacts(
        description, facts -> CombinationFacts.addBranches(parts(), item, facts));
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Iterable<Matcher<? super T>> matchers) {
    return new AnyOf<>(matchers);
  }

  /** Matches what at least one of the matchers matches. */
  @SafeVarargs
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Matcher<? super T>... matchers) {
    return new AnyOf<>(matchers);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return new AnyOf<T>(first, second);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return new AnyOf<T>(first, second, third);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return new AnyOf<T>(first, second, third, fourth);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return new AnyOf<T>(first, second, third, fourth, fifth);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return new AnyOf<T>(first, second, third, fourth, fifth, sixth);
  }
}
