package org.charmest.matchers.number;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.charmest.ApproxMatcher;
import org.junit.jupiter.api.Test;

class ApproxTest {

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void boundsTheRelativeError() {
    passes(1e20 + 9e10, approx(1e20));
    fails(1e20 + 11e10, approx(1e20));
    passes(-1 - 9e-10, approx(-1));
    fails(-2, approx(-1));
    fails(2e-20, approx(1e-20));
    fails(-Double.MAX_VALUE, approx(Double.MAX_VALUE));
    passes(5.99, approx(4).relativeEpsilon(0.5));
    fails(6, approx(4).relativeEpsilon(0.5));
    passes(4, approx(4).relativeEpsilon(0));
    fails(
        5,
        approx(6),
        """
        Expected: approximately <6.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was <5>

          LRE: 0.778
        """);
    failsElsewhere(5, approx(6), "was <5> (LRE 0.778)");
  }

  @Test
  void boundsTheAbsoluteErrorWhereEitherSideIsZero() {
    passes(9e-13, approx(0));
    passes(0, approx(-9e-13));
    passes(-0.0, approx(0).zeroEpsilon(0));
    fails(1e-12, approx(0));
    fails(0, approx(1e-12).relativeEpsilon(2));
    passes(0.4, approx(0).zeroEpsilon(0.5).relativeEpsilon(0.1));
    fails(
        0.5,
        approx(0).relativeEpsilon(0.1).zeroEpsilon(0.5),
        """
        Expected: approximately <0.0> (relative error under <0.1>, or <0.5> at zero)
             but: was <0.5>

          LRE: 0.301
        """);
  }

  @Test
  void nanAndInfinitiesMatchOnlyThemselves() {
    passes(Float.NaN, approx(Double.NaN));
    passes(INFINITY, approx(INFINITY));
    fails(-INFINITY, approx(INFINITY));
    fails(1, approx(INFINITY).relativeEpsilon(1e300));
    fails(1, approx(Double.NaN));
    fails(
        Double.NaN,
        approx(1),
        """
        Expected: approximately <1.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was <NaN>

          LRE: NaN
        """);
    fails(
        INFINITY,
        approx(1),
        """
        Expected: approximately <1.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was <Infinity>

          LRE: -Infinity
        """);
  }

  @Test
  void takesAnyNumberThatADoubleCanStandFor() {
    passes(new BigDecimal("0.3"), approx(0.1 + 0.2));
    passes(new AtomicLong(7), approx(BigInteger.valueOf(7)));
    fails(new BigDecimal("1e400"), approx(INFINITY));
    fails(
        new BigDecimal("1e400"),
        approx(1),
        """
        Expected: approximately <1.0> (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was <1E+400>, which is beyond the range of double

          LRE: -400.000
        """);
    fails(new BigDecimal("1e-400"), approx(1e-20));
    passes(new BigDecimal("1e-400"), approx(0));
    fails(new BigDecimal("-1e-400"), approx(0).zeroEpsilon(0));
    refuseNullAndWrongType(
        approx(1),
        approx(new double[0]),
        approx(new double[0][]),
        approxDigits(1, 1),
        minLre(1, 1));
  }

  @Test
  void arrays() {
    double[] expected = {1, 2, 0};
    ApproxMatcher<double[]> matcher = approx(expected);
    expected[0] = 9;
    passes(new double[] {1, 2 + 1e-10, 1e-13}, matcher);
    fails(
        new double[] {1, 3, 0},
        matcher,
        """
        Expected: approximately [<1.0>, <2.0>, <0.0>] (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: 1 of 3 cells differed: [1] was <3.0> instead of <2.0>

          LRE: 0.301
        """);
    fails(
        new double[] {1, 2},
        matcher,
        """
        Expected: approximately [<1.0>, <2.0>, <0.0>] (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: was an array of 2 numbers, not an array of 3 numbers
        """);
    fails(new double[] {1, 2, 0, 0}, matcher);
    passes(new double[] {1, 2.5, 0}, matcher.relativeEpsilon(new double[] {0, 0.3, 0}));
    fails(
        new double[] {1.1, 2, 0},
        matcher.relativeEpsilon(new double[] {0, 0.3, 0}),
        """
        Expected: approximately [<1.0>, <2.0>, <0.0>] (relative error under [<0.0>, <0.3>, <0.0>], or <1.0E-12> at zero)
             but: 1 of 3 cells differed: [0] was <1.1> instead of <1.0>

          LRE: 1.000
        """);
    fails(new double[][] {{1, 2, 0}}, untyped(matcher));
  }

