package org.charmest.explain.judge;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import org.charmest.internal.equality.Equality;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a matcher whose value the compiler could not check, such as a JSON value or a property.
 *
 * <p>Hamcrest's matchers call a value of a wrong type a mismatch. That is safe under {@code
 * assertThat}, where such a test does not compile. Inside this wrapper they answer undecided.
 */
public final class Untyped extends BaseMatcher<@Nullable Object> {

  private final Matcher<?> matcher;

  private Untyped(Matcher<?> matcher) {
    this.matcher = matcher;
  }

  /** Wraps the matcher, unless it is wrapped already. */
  public static Untyped of(Matcher<?> matcher) {
    return matcher instanceof Untyped wrapped
        ? wrapped
        : new Untyped(requireNonNull(matcher, "matcher"));
  }

  /** The verdict of one of Hamcrest's matchers on a value that it is not meant for. */
  public static boolean refuse(Matcher<?> matcher, @Nullable Object value) {
    return applies() && Answer.undecided(matcher, value).give();
  }

  /** Whether the value that is being judged came through this wrapper. */
  public static boolean applies() {
    AssertionState state = AssertionState.current();
    return state != null && state.typesUnchecked;
  }

  /** The verdict on two unequal values, or collections of them. It is undecided for 42 and 42L. */
  public static boolean unequal(@Nullable Object actual, @Nullable Object expected) {
    if (actual == null
        || expected == null
        || (actual instanceof Number
            ? actual.getClass() == expected.getClass()
            : Equality.isPlain(actual))
        || !applies()) {
      return false;
    }
    NumberTwins twins = NumberTwins.find(actual, expected);
    return twins != null && Answer.undecided(twins::toString).give();
  }

  @Override
  public boolean matches(@Nullable Object item) {
    return unchecked(() -> matcher.matches(item));
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    unchecked(
        () -> {
          matcher.describeMismatch(item, mismatch);
          return false;
        });
  }

  private static boolean unchecked(BooleanSupplier step) {
    return AssertionState.within(
        state -> {
          boolean before = state.typesUnchecked;
          state.typesUnchecked = true;
          try {
            return step.getAsBoolean();
          } finally {
            state.typesUnchecked = before;
          }
        });
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }
}
