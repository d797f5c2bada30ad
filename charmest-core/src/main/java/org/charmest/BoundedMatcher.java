package org.charmest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * A matcher of {@code T} that accepts only the subtype {@code S}, with any further interfaces
 * named. Null and every other type are a mismatch, and never reach the subclass.
 *
 * <pre>{@code
 * Matcher<Number> whole = new BoundedMatcher<Number, Double>(Double.class) {
 *   protected boolean matchesSafely(Double item) { return item % 1 == 0; }
 *   public void describeTo(Description description) { description.appendText("a whole double"); }
 * };
 * }</pre>
 *
 * @param <T> the type that callers see
 * @param <S> the subtype that can match
 */
public abstract class BoundedMatcher<T extends @Nullable Object, S extends T>
    extends BaseMatcher<T> {

  private final List<Class<?>> bounds;

  /** Accepts instances of a type. */
  public BoundedMatcher(Class<? extends S> expectedType) {
    bounds = List.of(requireNonNull(expectedType, "expectedType"));
  }

  /**
   * Accepts instances of a type that also implement every interface named.
   *
   * @throws IllegalArgumentException if one of the further types is not an interface
   */
  public BoundedMatcher(
      Class<?> expectedType, Class<?> firstInterface, Class<?>... otherInterfaces) {
    List<Class<?>> types = new ArrayList<>();
    types.add(requireNonNull(expectedType, "expectedType"));
    types.add(requireNonNull(firstInterface, "firstInterface"));
    Collections.addAll(types, otherInterfaces);
    bounds = List.copyOf(types);
    for (Class<?> type : bounds.subList(1, bounds.size())) {
      if (!type.isInterface()) {
        throw new IllegalArgumentException(type.getName() + " is not an interface");
      }
    }
  }

  /** Decides on an item that is not null and has every type required. */
  protected abstract boolean matchesSafely(S item);

  /** Says why {@link #matchesSafely} refused an item; by default, by showing the item. */
  protected void describeMismatchSafely(S item, Description mismatch) {
    super.describeMismatch(item, mismatch);
  }

  @Override
  @SuppressWarnings("unchecked") // The bounds were just checked.
  public final boolean matches(@Nullable Object item) {
    return item != null && unmetBound(item) == null && matchesSafely((S) item);
  }

  @Override
  @SuppressWarnings("unchecked") // The bounds were just checked.
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    if (item == null) {
      mismatch.appendText("was null");
      return;
    }
    Class<?> unmet = unmetBound(item);
    if (unmet == null) {
      describeMismatchSafely((S) item, mismatch);
    } else {
      TypedMatcher.describeWrongType(item, mismatch);
      mismatch.appendText(", which is not a " + unmet.getName());
    }
  }

  private @Nullable Class<?> unmetBound(Object item) {
    for (Class<?> bound : bounds) {
      if (!bound.isInstance(item)) {
        return bound;
      }
    }
    return null;
  }
}
