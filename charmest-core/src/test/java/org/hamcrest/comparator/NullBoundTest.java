package org.hamcrest.comparator;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.comparator.ComparatorMatcherBuilder.comparedBy;
import static org.hamcrest.testing.Failures.comparable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import org.junit.jupiter.api.Test;

class NullBoundTest {
  @Test
  void anOrderingWithNoPlaceForNullGivesAVerdict() {
    Integer none = null;

    assertEquals(
        """

        Expected: a value greater than null
             but: was a java.lang.Integer (<5>), which cannot be compared with null""",
        comparable(
            assertThrows(AssertionError.class, () -> assertThat(5, greaterThan(none)))
                .getMessage()));
  }

  @Test
  void anOrderingWithAPlaceForNullIsAsked() {
    Comparator<Integer> nullsFirst = Comparator.nullsFirst(Comparator.naturalOrder());

    assertTrue(comparedBy(nullsFirst).greaterThan(null).matches(5));
  }

  @Test
  void aFaultyComparatorIsNotTakenForAVerdict() {
    Comparator<String> faulty = Comparator.comparing(text -> (String) null);

    assertThrows(NullPointerException.class, () -> comparedBy(faulty).lessThan("b").matches("a"));
  }
}
