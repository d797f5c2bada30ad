package org.hamcrest.core;

import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches one instance. */
public class IsSame<T extends @Nullable Object> extends BaseMatcher<T> {
  private final T instance;

  /** Wants this very object. */
  public IsSame(T object) {
    this.instance = object;
  }

  @Override
  public boolean matches(@Nullable Object arg) {
    return arg == instance;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("sameInstance(").appendValue(instance).appendText(")");
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    super.describeMismatch(item, description);
    FactCollector.addFacts(description, facts -> facts.addAll(Differences.notSame(instance, item)));
  }

  /** Matches this very object. */
  public static <T extends @Nullable Object> Matcher<T> sameInstance(T target) {
    return new IsSame<>(target);
  }

  /** Matches this very object. */
  public static <T extends @Nullable Object> Matcher<T> theInstance(T target) {
    return new IsSame<>(target);
  }
}
