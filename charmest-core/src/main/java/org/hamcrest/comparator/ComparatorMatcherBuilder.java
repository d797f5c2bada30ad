package org.hamcrest.comparator;

import java.util.Comparator;
import java.util.Objects;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Makes ordering matchers from one comparator.
 *
 * <pre>{@code
 * assertThat("apple", comparedBy(String.CASE_INSENSITIVE_ORDER).lessThan("Banana"));
 * }</pre>
 */
public final class ComparatorMatcherBuilder<T extends @Nullable Object> {
  private static final int LESS = -1;
  private static final int EQUAL = 0;
  private static final int GREATER = 1;

  private final @Nullable Comparator<T> comparator;

  private ComparatorMatcherBuilder(@Nullable Comparator<T> comparator) {
    this.comparator = comparator;
  }

  /** Compares by the values' own {@code compareTo}. */
  public static <T extends Comparable<T>> ComparatorMatcherBuilder<T> usingNaturalOrdering() {
    return new ComparatorMatcherBuilder<>(null);
  }

  /** Compares by the comparator, which descriptions then name. */
  public static <T extends @Nullable Object> ComparatorMatcherBuilder<T> comparedBy(
      Comparator<T> comparator) {
    return new ComparatorMatcherBuilder<>(Objects.requireNonNull(comparator, "comparator"));
  }

  /** Matches a value that is neither less nor greater. */
  public Matcher<T> comparesEqualTo(T value) {
    return new ComparatorMatcher<>(comparator, value, EQUAL, EQUAL);
  }

  /** Matches a greater value. */
  public Matcher<T> greaterThan(T value) {
    return new ComparatorMatcher<>(comparator, value, GREATER, GREATER);
  }

  /** Matches a value that is not less. */
  public Matcher<T> greaterThanOrEqualTo(T value) {
    return new ComparatorMatcher<>(comparator, value, EQUAL, GREATER);
  }

  /** Matches a lesser value. */
  public Matcher<T> lessThan(T value) {
    return new ComparatorMatcher<>(comparator, value, LESS, LESS);
  }

  /** Matches a value that is not greater. */
  public Matcher<T> lessThanOrEqualTo(T value) {
    return new ComparatorMatcher<>(comparator, value, LESS, EQUAL);
  }
}
