package org.hamcrest.collection;

import java.util.Collection;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches a collection by its size. */
public class IsCollectionWithSize<E extends @Nullable Object>
    extends FeatureMatcher<Collection<? extends E>, Integer> {

  /** Applies the matcher to the size. */
  public IsCollectionWithSize(Matcher<? super Integer> sizeMatcher) {
    super(sizeMatcher, "a collection with size", "collection size");
  }

  @Override
  protected Integer featureValueOf(Collection<? extends E> actual) {
    return actual.size();
  }

  /** Matches a collection by its size. */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> hasSize(
      Matcher<? super Integer> sizeMatcher) {
    return new IsCollectionWithSize<>(sizeMatcher);
  }

  /** Matches a collection of this size. */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> hasSize(int size) {
    return hasSize(IsEqual.equalTo(size));
  }
}
