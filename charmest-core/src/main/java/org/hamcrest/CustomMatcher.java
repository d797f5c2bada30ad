package org.hamcrest;

import org.charmest.builtin.inspect.MatcherArguments;
import org.jspecify.annotations.Nullable;

/**
 * A one-off matcher with a fixed description.
 *
 * @param <T> the type of value that the matcher is meant for
 */
public abstract class CustomMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final String fixedDescription;

  /** Sets the description, which must not be null. */
  public CustomMatcher(String description) {
    this.fixedDescription =
        MatcherArguments.required(description, "Description should be non null!");
  }

  @Override
  public final void describeTo(Description description) {
    description.appendText(fixedDescription);
  }
}
