package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Supplier;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.twice.Correction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps both columns of the table in docs/migrating.md true. */
class CorrectionsTest {
  @ParameterizedTest
  @EnumSource
  void eachSideDoesWhatTheMigrationPageSays(Correction correction) {
    assertEquals(correction.inHamcrest(), RealHamcrest.V3.twinOf(correction, Supplier.class).get());
    assertEquals(correction.inCharmest(), correction.get());
  }
}
