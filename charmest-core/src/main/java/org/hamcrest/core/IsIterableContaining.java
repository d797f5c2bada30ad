package org.hamcrest.core;

import org.charmest.builtin.explain.MissingItemFacts;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an iterable in which some item matches, and reads no further than that item. */
public class IsIterableContaining<T extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? super T>> {

  private final Matcher<? super T> elementMatcher;

  /** Wants an item that the matcher matches. */
  public IsIterableContaining(Matcher<? super T> elementMatcher) {
    super(Iterable.class);
    this.elementMatcher = MatcherArguments.orNullValue(elementMatcher);
  }

  @Override
  protected boolean matchesSafely(Iterable<? super T> collection, Description mismatchDescription) {
    Iterable<?> items = Items.of(collection, this);
    Answer answer = ItemSearch.any(items, elementMatcher);
    if (!answer.passes() && MatcherArguments.wantText(mismatchDescription)) {
      MissingItemFacts.describe(items, elementMatcher, mismatchDescription);
    }
    return answer.give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a collection containing ").appendDescriptionOf(elementMatcher);
  }

  /** Matches an iterable in which some item matches. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(
      Matcher<? super T> itemMatcher) {
    return new IsIterableContaining<>(itemMatcher);
  }

  /** Matches an iterable that has an equal item. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(T item) {
    return new IsIterableContaining<>(new IsEqual<>(item));
  }

  /** Matches an iterable that has an item for each matcher; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(
      Matcher<? super T>... itemMatchers) {
    return new AllOf<>(HasAllValues.<T>hasEach(MatcherArguments.listOf(itemMatchers)));
  }

  /** Matches an iterable that has each of the values; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(T... items) {
    return new HasAllValues<>(new EqualMatchers<>(items));
  }
}