  @Test
  void matrices() {
    ApproxMatcher<double[][]> matcher = approx(new double[][] {{1, 2}, {6, 4}});
    passes(new double[][] {{1, 2}, {6, 4 + 1e-10}}, matcher);
    passes(
        new double[][] {{1, 2}, {5, 4}},
        matcher.relativeEpsilon(new double[][] {{0, 0}, {0.2, 0}}));
    fails(
        new double[][] {{1, 2}, {5, 4}},
        matcher,
        """
        Expected: approximately [[<1.0>, <2.0>], [<6.0>, <4.0>]] (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: 1 of 4 cells differed: [1][0] was <5.0> instead of <6.0>

          LRE: 0.778
        """);
    fails(
        new double[][] {{1.001, 2}, {5, 4.04}},
        matcher,
        """
        Expected: approximately [[<1.0>, <2.0>], [<6.0>, <4.0>]] (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: 3 of 4 cells differed; the worst, [1][0], was <5.0> instead of <6.0>

          LRE: 0.778
          cell    expected  actual  LRE
          [1][0]  6.0       5.0     0.778
          [1][1]  4.0       4.04    2.000
          [0][0]  1.0       1.001   3.000
        """);
    failsElsewhere(
        new double[][] {{9, Double.NaN}, {Double.NaN, 400}},
        matcher,
        "4 of 4 cells differed; the worst, [0][1], was <NaN> instead of <2.0> (LRE NaN)");
    failsElsewhere(
        new double[][] {{2, 4}, {6, 4}},
        matcher,
        "2 of 4 cells differed; the worst, [0][0], was <2.0> instead of <1.0> (LRE 0.000)");
    failsElsewhere(new double[][] {{1, 2}}, matcher, "was a 1x2 matrix, not a 2x2 matrix");
    failsElsewhere(
        new double[][] {{1, 2}, {6}}, matcher, "was ragged: row 1 has 1 cell and row 0 has 2");
    failsElsewhere(new double[][] {null, {6, 4}}, matcher, "was ragged: row 0 is null");
    failsElsewhere(new double[0][], matcher, "was a 0x0 matrix, not a 2x2 matrix");
  }

  @Test
  void emptyMatricesMatchEachOther() {
    passes(new double[3][0], approx(new double[0][]));
    passes(new double[0][], approx(new double[2][0]));
    fails(new double[][] {{}, {1}}, approx(new double[0][]));
    fails(new double[1][1], approx(new double[0][]));
  }

  @Test
  void manyDifferencesAreCounted() {
    double[] actual = IntStream.range(0, 13).asDoubleStream().toArray();
    fails(
        actual,
        approx(new double[13]),
        """
        Expected: approximately [<0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>, <0.0>] (relative error under <1.0E-9>, or <1.0E-12> at zero)
             but: 12 of 13 cells differed; the worst, [12], was <12.0> instead of <0.0>

          LRE: -1.079
          cell  expected  actual  LRE
          [12]  0.0       12.0    -1.079
          [11]  0.0       11.0    -1.041
          [10]  0.0       10.0    -1.000
          [9]   0.0       9.0     -0.954
          [8]   0.0       8.0     -0.903
          [7]   0.0       7.0     -0.845
          [6]   0.0       6.0     -0.778
          [5]   0.0       5.0     -0.699
          [4]   0.0       4.0     -0.602
          [3]   0.0       3.0     -0.477
          and 2 more cells
        """);
  }

