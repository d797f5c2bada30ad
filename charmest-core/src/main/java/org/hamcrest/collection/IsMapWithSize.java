package org.hamcrest.collection;

import java.util.Map;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches a map by its size. */
public final class IsMapWithSize<K extends @Nullable Object, V extends @Nullable Object>
    extends FeatureMatcher<Map<? extends K, ? extends V>, Integer> {

  /** Applies the matcher to the size. */
  public IsMapWithSize(Matcher<? super Integer> sizeMatcher) {
    super(sizeMatcher, "a map with size", "map size");
  }

  @Override
  protected Integer featureValueOf(Map<? extends K, ? extends V> actual) {
    return actual.size();
  }

  /** Matches a map by its size. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> aMapWithSize(Matcher<? super Integer> sizeMatcher) {
    return new IsMapWithSize<>(sizeMatcher);
  }

  /** Matches a map of this size. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> aMapWithSize(int size) {
    return new IsMapWithSize<>(new IsEqual<>(size));
  }

  /** Matches a map with no entries. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> anEmptyMap() {
    return aMapWithSize(0);
  }
}
