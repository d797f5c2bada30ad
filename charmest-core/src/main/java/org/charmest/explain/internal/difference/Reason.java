package org.charmest.explain.internal.difference;

import org.hamcrest.Matcher;

/**
 * Why a model found a place different, where the values alone do not show it. The reason may also
 * be the {@code Matcher} that rejected the actual value, or an {@code Unreadable}.
 */
public sealed interface Reason {

  /** A sentence says why. */
  record Noted(String note) implements Reason {}

  /** There is no value for a matcher to look at. */
  record NoValue(Matcher<?> matcher) implements Reason {}

  /** Comparing the values threw. */
  record Threw(Throwable thrown) implements Reason {}

  /** The values are of different classes, whatever their fields hold. */
  record OtherClass() implements Reason {}

  /** Two numbers are further apart than a tolerance allows. */
  record TooFar(double distance, double tolerance) implements Reason {}
}
