package org.charmest.benchmarks.peers;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.charmest.benchmarks.Library;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A timed run checks every library's verdicts. This finds a broken workload without one. */
class WorkloadTest {
  @ParameterizedTest
  @EnumSource
  void passesOnRightDataAndFailsOnWrongData(Workload workload) {
    for (Library library : new Library[] {Library.CHARMEST, Library.HANDWRITTEN}) {
      assertDoesNotThrow(workload.prepare(library, true)::run);
      assertThrows(AssertionError.class, workload.prepare(library, false)::run);
    }
  }
}
