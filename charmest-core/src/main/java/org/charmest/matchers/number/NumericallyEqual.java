package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** Compares numbers by exact value, whatever their classes. */
public final class NumericallyEqual extends TypedMatcher<Number> {

  private final Number expected;

  public NumericallyEqual(Number expected) {
    super(Number.class);
    this.expected = requireNonNull(expected, "expected");
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Number item) {
    return ExactNumbers.reported(ExactNumbers.compare(item, expected) == 0, item, expected);
  }

  @Override
  protected void describeMismatchSafely(Number item, Description mismatch) {
    mismatch.appendText("was ").appendValue(item);
    ExactNumbers.describeLre(ExactNumbers.logRelativeError(item, expected), mismatch);
    ExactNumbers.showExactValuesIfAlike(item, expected, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a number equal to ").appendValue(expected);
  }
}
