package org.hamcrest;

import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.StrictlyTyped;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.internal.ReflectiveTypeFinder;
import org.jspecify.annotations.Nullable;

/**
 * A matcher that rejects null and other types before its subclass sees a value.
 *
 * @param <T> the type of value accepted
 */
public abstract class TypeSafeMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Class<?> expectedType;

  /** Accepts the type that the subclass's {@code matchesSafely} takes. */
  protected TypeSafeMatcher() {
    this(TypeFinders.MATCHES_SAFELY);
  }

  /** Accepts the given type. */
  protected TypeSafeMatcher(Class<?> expectedType) {
    this.expectedType = expectedType;
  }

  /** Accepts the type that the finder finds in the subclass. */
  protected TypeSafeMatcher(ReflectiveTypeFinder typeFinder) {
    this.expectedType = typeFinder.findExpectedType(getClass());
  }

  /** Decides about a value that is not null and has the right type. */
  protected abstract boolean matchesSafely(T item);

  /** Writes why a value that is not null and has the right type fails. */
  protected void describeMismatchSafely(T item, Description mismatchDescription) {
    super.describeMismatch(item, mismatchDescription);
  }

  @Override
  @SuppressWarnings("unchecked")
  public final boolean matches(@Nullable Object item) {
    if (item != null && expectedType.isInstance(item)) {
      return matchesSafely((T) item);
    }
    return this instanceof StrictlyTyped
        ? Answer.undecided(this, item).give()
        : item != null && Untyped.refuse(this, item);
  }

  @Override
  @SuppressWarnings("unchecked")
  public final void describeMismatch(@Nullable Object item, Description description) {
    if (item == null) {
      super.describeMismatch(null, description);
    } else if (expectedType.isInstance(item)) {
      describeMismatchSafely((T) item, description);
    } else {
      description
          .appendText("was a ")
          .appendText(item.getClass().getName())
          .appendText(" (")
          .appendValue(item)
          .appendText(")");
    }
  }
}
