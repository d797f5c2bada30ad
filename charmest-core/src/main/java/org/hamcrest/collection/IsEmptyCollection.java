package org.hamcrest.collection;

import java.util.Collection;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches a collection that says it is empty. */
public class IsEmptyCollection<E extends @Nullable Object>
    extends TypeSafeMatcher<Collection<? extends E>> {

  /** Wants no items. */
  public IsEmptyCollection() {
    super(Collection.class);
  }

  @Override
  public boolean matchesSafely(Collection<? extends E> item) {
    return item.isEmpty();
  }

  @Override
  public void describeMismatchSafely(
      Collection<? extends E> item, Description mismatchDescription) {
    mismatchDescription.appendValue(item);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an empty collection");
  }

  /** Matches a collection with no items. */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> empty() {
    return new IsEmptyCollection<>();
  }

  /** Matches a collection with no items, as a matcher of the given item type. */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> Matcher<Collection<E>> emptyCollectionOf(
      Class<E> unusedToForceReturnType) {
    return (Matcher<Collection<E>>) (Matcher<?>) empty();
  }
}
