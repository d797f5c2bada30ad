package org.hamcrest;

import org.charmest.builtin.inspect.NullPassingTypeFinder;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.internal.ReflectiveTypeFinder;
import org.jspecify.annotations.Nullable;

/**
 * A type-safe matcher that decides and explains in one method.
 *
 * @param <T> the type of value accepted
 */
public abstract class TypeSafeDiagnosingMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Class<?> expectedType;
  private final boolean passesNullOn;

  /** Accepts the given type. */
  protected TypeSafeDiagnosingMatcher(Class<?> expectedType) {
    this.expectedType = expectedType;
    this.passesNullOn = false;
  }

  /** Accepts the type that the finder finds in the subclass. */
  protected TypeSafeDiagnosingMatcher(ReflectiveTypeFinder typeFinder) {
    this.expectedType = typeFinder.findExpectedType(getClass());
    // The first test spares most matchers the loading of a class.
    this.passesNullOn =
        typeFinder.getClass() != ReflectiveTypeFinder.class
            && typeFinder instanceof NullPassingTypeFinder;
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
      return passesNullOn && acceptsNull();
    }
    return expectedType.isInstance(item)
        ? matchesSafely((T) item, Description.NONE)
        : Untyped.refuse(this, item);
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
      FactCollector.matchedAfterAll(this, mismatchDescription);
    }
  }

  @SuppressWarnings("NullAway")
  private boolean acceptsNull() {
    try {
      return matchesSafely(null, Description.NONE);
    } catch (NullPointerException partReliesOnHamcrestsGuard) {
      return false;
    }
  }
}