  @Test
  void significantDigits() {
    passes(1234.4, approxDigits(1234, 4));
    fails(
        1234.5,
        approxDigits(1234, 4),
        """
        Expected: <1234.0> to 4 significant digits
             but: was <1234.5>

          LRE: 3.392
        """);
    passes(-0.0124, approxDigits(-0.012, 2));
    fails(-0.0126, approxDigits(-0.012, 2));
    passes(1499, approxDigits(1000, 1));
    fails(1051, approxDigits(Math.nextDown(1000.0), 1));
    passes(0.0049, approxDigits(0, 3));
    fails(0.005, approxDigits(0, 3));
    passes(Double.NaN, approxDigits(Double.NaN, 17));
    passes(new double[] {1.04, 104}, approxDigits(new double[] {1, 100}, 2));
    fails(new double[][] {{1.06, 104}}, approxDigits(new double[][] {{1, 100}}, 2));
  }

  @Test
  void minimumLre() {
    passes(11, minLre(10, 1));
    fails(11.01, minLre(10, 1));
    passes(3, minLre(3, 16));
    passes(20, minLre(10, 0));
    passes(1e-5, minLre(0, 5));
    fails(
        5,
        minLre(6, 1),
        """
        Expected: <6.0> with an LRE of at least <1.0>
             but: was <5>

          LRE: 0.778
        """);
    passes(new double[] {1.001}, minLre(new double[] {1}, 2));
    fails(new double[][] {{1.1}}, minLre(new double[][] {{1}}, 2));
  }

  @Test
  void senselessArguments() {
    senseless(
        () -> approx(1).relativeEpsilon(-0.1),
        "an epsilon must be finite and not negative, but was -0.1");
    senseless(
        () -> approx(1).zeroEpsilon(Double.NaN),
        "an epsilon must be finite and not negative, but was NaN");
    senseless(
        () -> approx(new double[1]).relativeEpsilon(new double[] {INFINITY}),
        "an epsilon must be finite and not negative, but was Infinity");
    senseless(
        () -> approx(new double[1][2]).relativeEpsilon(new double[2][1]),
        "the relative epsilon is a 2x1 matrix but the expected value is a 1x2 matrix");
    senseless(
        () -> approx(new double[][] {{1}, {}}),
        "the expected value is ragged: row 1 has 0 cells and row 0 has 1");
    senseless(
        () -> approx(new BigDecimal("1e400")), "the expected value is beyond the range of double");
    senseless(() -> approxDigits(1, 0), "the digits must number from 1 to 17, but were 0");
    senseless(() -> approxDigits(1, 18), "the digits must number from 1 to 17, but were 18");
    senseless(
        () -> minLre(1, -1), "the LRE must be from 0 to 16, that of equal values, but was -1.0");
    senseless(
        () -> minLre(1, 16.5), "the LRE must be from 0 to 16, that of equal values, but was 16.5");
  }

  @Test
  void digitsThatADoubleLacksStillCount() {
    passes(12345678901234567L, approxDigits(12345678901234568L, 16));
    fails(
        12345678901234567L,
        approxDigits(12345678901234568L, 17),
        """
        Expected: <1.2345678901234568E16> to 17 significant digits
             but: was <12345678901234567L>

          LRE: 16.092
        """);
    BigDecimal precise = new BigDecimal("1.00000000000000000001");
    passes(precise, approx(1).relativeEpsilon(1e-19));
    fails(precise, approx(1).relativeEpsilon(1e-21));
    fails(
        1,
        approx(precise).relativeEpsilon(0),
        """
        Expected: approximately <1.00000000000000000001> (relative error under <0.0>, or <1.0E-12> at zero)
             but: was <1>

          LRE: 20.000
        """);
    passes(precise, approx(precise).relativeEpsilon(0));
    fails(new BigDecimal("1.00000000000000011"), minLre(1, 16));
    fails(precise, approx(Double.NaN));
    fails(new BigDecimal("1e-999999999"), approx(1));
  }

  @Property(seed = "5", tries = 300)
  void significantDigitsAgreeWithWholeNumbers(
      @ForAll @LongRange(min = 1, max = 9_999_999) long expected,
      @ForAll @IntRange(min = -600, max = 600) int error,
      @ForAll @IntRange(min = 1, max = 7) int digits) {
    int exponent = Long.toString(expected).length() - 1;
    boolean close =
        Math.abs(error) * BigInteger.TEN.pow(digits).longValue()
            < 5 * BigInteger.TEN.pow(exponent).longValue();
    assertEquals(close, approxDigits(expected, digits).matches(expected + error));
  }
}
