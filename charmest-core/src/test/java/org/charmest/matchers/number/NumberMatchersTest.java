package org.charmest.matchers.number;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumberMatchersTest {

  @Test
  void numericEqualityIsExactAcrossClasses() {
    passes(7, numericallyEqualTo(7L));
    passes(7f, numericallyEqualTo(new BigDecimal("7.00")));
    passes(0x1p63, numericallyEqualTo(BigInteger.TWO.pow(63)));
    passes(new AtomicLong(Long.MAX_VALUE), numericallyEqualTo(Long.MAX_VALUE));
    passes(-0.0, numericallyEqualTo(0));
    passes(Float.NaN, numericallyEqualTo(Double.NaN));
    passes(Float.NEGATIVE_INFINITY, numericallyEqualTo(Double.NEGATIVE_INFINITY));
    fails(0x1p63, numericallyEqualTo(Long.MAX_VALUE));
    fails(new BigDecimal("1e400"), numericallyEqualTo(Double.POSITIVE_INFINITY));
    fails(Double.NaN, numericallyEqualTo(0));
    fails(
        5,
        numericallyEqualTo(6L),
        """
        Expected: a number equal to <6L>
             but: was <5>

          LRE: 0.778
        """);
    fails(
        0.1,
        numericallyEqualTo(new BigDecimal("0.1")),
        """
        Expected: a number equal to <0.1>
             but: was <0.1>

          LRE: 16.256
          exact values
            expected: 0.1
            but was : 0.1000000000000000055511151231257827021181583404541015625
        """);
    fails(
        0.1f,
        numericallyEqualTo(0.1),
        """
        Expected: a number equal to <0.1>
             but: was <0.1F>

          LRE: 7.827
          exact values
            expected: 0.1000000000000000055511151231257827021181583404541015625
            but was : 0.100000001490116119384765625
        """);
  }

  @Test
  void ranges() {
    passes(1, between(1, 3));
    passes(3, between(1, 3));
    passes("b", between("b", "b"));
    passes(-0.0, between(0.0, 1.0));
    passes(2L, untyped(between(1, 3)));
    passes(1e300, between(0.0, Double.POSITIVE_INFINITY));
    fails(
        0,
        between(1, 3),
        """
        Expected: a value from <1> to <3>
             but: was <0>, which is below <1>
        """);
    fails(
        4,
        between(1, 3),
        """
        Expected: a value from <1> to <3>
             but: was <4>, which is above <3>
        """);
    fails(
        Double.NaN,
        between(0.0, Double.POSITIVE_INFINITY),
        """
        Expected: a value from <0.0> to <Infinity>
             but: was <NaN>
        """);
    fails(
        "2",
        untyped(between(1, 3)),
        """
        Expected: a value from <1> to <3>
             but: was a java.lang.String ("2")
        """);
    fails(
        new float[] {2},
        untyped(between(1, 3)),
        """
        Expected: a value from <1> to <3>
             but: was a float[] ([<2.0F>])
        """);
    senseless(() -> between(2, 1), "the low bound 2 is above the high bound 1");
    senseless(() -> between(0.0, Double.NaN), "a bound is NaN");
  }

  @Test
  void divisibility() {
    passes(0, divisibleBy(7));
    passes(-12.0, divisibleBy(-4));
    passes(Long.MIN_VALUE, divisibleBy(Long.MIN_VALUE));
    passes(new BigDecimal("12.00"), divisibleBy(3));
    passes(new BigDecimal("1e999999999"), divisibleBy(1024));
    fails(new BigDecimal("1e999999999"), divisibleBy(3));
    fails(Double.POSITIVE_INFINITY, divisibleBy(1));
    fails(
        -7,
        divisibleBy(3),
        """
        Expected: a number divisible by 3
             but: was <-7>, which leaves -1
        """);
    fails(
        4.5,
        divisibleBy(1),
        """
        Expected: a number divisible by 1
             but: was <4.5>, which is not a whole number
        """);
    senseless(() -> divisibleBy(0), "the divisor is zero");
  }

  @Property(seed = "5", tries = 200)
  void divisibilityAgreesWithTheRemainderOperator(
      @ForAll long value, @ForAll @IntRange(min = 1, max = 6) int divisor) {
    assertEquals(value % divisor == 0, divisibleBy(divisor).matches(value));
  }

  @Test
  void unitsInTheLastPlace() {
    passes(-0.0, withinUlps(0.0, 0));
    passes(-Double.MIN_VALUE, withinUlps(Double.MIN_VALUE, 2));
    fails(-Double.MIN_VALUE, withinUlps(Double.MIN_VALUE, 1));
    passes(Double.NaN, withinUlps(Double.NaN, 0));
    fails(
        Double.POSITIVE_INFINITY,
        withinUlps(Double.MAX_VALUE, 1),
        """
        Expected: a number within 1 ULP of <1.7976931348623157E308>
             but: was <Infinity>

          LRE: -Infinity
        """);
    fails(Double.MAX_VALUE, withinUlps(Double.POSITIVE_INFINITY, 1));
    fails(
        -Double.MAX_VALUE,
        withinUlps(Double.MAX_VALUE, Long.MAX_VALUE),
        """
        Expected: a number within 9,223,372,036,854,775,807 ULPs of <1.7976931348623157E308>
             but: was <-1.7976931348623157E308>, which is 18437736874454810622 ULPs away

          LRE: -0.301
        """);
    passes(Math.nextDown(1f), withinUlps(1f, 1));
    fails(
        1.0000002f,
        withinUlps(1f, 1),
        """
        Expected: a number within 1 ULP of <1.0F>
             but: was <1.0000002F>, which is 2 ULPs away

          LRE: 6.623
        """);
    senseless(() -> withinUlps(1.0, -1), "the number of ULPs must not be negative, but was -1");
  }

  @Property(seed = "5", tries = 200)
  void ulpsAgreeWithStepping(@ForAll double start, @ForAll @IntRange(min = 1, max = 9) int steps) {
    double end = start;
    for (int i = 0; i < steps; i++) {
      end = start > 0 ? Math.nextDown(end) : Math.nextUp(end);
    }
    assertTrue(withinUlps(start, steps).matches(end));
    assertFalse(withinUlps(start, steps - 1).matches(end));
  }

  @Test
  void missingValues() {
    passes(null, missing());
    passes(Float.NaN, missing());
    fails("", missing());
    fails(
        0.0,
        missing(),
        """
        Expected: null or NaN
             but: was <0.0>
        """);
  }

  @Test
  void matrixShapes() {
    double[][] matrix = new double[2][3];
    passes(matrix, allOf(matrixWithRows(2), matrixWithColumns(3)));
    passes(new double[0][], allOf(matrixWithRows(0), matrixWithColumns(lessThan(1))));
    fails(
        matrix,
        matrixWithRows(greaterThan(2)),
        """
        Expected: a matrix with row count a value greater than <2>
             but: row count <2> was equal to <2>
        """);
    fails(
        matrix,
        matrixWithColumns(2),
        """
        Expected: a matrix with column count <2>
             but: column count was <3>
        """);
    fails(
        new double[][] {{1}, {}},
        matrixWithColumns(1),
        """
        Expected: a matrix with column count <1>
             but: was ragged: row 1 has 0 cells and row 0 has 1
        """);
    senseless(() -> matrixWithRows(-1), "a count must not be negative, but was -1");
  }

  @Test
  void diagonals() {
    passes(new double[][] {{1, -0.0}, {0, 0}}, diagonal());
    passes(new double[2][0], diagonal());
    fails(
        new double[][] {{1, 0}, {3, 2}},
        diagonal(),
        """
        Expected: a square matrix with zeros off its diagonal
             but: 1 of 4 cells differed: [1][0] was <3.0> instead of <0.0>

          LRE: -0.477
        """);
    fails(new double[][] {{1, Double.NaN}, {0, 2}}, diagonal());
    fails(new double[][] {{1, 0}, {0}}, diagonal());
    fails(
        new double[2][3],
        diagonal(),
        """
        Expected: a square matrix with zeros off its diagonal
             but: was a 2x3 matrix
        """);
    passes(new double[][] {{1, 9, 9}, {9, 2, 9}}, hasDiagonal(1, 2));
    passes(new double[][] {{1}, {9}}, hasDiagonal(approx(new double[] {1})));
    fails(
        new double[][] {{1, 0}, {0, 3}},
        hasDiagonal(1, 2),
        """
        Expected: a matrix with diagonal [<1.0>, <2.0>]
             but: diagonal was [<1.0>, <3.0>]

          at diagonal[1]
            expected: 2.0
            but was : 3.0
        """);
  }

  @Test
  void nullAndWrongTypes() {
    refuseNullAndWrongType(
        numericallyEqualTo(0),
        between(0, 1),
        between("a", "z"),
        divisibleBy(1),
        withinUlps(0.0, 1),
        diagonal(),
        matrixWithRows(anything()),
        hasDiagonal(anything()));
  }
}
