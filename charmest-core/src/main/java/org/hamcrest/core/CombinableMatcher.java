package org.hamcrest.core;

import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.inspect.NullPassingTypeFinder;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** A matcher that can be chained with {@code and} and {@code or}, from left to right. */
public class CombinableMatcher<T extends @Nullable Object> extends TypeSafeDiagnosingMatcher<T> {
  private final Matcher<? super T> matcher;

  /** Starts a chain. */
  public CombinableMatcher(Matcher<? super T> matcher) {
    super(NullPassingTypeFinder.INSTANCE);
    this.matcher = MatcherArguments.orNullValue(matcher);
  }

  @Override
  protected boolean matchesSafely(T item, Description mismatch) {
    boolean matched = matcher.matches(item);
    if (!matched && MatcherArguments.wantText(mismatch)) {
      matcher.describeMismatch(item, mismatch);
    }
    return matched;
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }

  /** Wants the chain so far and the other matcher. */
  public CombinableMatcher<T> and(Matcher<? super T> other) {
    return new CombinableMatcher<>(new AllOf<T>(matcher, other));
  }

  /** Wants the chain so far or the other matcher. */
  public CombinableMatcher<T> or(Matcher<? super T> other) {
    return new CombinableMatcher<>(new AnyOf<T>(matcher, other));
  }

  /** Starts a matcher of what two matchers both match. */
  public static <LHS extends @Nullable Object> CombinableBothMatcher<LHS> both(
      Matcher<? super LHS> matcher) {
    return new CombinableBothMatcher<>(matcher);
  }

  /** Starts a matcher of what either of two matchers matches. */
  public static <LHS extends @Nullable Object> CombinableEitherMatcher<LHS> either(
      Matcher<? super LHS> matcher) {
    return new CombinableEitherMatcher<>(matcher);
  }

  /** The first half of {@code both(…).and(…)}. */
  public static final class CombinableBothMatcher<X extends @Nullable Object> {
    private final Matcher<? super X> first;

    /** Holds the first part. */
    public CombinableBothMatcher(Matcher<? super X> matcher) {
      this.first = matcher;
    }

    /** Adds the second part. */
    public CombinableMatcher<X> and(Matcher<? super X> other) {
      return new CombinableMatcher<X>(first).and(other);
    }
  }

  /** The first half of {@code either(…).or(…)}. */
  public static final class CombinableEitherMatcher<X extends @Nullable Object> {
    private final Matcher<? super X> first;

    /** Holds the first branch. */
    public CombinableEitherMatcher(Matcher<? super X> matcher) {
      this.first = matcher;
    }

    /** Adds the second branch. */
    public CombinableMatcher<X> or(Matcher<? super X> other) {
      return new CombinableMatcher<X>(first).or(other);
    }
  }
}
