package org.charmest.examples;

import org.charmest.examples.Shapes.Triangle;
import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;

final class RightAngled extends TypeSafeMatcher<Triangle> {

  @Override
  protected boolean matchesSafely(Triangle t) {
    return Math.abs(Math.hypot(t.a(), t.b()) - t.c()) < 1e-9;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a right-angled triangle");
  }

  @Override
  protected void describeMismatchSafely(Triangle t, Description mismatch) {
    mismatch.appendText("side c was ").appendValue(t.c());
    Facts.of(mismatch).hint("a right angle needs c = " + Math.hypot(t.a(), t.b()));
  }
}
