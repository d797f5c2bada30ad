package org.hamcrest.collection;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.charmest.builtin.explain.AnyOrderFacts;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.AnyOrderSearch;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an iterable whose items can be paired off with the matchers, one with one. */
public class IsIterableContainingInAnyOrder<T extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends T>> {

  private final Collection<Matcher<? super T>> matchers;

  /** Wants one item for each matcher. */
  public IsIterableContainingInAnyOrder(Collection<Matcher<? super T>> matchers) {
    super(Iterable.class);
    this.matchers = matchers;
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> items, Description mismatchDescription) {
    Iterable<? extends T> rereadable = Items.of(items, this);
    List<Matcher<? super T>> expected = MatcherArguments.copyOf(matchers);
    AnyOrderSearch search = new AnyOrderSearch(rereadable, expected);
    boolean matched = search.matches();
    if (!matched && MatcherArguments.wantText(mismatchDescription)) {
      AnyOrderFacts.describe(search, rereadable, expected, mismatchDescription);
    }
    return matched;
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("iterable with items ")
        .appendList("[", ", ", "]", MatcherArguments.copyOf(matchers))
        .appendText(" in any order");
  }

  /** Matches an iterable whose only item matches. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInAnyOrder(
      Matcher<? super E> itemMatcher) {
    return new IsIterableContainingInAnyOrder<E>(Collections.singletonList(itemMatcher));
  }

  /** Matches an iterable whose items pair off with the matchers. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      Matcher<? super T>... itemMatchers) {
    return new IsIterableContainingInAnyOrder<T>(MatcherArguments.listOf(itemMatchers));
  }

  /** Matches an iterable of exactly these items, in any order. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      T... items) {
    return new IsIterableContainingInAnyOrder<>(new EqualMatchers<>(items));
  }

  /** Matches an iterable whose items pair off with the matchers. */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      Collection<Matcher<? super T>> itemMatchers) {
    return new IsIterableContainingInAnyOrder<>(itemMatchers);
  }
}
