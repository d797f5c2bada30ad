package org.hamcrest.number;

import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches the double that is not a number. */
public final class IsNaN extends TypeSafeMatcher<Double> {

  private IsNaN() {
    super(Double.class);
  }

  @Override
  public boolean matchesSafely(Double item) {
    return item.isNaN();
  }

  @Override
  public void describeMismatchSafely(Double item, Description mismatchDescription) {
    mismatchDescription.appendText("was ").appendValue(item);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a double value of NaN");
  }

  /** Matches NaN. */
  public static Matcher<Double> notANumber() {
    return new IsNaN();
  }
}
