package org.charmest.matchers.number;

import org.charmest.ApproxMatcher;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;

/** Bounds the relative error, or the absolute error where either side is zero. */
public final class Approx<T> extends CellsMatcher<T> implements ApproxMatcher<T> {

  private static final double RELATIVE_EPSILON = 1e-9;
  private static final double ZERO_EPSILON = 1e-12;

  /** One number for all cells, or one for each. */
  private final Cells relativeEpsilons;

  private final double zeroEpsilon;

  public Approx(T expected) {
    this(Cells.copyOf(expected, "expected value"), Cells.of(RELATIVE_EPSILON), ZERO_EPSILON);
  }

  private Approx(Cells expected, Cells relativeEpsilons, double zeroEpsilon) {
    super(expected);
    this.relativeEpsilons = relativeEpsilons;
    this.zeroEpsilon = zeroEpsilon;
  }

  @Override
  public ApproxMatcher<T> relativeEpsilon(double epsilon) {
    return new Approx<>(expected, Cells.of(checked(epsilon)), zeroEpsilon);
  }

  @Override
  public ApproxMatcher<T> relativeEpsilon(T epsilons) {
    Cells cells = Cells.copyOf(epsilons, "relative epsilon").map(Approx::checked);
    Arguments.require(
        cells.hasShapeOf(expected),
        "the relative epsilon is "
            + cells.shape()
            + " but the expected value is "
            + expected.shape());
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
  boolean isCloseEnough(Cells actual, int row, int column) {
    double wanted = expected.at(row, column);
    double error = actual.distance(expected, row, column);
    boolean atZero = actual.at(row, column) == 0 || wanted == 0;
    return (atZero ? error : error / Math.abs(wanted)) < tolerance(actual, row, column);
  }

  @Override
  double tolerance(Cells actual, int row, int column) {
    if (actual.at(row, column) == 0 || expected.at(row, column) == 0) {
      return zeroEpsilon;
    }
    boolean shared = relativeEpsilons.type() == Number.class;
    return shared ? relativeEpsilons.at(0, 0) : relativeEpsilons.at(row, column);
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
