package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.charmest.explain.judge.AssertionState;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matchers of what a function reads from an item. */
public final class Features {

  private Features() {}

  public static <T> Matcher<T> feature(
      String name, Function<? super T, ?> getter, @Nullable Object expected) {
    Arguments.requireText(name, "name");
    requireNonNull(getter, "getter");
    return DerivedMatcher.ofPart(
        Object.class, name + " ", name, item -> read(getter, item), expected);
  }

  /** An exception from the getter goes to the caller: as a mismatch, {@code not} would hide it. */
  private static <T> Reading read(Function<? super T, ?> getter, T item) {
    try {
      return Reading.of(AssertionState.hiddenFrom(() -> getter.apply(item)));
    } catch (ClassCastException failedCast) {
      return Reading.unreadable(mismatch -> Mismatches.castFailed(item, failedCast, mismatch));
    }
  }
}
