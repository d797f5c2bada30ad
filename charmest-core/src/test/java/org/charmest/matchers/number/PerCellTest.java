package org.charmest.matchers.number;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class PerCellTest {
  private final double[][] expected = {{3.1416, 2.7183}, {1, 1}};
  private final double[][] actual = {{3.14, 2.718}, {1, 1.001}};

  @Test
  void eachCellHasItsOwnDigits() {
    passes(actual, approxDigits(expected, new int[][] {{3, 4}, {17, 3}}));
    mismatches(actual, approxDigits(expected, new int[][] {{4, 3}, {17, 3}}));
    mismatches(actual, approxDigits(expected, new int[][] {{3, 4}, {3, 17}}));
    int[] digits = {3, 5};
    Matcher<double[]> matcher = approxDigits(expected[0], digits);
    digits[1] = 1;
    fails(
        actual[0],
        matcher,
        """
        Expected: [<3.1416>, <2.7183>] to [<3>, <5>] significant digits
             but: 1 of 2 cells differed: [1] was <2.718> instead of <2.7183>

          LRE: 3.957
        """);
  }

  @Test
  void eachCellHasItsOwnLeastLre() {
    passes(actual, minLre(expected, new double[][] {{3.2, 3.9}, {16, 2.9}}));
    mismatches(actual, minLre(expected, new double[][] {{3.9, 3.2}, {16, 2.9}}));
    mismatches(actual[1], minLre(expected[1], new double[] {2.9, 16}));
  }

  @Test
  void settingsMustFitTheCells() {
    senseless(
        () -> approxDigits(expected, new int[][] {{3, 4}}),
        "the number of digits is a 1x2 matrix but the expected value is a 2x2 matrix");
    senseless(
        () -> approxDigits(expected[0], new int[] {3, 0}),
        "the digits must number from 1 to 17, but were 0");
    senseless(
        () -> minLre(expected[0], new double[] {1, Double.NaN}),
        "the LRE must be from 0 to 16, that of equal values, but was NaN");
  }

  @Test
  void aMatcherForEveryCell() {
    passes(actual, everyCell(above(0)));
    passes(new double[0][0], everyCell(above(0)));
    undecided(new double[1][1], everyCell(not(equalToObject(0))));
    fails(
        new double[][] {{1, -1}, {Double.NaN, 3}},
        everyCell(above(0)),
        """
        Expected: a matrix in which every cell is a number above <0>
             but: cell [0][1]: was <-1.0>

          also failing: NaN at [1][0]
        """);
  }
}
