package org.hamcrest.number;

import org.hamcrest.Matcher;
import org.hamcrest.comparator.ComparatorMatcherBuilder;

/** The factories of the matchers that compare by {@code compareTo}. */
public class OrderingComparison {
  private OrderingComparison() {}

  /** Matches a value that {@code compareTo} finds equal. */
  public static <T extends Comparable<T>> Matcher<T> comparesEqualTo(T value) {
    return ComparatorMatcherBuilder.<T>usingNaturalOrdering().comparesEqualTo(value);
  }

  /** Matches a greater value. */
  public static <T extends Comparable<T>> Matcher<T> greaterThan(T value) {
    return ComparatorMatcherBuilder.<T>usingNaturalOrdering().greaterThan(value);
  }

  /** Matches a value that is not less. */
  public static <T extends Comparable<T>> Matcher<T> greaterThanOrEqualTo(T value) {
    return ComparatorMatcherBuilder.<T>usingNaturalOrdering().greaterThanOrEqualTo(value);
  }

  /** Matches a lesser value. */
  public static <T extends Comparable<T>> Matcher<T> lessThan(T value) {
    return ComparatorMatcherBuilder.<T>usingNaturalOrdering().lessThan(value);
  }

  /** Matches a value that is not greater. */
  public static <T extends Comparable<T>> Matcher<T> lessThanOrEqualTo(T value) {
    return ComparatorMatcherBuilder.<T>usingNaturalOrdering().lessThanOrEqualTo(value);
  }
}
