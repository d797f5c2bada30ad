package org.hamcrest;

import org.charmest.explain.internal.FactCollector;
import org.jspecify.annotations.Nullable;

/**
 * A matcher that decides and explains in one method, and checks types itself.
 *
 * @param <T> the type of value that the matcher is meant for
 */
public abstract class DiagnosingMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  /** For subclasses. */
  public DiagnosingMatcher() {}

  @Override
  public final boolean matches(@Nullable Object item) {
    return matches(item, Description.NONE);
  }

  @Override
  public final void describeMismatch(@Nullable Object item, Description mismatchDescription) {
    if (matches(item, mismatchDescription)) {
      FactCollector.matchedAfterAll(this, mismatchDescription);
    }
  }

  /** Decides, and writes why the value fails. */
  protected abstract boolean matches(@Nullable Object item, Description mismatchDescription);
}
