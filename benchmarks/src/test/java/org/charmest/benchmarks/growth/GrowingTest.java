package org.charmest.benchmarks.growth;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GrowingTest {
  @ParameterizedTest
  @EnumSource
  void passesOnRightDataAndFailsOnWrongData(Growing matcher) {
    assertDoesNotThrow(matcher.prepare(100, true)::run);
    assertThrows(AssertionError.class, matcher.prepare(100, false)::run);
  }

  @Test
  void onlyTheRightStaircaseHasACompletePairing() {
    assertDoesNotThrow(GrowthSuite.staircase(50, true)::run);
    assertThrows(AssertionError.class, GrowthSuite.staircase(50, false)::run);
  }
}
