package org.hamcrest.core;

import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches null. */
public class IsNull<T extends @Nullable Object> extends BaseMatcher<T> {
  /** Wants null. */
  public IsNull() {}

  @Override
  public boolean matches(@Nullable Object o) {
    return o == null;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("null");
  }

  /** Matches null. */
  public static Matcher<@Nullable Object> nullValue() {
    return new IsNull<>();
  }

  /** Matches anything but null. */
  public static Matcher<@Nullable Object> notNullValue() {
    return new IsNot<>(new IsNull<>());
  }

  /** Matches null, as a matcher of the given type. */
  public static <T extends @Nullable Object> Matcher<@Nullable T> nullValue(Class<T> type) {
    return new IsNull<>();
  }

  /** Matches anything but null, as a matcher of the given type. */
  public static <T extends @Nullable Object> Matcher<@Nullable T> notNullValue(Class<T> type) {
    return new IsNot<>(new IsNull<>());
  }
}
