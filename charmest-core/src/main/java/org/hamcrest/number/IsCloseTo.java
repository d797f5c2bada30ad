package org.hamcrest.number;

import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;

/** Matches a double within some distance of another. */
public class IsCloseTo extends TypeSafeMatcher<Double> {

  private final double value;
  private final double error;

  /** Allows this error on either side of the value. */
  public IsCloseTo(double value, double error) {
    super(Double.class);
    this.value = value;
    this.error = error;
  }

  @Override
  public boolean matchesSafely(Double item) {
    return Math.abs(item - value) - error <= 0;
  }

  @Override
  public void describeMismatchSafely(Double item, Description mismatchDescription) {
    double distance = Math.abs(item - value);
    mismatchDescription
        .appendValue(item)
        .appendText(" differed by ")
        .appendValue(distance - error)
        .appendText(" more than delta ")
        .appendValue(error);
    Facts.of(mismatchDescription).detail("distance", Double.toString(distance));
    FactCollector.addFacts(mismatchDescription, facts -> facts.measured(value, item));
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a numeric value within ")
        .appendValue(error)
        .appendText(" of ")
        .appendValue(value);
  }

  /** Matches a double within the error of the operand. */
  public static Matcher<Double> closeTo(double operand, double error) {
    return new IsCloseTo(operand, error);
  }
}
