package org.charmest.internal.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

class EqualityTest {
  private final FreshClasses fresh = new FreshClasses(EqualityTest.class);

  record Pair(Object first, Object second) {}

  record Unequal() {
    @Override
    public boolean equals(Object other) {
      return false;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void anItemThatDoesNotEqualItselfMakesArraysUnequal() {
    Object item = new Unequal();
    assertFalse(Equality.areEqual(new Object[] {item}, new Object[] {item}));
  }

  @Test
  void oneValueWithRulesOfItsOwnMakesValuesNotPlain() {
    assertTrue(Equality.arePlain(new Object[] {1, "a", null}));
    assertFalse(Equality.arePlain(new Object[] {1, List.of()}));
    assertFalse(Equality.arePlain(new Object[] {List.of()}));
  }

  @Test
  void onlyARecordWithTheCompilersEqualsIsTakenApart() {
    Object pair = fresh.make(Pair.class, 1, 2);
    assertTrue(StandardEquals.isUsedBy(pair));
    assertEquals(List.of(1, 2), StandardEquals.componentsOf(pair));
    assertFalse(StandardEquals.isUsedBy(fresh.make(Unequal.class)));
  }

  @Test
  void aPrimitiveArrayEqualsItsBoxedTwin() {
    assertTrue(Equality.areEqual(new int[] {1}, new Integer[] {1}));
    assertFalse(Equality.areEqual(new int[] {1}, new Integer[] {2}));
  }
}
