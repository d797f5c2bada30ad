package org.hamcrest.core;

import java.util.Collections;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.Stateless;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** {@code allOf} of two bounds, such as {@code greaterThan} and {@code lessThan}. */
final class Range<T extends @Nullable Object> extends AllOf<T> implements Stateless {

  private final Matcher<? super T> first;
  private final Matcher<? super T> second;

  Range(Matcher<? super T> first, Matcher<? super T> second) {
    super(Collections.emptyList());
    this.first = first;
    this.second = second;
  }

  @Override
  public boolean matches(@Nullable Object value, Description mismatch) {
    return MatcherArguments.wantText(mismatch)
        ? new AllOf<T>(first, second).matches(value, mismatch)
        : first.matches(value) && second.matches(value);
  }

  @Override
  public void describeTo(Description description) {
    new AllOf<T>(first, second).describeTo(description);
  }
}
