package org.hamcrest.core;

import java.util.Collection;
import org.charmest.builtin.explain.CombinationFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.Combination;
import org.charmest.builtin.search.Stateless;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches what all of its parts match, and stops at the first that fails. */
public class AllOf<T extends @Nullable Object> extends DiagnosingMatcher<T> {
  private final Collection<Matcher<? super T>> parts;

  /** Combines the parts. */
  @SafeVarargs
  public AllOf(Matcher<? super T>... matchers) {
    this(MatcherArguments.listOf(matchers));
  }

  /** Combines the parts. */
  public AllOf(Iterable<Matcher<? super T>> matchers) {
    this.parts = MatcherArguments.rereadable(matchers);
  }

  @Override
  public boolean matches(@Nullable Object o, Description mismatch) {
    if (MatcherArguments.wantText(mismatch)) {
      return !CombinationFacts.describeAllOf(this, MatcherArguments.copyOf(parts), o, mismatch);
    }
    return Combination.ofAll(this, parts, o).give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendList("(", " and ", ")", MatcherArguments.copyOf(parts));
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Iterable<Matcher<? super T>> matchers) {
    return new AllOf<>(matchers);
  }

  /** Matches what all of the matchers match. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return new AllOf<>(matchers);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return (first instanceof Stateless && second instanceof Stateless)
        ? new Range<T>(first, second)
        : new AllOf<T>(first, second);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return new AllOf<T>(first, second, third);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return new AllOf<T>(first, second, third, fourth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return new AllOf<T>(first, second, third, fourth, fifth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return new AllOf<T>(first, second, third, fourth, fifth, sixth);
  }
}
