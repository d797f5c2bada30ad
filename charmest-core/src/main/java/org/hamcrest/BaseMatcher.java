package org.hamcrest;

import org.jspecify.annotations.Nullable;

/**
 * The root of all matchers. Its mismatch text is "was" and the value.
 *
 * @param <T> the type of value that the matcher is meant for
 */
public abstract class BaseMatcher<T extends @Nullable Object> implements Matcher<T> {
  /** For subclasses. */
  public BaseMatcher() {}

  @Override
  @Deprecated
  public final void _dont_implement_Matcher___instead_extend_BaseMatcher_() {}

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    description.appendText("was ").appendValue(item);
  }

  @Override
  public String toString() {
    return StringDescription.toString(this);
  }

  /** Whether there is a value; if not, writes "was null". */
  protected static boolean isNotNull(@Nullable Object actual, Description mismatch) {
    if (actual == null) {
      mismatch.appendText("was null");
    }
    return actual != null;
  }
}
