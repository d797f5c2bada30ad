package org.hamcrest.object;

import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches a class that is, extends or implements another. */
public class IsCompatibleType<T extends @Nullable Object> extends TypeSafeMatcher<Class<?>> {

  private final Class<T> type;

  /** Wants this type or a subtype. */
  public IsCompatibleType(Class<T> type) {
    super(Class.class);
    this.type = type;
  }

  @Override
  public boolean matchesSafely(Class<?> cls) {
    return type.isAssignableFrom(cls);
  }

  @Override
  public void describeMismatchSafely(Class<?> cls, Description mismatchDescription) {
    mismatchDescription.appendValue(cls.getName());
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("type < ").appendText(type.getName());
  }

  /** Matches a class that is, extends or implements the base type. */
  public static <T extends @Nullable Object> Matcher<Class<?>> typeCompatibleWith(
      Class<T> baseType) {
    return new IsCompatibleType<>(baseType);
  }
}
