package org.charmest.test.internal.run;

import org.charmest.explain.Verdict;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Uses matchers whose type is not known. */
public final class Matching {
  private Matching() {}

  /** A matcher as it is, and for any other value a matcher of what equals it. */
  public static Matcher<?> asMatcher(@Nullable Object matcherOrValue) {
    return matcherOrValue instanceof Matcher<?> matcher
        ? matcher
        : IsEqual.equalToObject(matcherOrValue);
  }

  /**
   * Like {@link #asMatcher}, where the compiler has not checked that the matcher fits the value.
   */
  static Matcher<?> unchecked(@Nullable Object matcherOrValue) {
    return matcherOrValue instanceof Matcher<?> matcher
        ? Untyped.of(matcher)
        : asMatcher(matcherOrValue);
  }

  /** Makes one assertion with a matcher that the compiler has not checked against the value. */
  public static Verdict verdict(@Nullable Object value, Matcher<?> matcher) {
    return verdictAsIs(value, Untyped.of(matcher));
  }

  /** Makes one assertion as {@code assertThat} would. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A matcher must accept any object, and null.
  static Verdict verdictAsIs(@Nullable Object value, Matcher<?> matcher) {
    return Verdict.of(value, (Matcher<@Nullable Object>) matcher);
  }

  /** The description as a failure would show it: bounded, and made without throwing. */
  public static String describe(Matcher<?> matcher) {
    Matcher<Object> failing =
        new BaseMatcher<>() {
          @Override
          public boolean matches(@Nullable Object actual) {
            return false;
          }

          @Override
          public void describeTo(Description description) {
            matcher.describeTo(description);
          }
        };
    return verdict(null, failing).expected();
  }
}
