package org.hamcrest.collection;

import java.util.Arrays;
import java.util.Collection;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Applies a matcher of iterables to an array. */
public class ArrayAsIterableMatcher<E extends @Nullable Object> extends TypeSafeMatcher<E[]> {

  /** Decides and explains. */
  protected final TypeSafeDiagnosingMatcher<Iterable<? extends E>> iterableMatcher;

  /** Listed in the description. */
  protected final Collection<Matcher<? super E>> matchers;

  private final String message;

  /** The description is the list of matchers, then the message. */
  public ArrayAsIterableMatcher(
      TypeSafeDiagnosingMatcher<Iterable<? extends E>> iterableMatcher,
      Collection<Matcher<? super E>> matchers,
      String message) {
    this.iterableMatcher = iterableMatcher;
    this.matchers = matchers;
    this.message = message;
  }

  @Override
  public boolean matchesSafely(E[] item) {
    return iterableMatcher.matches(Arrays.asList(item));
  }

  @Override
  public void describeMismatchSafely(E[] item, Description mismatchDescription) {
    iterableMatcher.describeMismatch(Arrays.asList(item), mismatchDescription);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendList("[", ", ", "]", MatcherArguments.copyOf(matchers))
        .appendText(" ")
        .appendText(message);
  }
}
