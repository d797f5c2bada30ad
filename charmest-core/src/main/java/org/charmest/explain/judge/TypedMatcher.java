package org.charmest.explain.judge;

import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * The base of Charmest's own matchers. It is {@code TypeSafeMatcher}, except that null and a wrong
 * type are undecided, so that they fail under {@code not} too.
 */
public abstract class TypedMatcher<T> extends BaseMatcher<T> {

  private final Class<?> type;

  protected TypedMatcher(Class<?> type) {
    this.type = type;
  }

  /** Decides about a value that is not null and has the right type. */
  protected abstract boolean matchesSafely(T item);

  /** Writes why a value that is not null and has the right type fails. */
  protected void describeMismatchSafely(T item, Description mismatch) {
    super.describeMismatch(item, mismatch);
  }

  /** True for a matcher of numbers or times, where null is a missing value that plainly differs. */
  protected boolean nullIsMismatch() {
    return false;
  }

  /** Answers undecided. {@link #describeMismatchSafely} must then say why. */
  protected final boolean cannotJudge(@Nullable Object item) {
    return Answer.undecided(this, item).give();
  }

  @Override
  @SuppressWarnings("unchecked") // The type was just checked.
  public final boolean matches(@Nullable Object item) {
    if (item != null && type.isInstance(item)) {
      return matchesSafely((T) item);
    }
    return !(item == null && nullIsMismatch()) && cannotJudge(item);
  }

  @Override
  @SuppressWarnings("unchecked") // The type was just checked.
  public final void describeMismatch(@Nullable Object item, Description mismatch) {
    if (item != null && type.isInstance(item)) {
      describeMismatchSafely((T) item, mismatch);
    } else {
      describeWrongType(item, mismatch);
    }
  }

  /** Says that an item is null or of a wrong type, in the words of {@code TypeSafeMatcher}. */
  public static void describeWrongType(@Nullable Object item, Description mismatch) {
    if (item == null) {
      mismatch.appendText("was null");
    } else {
      mismatch
          .appendText("was a " + item.getClass().getTypeName() + " (")
          .appendValue(item)
          .appendText(")");
    }
  }
}
