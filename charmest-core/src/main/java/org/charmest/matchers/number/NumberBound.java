package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** A number on one side of a bound, by exact value and whatever the classes. NaN is on no side. */
public final class NumberBound extends TypedMatcher<Number> {
  /** Where the number must lie. */
  public enum Side {
    ABOVE("above"),
    AT_LEAST("of at least"),
    BELOW("below"),
    AT_MOST("of at most");

    private final String words;

    Side(String words) {
      this.words = words;
    }

    private boolean holds(int order) {
      return switch (this) {
        case ABOVE -> order > 0;
        case AT_LEAST -> order >= 0;
        case BELOW -> order < 0;
        case AT_MOST -> order <= 0;
      };
    }
  }

  private final Side side;
  private final Number bound;

  public NumberBound(Side side, Number bound) {
    super(Number.class);
    Arguments.require(!ExactNumbers.isNaN(requireNonNull(bound, "bound")), "the bound is NaN");
    this.side = side;
    this.bound = bound;
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Number item) {
    return !ExactNumbers.isNaN(item) && side.holds(ExactNumbers.compare(item, bound));
  }

  @Override
  protected void describeMismatchSafely(Number item, Description mismatch) {
    mismatch.appendText("was ").appendValue(item);
    if (ExactNumbers.compare(item, bound) != 0) {
      ExactNumbers.showExactValuesIfAlike(item, bound, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a number " + side.words + " ").appendValue(bound);
  }
}
