package org.charmest.explain.internal.difference;

/**
 * Why a model found a place different, where the values alone do not show it. The reason may also
 * be the {@code Matcher} that rejected the actual value.
 */
public sealed interface Reason {

  /** Comparing the values threw. */
  record Threw(Throwable thrown) implements Reason {}

  /** The values are of different classes, whatever their fields hold. */
  record OtherClass() implements Reason {}

  /** Two numbers are further apart than a tolerance allows. */
  record TooFar(double distance, double tolerance) implements Reason {}
}
