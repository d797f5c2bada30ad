package org.hamcrest.collection;

import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The name that {@link HasItemInArray} had in Hamcrest 1.3.
 *
 * @deprecated use {@link ArrayMatching}
 */
@Deprecated
public class IsArrayContaining<T extends @Nullable Object> extends HasItemInArray<T> {
  /** Wants an item that the matcher matches. */
  public IsArrayContaining(Matcher<? super T> elementMatcher) {
    super(elementMatcher);
  }

  /** Matches an array in which some item matches. */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(
      Matcher<? super T> elementMatcher) {
    return ArrayMatching.hasItemInArray(elementMatcher);
  }

  /** Matches an array that has an equal item. */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(T element) {
    return ArrayMatching.hasItemInArray(element);
  }
}
