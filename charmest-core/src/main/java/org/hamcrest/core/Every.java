package org.hamcrest.core;

import org.charmest.builtin.explain.EveryItemFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an iterable in which no item fails. */
public class Every<T extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends T>> {
  private final Matcher<? super T> matcher;

  /** Applies the matcher to each item. */
  public Every(Matcher<? super T> matcher) {
    super(Iterable.class);
    this.matcher = MatcherArguments.orNullValue(matcher);
  }

  @Override
  public boolean matchesSafely(Iterable<? extends T> collection, Description mismatchDescription) {
    Iterable<? extends T> items = Items.of(collection, this);
    return MatcherArguments.wantText(mismatchDescription)
        ? !EveryItemFacts.describe(items, matcher, mismatchDescription)
        : ItemSearch.all(items, matcher).give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("every item is ").appendDescriptionOf(matcher);
  }

  /** Matches an iterable in which every item matches, and so an empty one. */
  public static <U extends @Nullable Object> Matcher<Iterable<? extends U>> everyItem(
      Matcher<U> itemMatcher) {
    return new Every<>(itemMatcher);
  }
}
