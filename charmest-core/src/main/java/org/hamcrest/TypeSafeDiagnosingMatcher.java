package org.hamcrest;

import org.charmest.explain.internal.Collector;
import org.hamcrest.core.CombinableMatcher;
import org.hamcrest.internal.ReflectiveTypeFinder;
import org.jspecify.annotations.Nullable;

/**
 * A type-safe matcher that decides and explains in one method.
 *
 * @param <T> the type of value accepted
 */
public abstract class TypeSafeDiagnosingMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Class<?> expectedType;

  /** Accepts the given type. */
  protected TypeSafeDiagnosingMatcher(Class<?> expectedType) {
    this.expectedType = expectedType;
  }

  /** Accepts the type that the finder finds in the subclass. */
  protected TypeSafeDiagnosingMatcher(ReflectiveTypeFinder typeFinder) {
    this.expectedType = typeFinder.findExpectedType(getClass());
  }

  /** Accepts the type that the subclass's {@code matchesSafely} takes. */
  protected TypeSafeDiagnosingMatcher() {
    this(TypeFinders.DIAGNOSES_SAFELY);
  }

  /** Decides about a value that is not null and has the right type, and writes why it fails. */
  protected abstract boolean matchesSafely(T item, Description mismatchDescription);

  @Override
  @SuppressWarnings("unchecked")
  public final boolean matches(@Nullable Object item) {
    if (item == null) {
      return this instanceof CombinableMatcher<?> && partsAcceptNull();
    }
    return expectedType.isInstance(item) && matchesSafely((T) item, Description.NONE);
  }

  @Override
  @SuppressWarnings("unchecked")
  public final void describeMismatch(@Nullable Object item, Description mismatchDescription) {
    if (item == null) {
      mismatchDescription.appendText("was null");
    } else if (!expectedType.isInstance(item)) {
      mismatchDescription
          .appendText("was ")
          .appendText(item.getClass().getSimpleName())
          .appendText(" ")
          .appendValue(item);
    } else if (matchesSafely((T) item, mismatchDescription)) {
      Collector.matchedAfterAll(this, mismatchDescription);
    }
  }

  /**
   * {@code both} and {@code either} inherit from this class, but null is for their parts to judge.
   */
  @SuppressWarnings("NullAway")
  private boolean partsAcceptNull() {
    try {
      return matchesSafely(null, Description.NONE);
    } catch (NullPointerException partReliesOnHamcrestsGuard) {
      return false;
    }
  }
}
