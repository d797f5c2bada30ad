package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** An instance of a type that a matcher accepts. Null or another type is a plain mismatch. */
public final class OfType<T> extends BaseMatcher<T> {
  private final Class<?> type;
  private final Matcher<?> matcher;

  public OfType(Class<?> type, Matcher<?> matcher) {
    Arguments.require(
        !requireNonNull(type, "type").isPrimitive(),
        "no object is of the primitive type " + type + ": name its wrapper class");
    this.type = type;
    this.matcher = Arguments.asMatcher(matcher);
  }

  /** Whether an instance of that class can match. */
  public boolean admits(Class<?> other) {
    return type.isAssignableFrom(other);
  }

  @Override
  public boolean matches(@Nullable Object item) {
    return type.isInstance(item) && matcher.matches(item);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    if (type.isInstance(item)) {
      matcher.describeMismatch(item, mismatch);
    } else {
      TypedMatcher.describeWrongType(item, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an instance of " + type.getName() + " and ")
        .appendDescriptionOf(matcher);
  }
}
