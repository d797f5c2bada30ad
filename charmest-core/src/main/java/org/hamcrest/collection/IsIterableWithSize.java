package org.hamcrest.collection;

import java.util.Iterator;
import org.charmest.explain.judge.Items;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches an iterable by the number of its items. */
public class IsIterableWithSize<E extends @Nullable Object>
    extends FeatureMatcher<Iterable<E>, Integer> {

  /** Applies the matcher to the number. */
  public IsIterableWithSize(Matcher<? super Integer> sizeMatcher) {
    super(sizeMatcher, "an iterable with size", "iterable size");
  }

  @Override
  protected Integer featureValueOf(Iterable<E> actual) {
    int size = 0;
    for (Iterator<E> rest = Items.of(actual, this).iterator(); rest.hasNext(); rest.next()) {
      if (size++ == Integer.MAX_VALUE) {
        throw new IllegalArgumentException("The iterable has more items than an int can count");
      }
    }
    return size;
  }

  /** Matches an iterable by the number of its items. */
  public static <E extends @Nullable Object> Matcher<Iterable<E>> iterableWithSize(
      Matcher<? super Integer> sizeMatcher) {
    return new IsIterableWithSize<>(sizeMatcher);
  }

  /** Matches an iterable with this many items. */
  public static <E extends @Nullable Object> Matcher<Iterable<E>> iterableWithSize(int size) {
    return new IsIterableWithSize<>(new IsEqual<>(size));
  }
}
