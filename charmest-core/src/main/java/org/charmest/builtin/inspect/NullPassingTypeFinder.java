package org.charmest.builtin.inspect;

import org.hamcrest.internal.ReflectiveTypeFinder;

/**
 * Tells {@code TypeSafeDiagnosingMatcher} to pass null on to the subclass. {@code both} and {@code
 * either} must inherit from that class, yet null is for their parts to judge.
 */
public final class NullPassingTypeFinder extends ReflectiveTypeFinder {

  public static final NullPassingTypeFinder INSTANCE = new NullPassingTypeFinder();

  private NullPassingTypeFinder() {
    super("matchesSafely", 2, 0);
  }
}
