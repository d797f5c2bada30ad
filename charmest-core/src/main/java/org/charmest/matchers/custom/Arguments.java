package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/** What factories do with their arguments. */
public final class Arguments {

  private Arguments() {}

  /** A matcher as it is, even where it arrived as a value; anything else, null too, by equality. */
  public static Matcher<?> asMatcher(@Nullable Object valueOrMatcher) {
    return valueOrMatcher instanceof Matcher<?> matcher
        ? matcher
        : Matchers.equalToObject(valueOrMatcher);
  }

  /**
   * Like {@link #asMatcher}, for a part that is read out of the value. Java's inference accepts a
   * matcher of {@code Integer} for a {@code Long} there, so a wrong type must be undecided.
   */
  public static Matcher<?> asPartMatcher(@Nullable Object valueOrMatcher) {
    return Untyped.of(asMatcher(valueOrMatcher));
  }

  /** Applies {@link #asPartMatcher} to each item, of which there must be at least one. */
  public static List<Matcher<?>> asPartMatchers(@Nullable Object[] items) {
    require(requireNonNull(items, "items").length > 0, "at least one item is needed");
    List<Matcher<?>> matchers = new ArrayList<>(items.length);
    for (Object item : items) {
      matchers.add(asPartMatcher(item));
    }
    return matchers;
  }

  /** Like {@link #asPartMatcher}, for a count, which cannot be negative. */
  public static Matcher<?> asCount(Object countOrMatcher) {
    if (requireNonNull(countOrMatcher, "count") instanceof Integer count) {
      require(count >= 0, "a count must not be negative, but was " + count);
    }
    return asPartMatcher(countOrMatcher);
  }

  /** Gives a matcher another static type, which is safe as every matcher takes any object. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> Matcher<T> retyped(Matcher<?> matcher) {
    return (Matcher<T>) matcher;
  }

  /** Rejects a senseless argument. */
  public static void require(boolean sensible, String problem) {
    if (!sensible) {
      throw new IllegalArgumentException(problem);
    }
  }

  /** Rejects a null or negative duration. */
  public static Duration requireNotNegative(Duration duration, String name) {
    require(
        !requireNonNull(duration, name).isNegative(),
        "the " + name + " must not be negative, but was " + duration);
    return duration;
  }

  /** Rejects a null or blank name, which would leave a message saying nothing. */
  public static String requireText(String text, String name) {
    require(!requireNonNull(text, name).isBlank(), "the " + name + " is blank");
    return text;
  }
}
