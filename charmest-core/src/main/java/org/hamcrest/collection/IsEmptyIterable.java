package org.hamcrest.collection;

import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an iterable that gives no item. */
public class IsEmptyIterable<E extends @Nullable Object>
    extends TypeSafeMatcher<Iterable<? extends E>> {

  /** Wants no items. */
  public IsEmptyIterable() {
    super(Iterable.class);
  }

  @Override
  public boolean matchesSafely(Iterable<? extends E> iterable) {
    return !Items.of(iterable, this).iterator().hasNext();
  }

  @Override
  public void describeMismatchSafely(Iterable<? extends E> iter, Description mismatchDescription) {
    mismatchDescription.appendValueList("[", ",", "]", Items.of(iter, this));
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an empty iterable");
  }

  /** Matches an iterable with no items. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> emptyIterable() {
    return new IsEmptyIterable<>();
  }

  /** Matches an iterable with no items, as a matcher of the given item type. */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> Matcher<Iterable<E>> emptyIterableOf(
      Class<E> unusedToForceReturnType) {
    return (Matcher<Iterable<E>>) (Matcher<?>) emptyIterable();
  }
}
