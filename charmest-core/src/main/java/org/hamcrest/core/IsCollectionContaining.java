package org.hamcrest.core;

import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/**
 * The former name of {@link IsIterableContaining}.
 *
 * @deprecated use {@link IsIterableContaining}
 */
@Deprecated
public class IsCollectionContaining<T extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? super T>> {
  private final IsIterableContaining<T> twin;

  /** Wants an item that the matcher matches. */
  public IsCollectionContaining(Matcher<? super T> elementMatcher) {
    super(Iterable.class);
    this.twin = new IsIterableContaining<>(elementMatcher);
  }

  @Override
  protected boolean matchesSafely(Iterable<? super T> collection, Description mismatchDescription) {
    return twin.matchesSafely(collection, mismatchDescription);
  }

  @Override
  public void describeTo(Description description) {
    twin.describeTo(description);
  }

  /** Matches an iterable in which some item matches. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(
      Matcher<? super T> itemMatcher) {
    return IsIterableContaining.hasItem(itemMatcher);
  }

  /** Matches an iterable that has an equal item. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(T item) {
    return IsIterableContaining.hasItem(item);
  }

  /** Matches an iterable that has an item for each matcher; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(
      Matcher<? super T>... itemMatchers) {
    return IsIterableContaining.hasItems(itemMatchers);
  }

  /** Matches an iterable that has each of the values; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(T... items) {
    return IsIterableContaining.hasItems(items);
  }
}
