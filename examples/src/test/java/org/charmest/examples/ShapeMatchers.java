package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.MoreMatchers.matcher;
import static org.hamcrest.Matchers.*;

import org.charmest.BoundedMatcher;
import org.charmest.examples.Shapes.Circle;
import org.charmest.examples.Shapes.Disc;
import org.charmest.examples.Shapes.Shape;
import org.charmest.examples.Shapes.Triangle;
import org.charmest.explain.Verdict;
import org.hamcrest.Description;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;

/** One import for all the matchers of shapes. */
final class ShapeMatchers {

  private ShapeMatchers() {}

  static Matcher<Triangle> rightAngled() {
    return new RightAngled();
  }

  static Matcher<Circle> hasRadius(Matcher<? super Double> radius) {
    return new FeatureMatcher<Circle, Double>(radius, "a circle with radius", "radius") {
      @Override
      protected Double featureValueOf(Circle circle) {
        return circle.radius();
      }
    };
  }

  static Matcher<Circle> hasRadius(double radius) {
    return hasRadius(approx(radius));
  }

  static Matcher<Circle> unitCircle() {
    return hasRadius(1);
  }

  static Matcher<Triangle> longerThan(double perimeter) {
    return matcher(
        "a triangle with a perimeter over " + perimeter,
        t -> {
          if (t.a() <= 0 || t.b() <= 0 || t.c() <= 0) {
            return Verdict.cannotJudge("a side is not positive");
          }
          return t.a() + t.b() + t.c() > perimeter;
        });
  }

  static Matcher<Shape> visibleDisc() {
    return new BoundedMatcher<Shape, Disc>(Disc.class) {
      @Override
      protected boolean matchesSafely(Disc disc) {
        return disc.radius() > 0;
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("a disc with some area");
      }
    };
  }
}
