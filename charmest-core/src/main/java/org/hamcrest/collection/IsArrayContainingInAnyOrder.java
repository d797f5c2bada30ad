package org.hamcrest.collection;

import java.util.Collection;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches an array whose items pair off with the matchers.
 *
 * @deprecated use {@link ArrayMatching}
 */
@Deprecated
public class IsArrayContainingInAnyOrder<E extends @Nullable Object> extends TypeSafeMatcher<E[]> {
  private final Matcher<E[]> twin;

  /** Wants one item for each matcher. */
  public IsArrayContainingInAnyOrder(Collection<Matcher<? super E>> matchers) {
    this.twin = ArrayMatching.arrayContainingInAnyOrder(matchers);
  }

  @Override
  public boolean matchesSafely(E[] item) {
    return twin.matches(item);
  }

  @Override
  public void describeMismatchSafely(E[] item, Description mismatchDescription) {
    twin.describeMismatch(item, mismatchDescription);
  }

  @Override
  public void describeTo(Description description) {
    twin.describeTo(description);
  }

  /** Matches an array whose items pair off with the matchers. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Matcher<? super E>... itemMatchers) {
    return new IsArrayContainingInAnyOrder<E>(MatcherArguments.listOf(itemMatchers));
  }

  /** Matches an array whose items pair off with the matchers. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Collection<Matcher<? super E>> itemMatchers) {
    return new IsArrayContainingInAnyOrder<>(itemMatchers);
  }

  /** Matches an array of exactly these items, in any order. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
    return new IsArrayContainingInAnyOrder<>(new EqualMatchers<>(items));
  }
}
