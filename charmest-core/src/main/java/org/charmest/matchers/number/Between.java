package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** A closed range. Numbers compare by value, so -0.0 is in a range that starts at 0.0. */
public final class Between<T extends Comparable<? super T>> extends TypedMatcher<T> {

  private final T low;
  private final T high;

  public Between(T low, T high) {
    super(Comparable.class);
    this.low = requireNonNull(low, "low");
    this.high = requireNonNull(high, "high");
    Arguments.require(!ExactNumbers.isNaN(low) && !ExactNumbers.isNaN(high), "a bound is NaN");
    if (compare(low, high) > 0) {
      throw new IllegalArgumentException(
          "the low bound " + low + " is above the high bound " + high);
    }
  }

  private int compare(T left, T right) {
    return left instanceof Number first && right instanceof Number second
        ? ExactNumbers.compare(first, second)
        : left.compareTo(right);
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(T item) {
    try {
      return compare(low, item) <= 0 && compare(high, item) >= 0;
    } catch (ClassCastException wrongType) {
      return cannotJudge(item);
    }
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    boolean below;
    try {
      below = compare(low, item) > 0;
    } catch (ClassCastException wrongType) {
      TypedMatcher.describeWrongType(item, mismatch);
      return;
    }
    mismatch.appendText("was ").appendValue(item);
    if (!ExactNumbers.isNaN(item)) {
      mismatch
          .appendText(below ? ", which is below " : ", which is above ")
          .appendValue(below ? low : high);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a value from ").appendValue(low).appendText(" to ").appendValue(high);
  }
}
