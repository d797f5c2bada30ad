package org.charmest.matchers.number;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class NumberBoundTest {
  @Test
  void agreesWithExactDecimalsOnNumbersOfEveryClass() {
    Random random = new Random(17);
    for (int i = 0; i < 5_000; i++) {
      // Close together, and beyond the 53 bits of a double half of the time.
      long base = random.nextBoolean() ? 0 : 1L << 53;
      Number actual = near(base, random);
      Number bound = near(base, random);
      int order = exact(actual).compareTo(exact(bound));
      assertEquals(
          List.of(order > 0, order >= 0, order < 0, order <= 0),
          Stream.of(above(bound), atLeast(bound), below(bound), atMost(bound))
              .map(matcher -> matcher.matches(actual))
              .toList(),
          actual + " against " + bound);
    }
  }

  private static Number near(long base, Random random) {
    long whole = base + random.nextInt(5) - 2;
    List<Number> forms =
        List.of(
            whole,
            (int) whole,
            (float) whole,
            whole + 0.1,
            new AtomicLong(whole),
            BigInteger.valueOf(whole),
            BigDecimal.valueOf(whole).add(new BigDecimal("0.1")));
    return forms.get(random.nextInt(forms.size()));
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Double || number instanceof Float
        ? new BigDecimal(number.doubleValue())
        : new BigDecimal(number.toString());
  }

  @Test
  void nanZerosAndInfinities() {
    for (Matcher<Number> matcher : List.of(above(0), atLeast(0), below(0), atMost(0))) {
      mismatches(Float.NaN, matcher);
    }
    mismatches(-0.0, below(0.0));
    passes(new BigDecimal("1e999"), below(Double.POSITIVE_INFINITY));
    passes(Float.NEGATIVE_INFINITY, atMost(Double.NEGATIVE_INFINITY));
    senseless(() -> above(Double.NaN), "the bound is NaN");
  }

  @Test
  void numbersThatLookAlikeAreShownExactly() {
    fails(
        new BigDecimal("0.1"),
        atLeast(0.1),
        """
        Expected: a number of at least <0.1>
             but: was <0.1>

          exact values
            expected: 0.1000000000000000055511151231257827021181583404541015625
            but was : 0.1
        """);
    fails(
        1L,
        above(1),
        """
        Expected: a number above <1>
             but: was <1L>
        """);
  }
}
