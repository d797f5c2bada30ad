package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matchers that narrow an item down before matching it. */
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
      return Reading.of(getter.apply(item));
    } catch (ClassCastException e) {
      if (Mismatches.isWrongType(item, e)) {
        return Reading.refused(mismatch -> Mismatches.wrongType(item, mismatch));
      }
      throw e;
    }
  }

  public static <T> Matcher<T> ofType(Class<?> type, Matcher<?> matcher) {
    Arguments.require(
        !requireNonNull(type, "type").isPrimitive(),
        "no object is of the primitive type " + type + ": name its wrapper class");
    return DerivedMatcher.ofForm(
        type, "an instance of " + type.getName() + " and ", "", Reading::of, matcher);
  }
}
