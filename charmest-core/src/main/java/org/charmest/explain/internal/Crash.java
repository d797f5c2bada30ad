package org.charmest.explain.internal;

import org.charmest.internal.print.Values;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by a matcher when the code under test threw what nothing asked for. A mere mismatch would
 * pass under {@code not}. Our assertions make it an ordinary failure; other libraries let it out.
 */
public final class Crash extends AssertionError {
  private static final long serialVersionUID = 1;

  private final Throwable thrown;

  /** Wraps what the code threw. */
  public Crash(Throwable thrown) {
    super("The code threw " + Values.brief(thrown), thrown);
    this.thrown = thrown;
  }

  /** The failure of the assertion that this matcher was making. Call it inside its scope. */
  public Failure explain(Matcher<?> matcher) {
    return Failure.explain(
        null,
        new BaseMatcher<Object>() {
          @Override
          public boolean matches(@Nullable Object item) {
            return false;
          }

          @Override
          public void describeMismatch(@Nullable Object item, Description mismatch) {
            mismatch.appendText("threw ").appendValue(thrown);
            if (mismatch instanceof Collector collector) {
              collector.causedBy(thrown);
            }
          }

          @Override
          public void describeTo(Description description) {
            matcher.describeTo(description);
          }
        });
  }
}
