package org.hamcrest.collection;

import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.internal.NullSafety;
import org.jspecify.annotations.Nullable;

/**
 * Matches an array item by item.
 *
 * @deprecated use {@link ArrayMatching}
 */
@Deprecated
public class IsArrayContainingInOrder<E extends @Nullable Object> extends TypeSafeMatcher<E[]> {
  private final List<Matcher<? super E>> matchers;
  private final Matcher<E[]> twin;

  /** Wants one item for each matcher. */
  public IsArrayContainingInOrder(List<Matcher<? super E>> matchers) {
    this.matchers = matchers;
    this.twin = ArrayMatching.arrayContaining(matchers);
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
    // The twin's description ends in a space, and this one never did.
    description.appendList("[", ", ", "]", MatcherArguments.copyOf(matchers));
  }

  /** Matches an array of exactly these items, in order. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(E... items) {
    return new IsArrayContainingInOrder<>(new EqualMatchers<>(items));
  }

  /** Matches an array item by item. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      Matcher<? super E>... itemMatchers) {
    return new IsArrayContainingInOrder<>(NullSafety.<E>nullSafe(itemMatchers));
  }

  /** Matches an array item by item. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      List<Matcher<? super E>> itemMatchers) {
    return new IsArrayContainingInOrder<>(itemMatchers);
  }
}
