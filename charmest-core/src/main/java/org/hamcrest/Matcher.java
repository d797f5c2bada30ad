package org.hamcrest;

import org.jspecify.annotations.Nullable;

/**
 * A rule about values that can say what it expects and why a value falls short. Write one by
 * extending {@link TypeSafeMatcher} or {@link BaseMatcher}.
 *
 * @param <T> the type of value that the rule is meant for
 */
public interface Matcher<T extends @Nullable Object> extends SelfDescribing {
  /** Decides. The value may be null or of any type, as generics are not checked at run time. */
  boolean matches(@Nullable Object actual);

  /** Writes why a value, which is known not to match, fails: a phrase to follow "but:". */
  void describeMismatch(@Nullable Object actual, Description mismatchDescription);

  /**
   * Does nothing.
   *
   * @deprecated its name is its purpose: to steer implementers to {@link BaseMatcher}
   */
  @Deprecated
  void _dont_implement_Matcher___instead_extend_BaseMatcher_();
}
