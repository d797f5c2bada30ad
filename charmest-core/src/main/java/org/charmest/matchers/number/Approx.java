package org.charmest.matchers.number;

import org.charmest.ApproxMatcher;
import org.hamcrest.Description;

/** Bounds the relative error, or the absolute error where either side is zero. */
public final class Approx<T> extends CellsMatcher<T> implements ApproxMatcher<T> {

  private static final double RELATIVE_EPSILON = 1e-9;
  private static final double ZERO_EPSILON = 1e-12;

  /** One number for all cells, or one for each. */
  private final NumberGrid relativeEpsilons;

  private final double zeroEpsilon;

  public Approx(T expected) {
    this(
        NumberGrid.copyOf(expected, "expected value"),
        NumberGrid.of(RELATIVE_EPSILON),
        ZERO_EPSILON);
  }

  private Approx(NumberGrid expected, NumberGrid relativeEpsilons, double zeroEpsilon) {
    super(expected);
    this.relativeEpsilons = relativeEpsilons;
    this.zeroEpsilon = zeroEpsilon;
  }

  @Override
  public ApproxMatcher<T> relativeEpsilon(double epsilon) {
    return new Approx<>(expected, NumberGrid.of(checked(epsilon)), zeroEpsilon);
  }

  @Override
  public ApproxMatcher<T> relativeEpsilon(T epsilons) {
    NumberGrid cells = expected.settings(epsilons, "relative epsilon").map(Approx::checked);
    return new Approx<>(expected, cells, zeroEpsilon);
  }

  @Override
  public ApproxMatcher<T> zeroEpsilon(double epsilon) {
    return new Approx<>(expected, relativeEpsilons, checked(epsilon));
  }

  private static double checked(double epsilon) {
    if (epsilon < 0 || !Double.isFinite(epsilon)) {
      throw new IllegalArgumentException(
          "an epsilon must be finite and not negative, but was " + epsilon);
    }
    return epsilon;
  }

  @Override
  boolean isCloseEnough(NumberGrid actual, int row, int column) {
    double wanted = expected.at(row, column);
    double error = actual.distance(expected, row, column);
    boolean atZero = actual.at(row, column) == 0 || wanted == 0;
    return (atZero ? error : error / Math.abs(wanted)) < tolerance(actual, row, column);
  }

  @Override
  double tolerance(NumberGrid actual, int row, int column) {
    if (actual.at(row, column) == 0 || expected.at(row, column) == 0) {
      return zeroEpsilon;
    }
    return relativeEpsilons.settingAt(row, column);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("approximately ")
        .appendValue(expected.value())
        .appendText(" (relative error under ")
        .appendValue(relativeEpsilons.value())
        .appendText(", or ")
        .appendValue(zeroEpsilon)
        .appendText(" at zero)");
  }
}
