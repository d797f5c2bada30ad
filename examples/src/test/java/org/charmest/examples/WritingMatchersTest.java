package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.examples.ShapeMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.charmest.MatcherContract;
import org.charmest.examples.Shapes.Circle;
import org.charmest.examples.Shapes.Disc;
import org.charmest.examples.Shapes.Shape;
import org.charmest.examples.Shapes.Triangle;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class WritingMatchersTest {

  @Test
  void fromALambda() {
    Matcher<Integer> even = matcher("even", n -> n % 2 == 0);
    assertThat(List.of(2, 4), everyItem(even));
  }

  @Test
  void fromAFeature() {
    Shape shape = new Circle(2);
    assertThat(shape, ofType(Circle.class, feature("radius", Circle::radius, greaterThan(1.0))));
  }

  @Test
  void fromAssertions() {
    List<Circle> circles = List.of(new Circle(1), new Circle(2));
    assertThat(circles, someItem(satisfying(circle -> assertEquals(2, circle.radius()))));
  }

  @Test
  void whatItCannotJudgeIsUndecided() {
    MatcherContract.check(
        longerThan(10), new Triangle(3, 4, 5), new Triangle(1, 1, 1), new Triangle(0, 4, 5));
  }

  @Test
  void withALazyReason() {
    List<Circle> drawing = List.of(new Circle(1));
    assertThat(drawing.size(), because(() -> "the drawing holds " + drawing, is(1)));
  }

  @Test
  void fromAClassOfFactories() {
    assertThat(new Triangle(3, 4, 5), is(rightAngled()));
    assertThat(List.of(new Circle(1), new Circle(2)), contains(unitCircle(), hasRadius(2)));
    assertThat(List.of(new Circle(1), new Disc(1)), hasItem(visibleDisc()));
  }

  @Test
  void aFailureShowsTheFacts() {
    assertThat(
        Verdict.of(new Triangle(3, 4, 6), rightAngled()).message(),
        stripped(
            equalToIgnoringLineEnds(
                """
                Expected: a right-angled triangle
                     but: side c was <6.0>

                  hint: a right angle needs c = 5.0""")));
  }

  @Test
  void keepsTheContract() {
    MatcherContract.check(rightAngled(), new Triangle(3, 4, 5), new Triangle(3, 4, 6));
  }
}
