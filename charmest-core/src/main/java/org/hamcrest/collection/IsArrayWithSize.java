package org.hamcrest.collection;

import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.DescribedAs;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches an array by its length. */
public class IsArrayWithSize<E extends @Nullable Object> extends FeatureMatcher<E[], Integer> {

  /** Applies the matcher to the length. */
  public IsArrayWithSize(Matcher<? super Integer> sizeMatcher) {
    super(sizeMatcher, "an array with size", "array size");
  }

  @Override
  protected Integer featureValueOf(E[] actual) {
    return actual.length;
  }

  /** Matches an array by its length. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayWithSize(
      Matcher<? super Integer> sizeMatcher) {
    return new IsArrayWithSize<>(sizeMatcher);
  }

  /** Matches an array of this length. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayWithSize(int size) {
    return new IsArrayWithSize<>(new IsEqual<>(size));
  }

  /** Matches an array with no items. */
  public static <E extends @Nullable Object> Matcher<E[]> emptyArray() {
    return DescribedAs.describedAs("an empty array", arrayWithSize(0));
  }
}
