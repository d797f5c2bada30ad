package org.hamcrest.object;

import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches an object by its {@code toString}. */
public class HasToString<T extends @Nullable Object> extends FeatureMatcher<T, String> {

  /** Applies the matcher to the text. */
  public HasToString(Matcher<? super String> toStringMatcher) {
    super(toStringMatcher, "with toString()", "toString()");
  }

  @Override
  protected String featureValueOf(T actual) {
    return String.valueOf(actual);
  }

  /** Matches an object by its {@code toString}. */
  public static <T extends @Nullable Object> Matcher<T> hasToString(
      Matcher<? super String> toStringMatcher) {
    return new HasToString<>(toStringMatcher);
  }

  /** Matches an object whose {@code toString} gives this text. */
  public static <T extends @Nullable Object> Matcher<T> hasToString(String expectedToString) {
    return new HasToString<>(new IsEqual<>(expectedToString));
  }
}
