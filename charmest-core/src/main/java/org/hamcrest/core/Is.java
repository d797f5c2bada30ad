package org.hamcrest.core;

import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Wraps a matcher only so that a test reads better. */
public class Is<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Matcher<T> matcher;

  /** Wraps the matcher. */
  public Is(Matcher<T> matcher) {
    this.matcher = MatcherArguments.orNullValue(matcher);
  }

  @Override
  public boolean matches(@Nullable Object arg) {
    return matcher.matches(arg);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("is ").appendDescriptionOf(matcher);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatchDescription) {
    matcher.describeMismatch(item, mismatchDescription);
  }

  /** Matches what the matcher does, and reads better. */
  public static <T extends @Nullable Object> Matcher<T> is(Matcher<T> matcher) {
    return new Is<>(matcher);
  }

  /** Matches an equal value. */
  public static <T extends @Nullable Object> Matcher<T> is(T value) {
    // Making the inner matcher first lets the JIT allocate neither.
    return is(IsEqual.equalTo(value));
  }

  /** Matches an instance of the class. */
  public static <T extends @Nullable Object> Matcher<T> isA(Class<?> type) {
    return new Is<>(IsInstanceOf.instanceOf(type));
  }
}
