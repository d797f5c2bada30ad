package org.hamcrest.core;

import org.charmest.explain.internal.Collector;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.internal.support.Expectations;
import org.hamcrest.internal.support.Witness;
import org.jspecify.annotations.Nullable;

/** Matches what another matcher does not. */
public class IsNot<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Matcher<T> matcher;

  /** Inverts the matcher. */
  public IsNot(Matcher<T> matcher) {
    this.matcher = Expectations.orNullValue(matcher);
  }

  @Override
  public boolean matches(@Nullable Object arg) {
    return !matcher.matches(arg);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("not ").appendDescriptionOf(matcher);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    super.describeMismatch(item, description);
    if (description instanceof Collector collector) {
      collector.attempt(() -> Witness.addTo(collector, matcher, item));
    }
  }

  /** Matches what the matcher does not. */
  public static <T extends @Nullable Object> Matcher<T> not(Matcher<T> matcher) {
    return new IsNot<>(matcher);
  }

  /** Matches an unequal value. */
  public static <T extends @Nullable Object> Matcher<T> not(T value) {
    return new IsNot<>(new IsEqual<>(value));
  }
}
