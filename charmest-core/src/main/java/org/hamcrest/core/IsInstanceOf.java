package org.hamcrest.core;

import java.lang.invoke.MethodType;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches instances of a class; a primitive type stands for its wrapper. */
public class IsInstanceOf extends DiagnosingMatcher<Object> {
  private final Class<?> named;
  private final Class<?> accepted;

  /** Wants this class or a subclass. */
  public IsInstanceOf(Class<?> expectedClass) {
    this.named = expectedClass;
    this.accepted =
        expectedClass.isPrimitive()
            ? MethodType.methodType(expectedClass).wrap().returnType()
            : expectedClass;
  }

  @Override
  protected boolean matches(@Nullable Object item, Description mismatch) {
    if (accepted.isInstance(item)) {
      return true;
    }
    if (item == null) {
      mismatch.appendText("null");
    } else if (MatcherArguments.wantText(mismatch)) {
      mismatch.appendValue(item).appendText(" is a " + item.getClass().getName());
      if (item.getClass().getName().equals(accepted.getName())) {
        Facts.of(mismatch).hint("the two classes have one name but different class loaders");
      }
    }
    return false;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an instance of ").appendText(named.getName());
  }

  /** Matches an instance of the class. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> Matcher<T> instanceOf(Class<?> type) {
    return (Matcher<T>) new IsInstanceOf(type);
  }

  /** Matches an instance of the class, and takes its type. */
  public static <T extends @Nullable Object> Matcher<T> any(Class<T> type) {
    return instanceOf(type);
  }
}
