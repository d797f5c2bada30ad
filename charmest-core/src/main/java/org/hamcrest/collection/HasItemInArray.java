package org.hamcrest.collection;

import java.util.Arrays;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.core.IsIterableContaining;
import org.jspecify.annotations.Nullable;

/** Matches an array in which some item matches. */
public class HasItemInArray<T extends @Nullable Object> extends TypeSafeMatcher<T[]> {

  private final Matcher<? super T> elementMatcher;
  private final Matcher<?> onIterable;

  /** Wants an item that the matcher matches. */
  public HasItemInArray(Matcher<? super T> elementMatcher) {
    this.elementMatcher = MatcherArguments.orNullValue(elementMatcher);
    this.onIterable = new IsIterableContaining<T>(elementMatcher);
  }

  @Override
  public boolean matchesSafely(T[] actual) {
    return onIterable.matches(Arrays.asList(actual));
  }

  @Override
  public void describeMismatchSafely(T[] actual, Description mismatchDescription) {
    onIterable.describeMismatch(Arrays.asList(actual), mismatchDescription);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an array containing ").appendDescriptionOf(elementMatcher);
  }
}
