package org.hamcrest;

import org.charmest.builtin.inspect.MatcherArguments;
import org.jspecify.annotations.Nullable;

/**
 * A one-off type-safe matcher with a fixed description.
 *
 * @param <T> the type of value accepted
 */
public abstract class CustomTypeSafeMatcher<T extends @Nullable Object> extends TypeSafeMatcher<T> {
  private final String fixedDescription;

  /** Sets the description, which must not be null. */
  public CustomTypeSafeMatcher(String description) {
    this.fixedDescription = MatcherArguments.required(description, "Description must be non null!");
  }

  @Override
  public final void describeTo(Description description) {
    description.appendText(fixedDescription);
  }
}
