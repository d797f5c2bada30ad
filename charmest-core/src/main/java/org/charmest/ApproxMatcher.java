package org.charmest;

import org.hamcrest.Matcher;

/**
 * The matcher that {@code approx} returns. Each option gives a new matcher, and rejects an epsilon
 * that is negative, infinite or NaN.
 *
 * @param <T> {@code Number}, {@code double[]} or {@code double[][]}
 */
public interface ApproxMatcher<T> extends Matcher<T> {

  /** Requires a relative error under {@code epsilon}, in place of 1e-9. */
  ApproxMatcher<T> relativeEpsilon(double epsilon);

  /** Gives each cell a relative epsilon of its own, in the shape of the expected value. */
  ApproxMatcher<T> relativeEpsilon(T epsilons);

  /**
   * Where either side is zero, requires an absolute error under {@code epsilon}, in place of 1e-12.
   */
  ApproxMatcher<T> zeroEpsilon(double epsilon);
}
