package org.charmest.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogRelativeErrorTest {

  @ParameterizedTest
  @CsvSource({
    "5, 6, 0.778",
    "6, 5, 0.699",
    "-5, -6, 0.778",
    "1.001, 1, 3",
    "3, 3, 16",
    "0.0, -0.0, 16",
    "0, 0.001, 3",
    "-0.001, 0, 3",
    "1000, 0, -3",
    "1.5e308, -1.5e308, -0.301",
    "1e300, 1e-300, -600",
    "NaN, NaN, 16",
    "NaN, 1, NaN",
    "1, NaN, NaN",
    "Infinity, Infinity, 16",
    "Infinity, -Infinity, -Infinity",
    "1, Infinity, -Infinity",
    "Infinity, 1, -Infinity"
  })
  void ofDoubles(double actual, double expected, double lre) {
    assertEquals(lre, LogRelativeError.of(actual, expected), 0.0005);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 6, 0.778",
    "59.50, 59.5, 16",
    "0, 0.001, 3",
    "-0.001, 0, 3",
    "1000000000000000001, 1000000000000000000, 18",
    "1e999999999, 1, -999999999"
  })
  void ofDecimals(BigDecimal actual, BigDecimal expected, double lre) {
    assertEquals(lre, LogRelativeError.of(actual, expected), 0.0005);
  }

  @Test
  void isNeverNegativeZero() {
    assertEquals(0.0, LogRelativeError.of(2, 1));
    assertEquals(0.0, LogRelativeError.of(BigDecimal.ONE, BigDecimal.ZERO));
  }

  @Property(seed = "5", tries = 300)
  void doublesAgreeWithDecimals(@ForAll double actual, @ForAll double expected) {
    assertEquals(
        LogRelativeError.of(new BigDecimal(actual), new BigDecimal(expected)),
        LogRelativeError.of(actual, expected),
        1e-9);
  }
}
