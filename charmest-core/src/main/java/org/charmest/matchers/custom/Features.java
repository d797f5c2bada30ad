package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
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
      return Reading.of(AssertionState.hiddenFrom(() -> getter.apply(item)));
    } catch (ClassCastException failedCast) {
      return Reading.unreadable(mismatch -> Mismatches.castFailed(item, failedCast, mismatch));
    }
  }

  /** It asks for the type, so another type or null is a plain mismatch. */
  public static <T> Matcher<T> ofType(Class<?> type, Matcher<?> matcher) {
    Arguments.require(
        !requireNonNull(type, "type").isPrimitive(),
        "no object is of the primitive type " + type + ": name its wrapper class");
    Matcher<?> inner = Arguments.asMatcher(matcher);
    return new BaseMatcher<>() {
      @Override
      public boolean matches(@Nullable Object item) {
        return type.isInstance(item) && inner.matches(item);
      }

      @Override
      public void describeMismatch(@Nullable Object item, Description mismatch) {
        if (type.isInstance(item)) {
          inner.describeMismatch(item, mismatch);
        } else {
          TypedMatcher.describeWrongType(item, mismatch);
        }
      }

      @Override
      public void describeTo(Description description) {
        description
            .appendText("an instance of " + type.getName() + " and ")
            .appendDescriptionOf(inner);
      }
    };
  }
}
