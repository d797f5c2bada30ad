package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** To search further, run with {@code -Ddifferential.seed=7 -Ddifferential.calls=200}. */
class DifferentialTest {
  private static Comparison comparison;

  @BeforeAll
  static void compare() {
    comparison =
        new Comparison(DifferentialTest::startsWithHamcrestsMessage)
            .run(Long.getLong("differential.seed", 1), Integer.getInteger("differential.calls", 6));
  }

  @Test
  void verdictsDescriptionsMismatchesAndMessagesAgree() {
    assertEquals("", comparison.disagreements());
    assertTrue(comparison.failuresCompared > 10_000, comparison.failuresCompared + " failures");
  }

  @Test
  void everyFactoryWasSeenToPass() {
    assertTrue(Factories.ALL.size() > 300, Factories.ALL.size() + " factories");
    assertEquals(List.of(), except(comparison.passed));
  }

  @Test
  void everyFactoryThatCanFailWasSeenToFail() {
    assertEquals(
        Comparison.CANNOT_FAIL,
        except(comparison.failed).stream().map(Factories::name).collect(Collectors.toSet()));
  }

  @Test
  void everyExemptionWasNeeded() {
    assertEquals(EnumSet.allOf(Difference.class), comparison.differencesUsed);
  }

  private static List<Executable> except(Set<Executable> seen) {
    return Factories.ALL.stream().filter(factory -> !seen.contains(factory)).toList();
  }

  private static boolean startsWithHamcrestsMessage(AssertionError real, AssertionError ours) {
    String theirs = real.getMessage();
    return ours.getMessage().length() <= 4_000 + "the reason".length()
        && (theirs.length() >= 1_000 || ours.getMessage().startsWith(escaped(theirs)));
  }

  /** The one exception: terminal codes and lone surrogates must not reach a terminal. */
  private static String escaped(String message) {
    StringBuilder text = new StringBuilder();
    for (int point : message.codePoints().toArray()) {
      boolean unsafe =
          Character.getType(point) == Character.SURROGATE
              || point == '\b'
              || point == 0x1B
              || (point >= 0x80 && point <= 0x9F);
      text.append(unsafe ? "\\u%04X".formatted(point) : Character.toString(point));
    }
    return text.toString();
  }
}
