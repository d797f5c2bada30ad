package org.charmest.internal.diff;

import static org.junit.jupiter.api.Assertions.*;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EditDistanceTest {
  private final Random random = new Random(5);

  @Test
  void agreesWithTryingEveryEditAndEveryPart() {
    for (int round = 0; round < 500; round++) {
      String needle = word(5);
      String text = word(7);
      assertEquals(
          fewestEdits(needle, text), EditDistance.between(needle, text), needle + " to " + text);

      EditDistance.Part best = new EditDistance.Part(0, needle.length());
      for (int end = 1; end <= text.length(); end++) {
        for (int start = 0; start <= end; start++) {
          int edits = fewestEdits(needle, text.substring(start, end));
          best = edits < best.edits() ? new EditDistance.Part(end, edits) : best;
        }
      }
      assertEquals(best, EditDistance.closestPart(needle, text), needle + " in " + text);
    }
  }

  private String word(int longest) {
    return random
        .ints(random.nextInt(longest + 1), 'a', 'd')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static int fewestEdits(String from, String to) {
    if (from.isEmpty() || to.isEmpty()) {
      return from.length() + to.length();
    }
    int fewest =
        fewestEdits(from.substring(1), to.substring(1)) + (from.charAt(0) == to.charAt(0) ? 0 : 1);
    fewest =
        Math.min(
            fewest,
            1 + Math.min(fewestEdits(from.substring(1), to), fewestEdits(from, to.substring(1))));
    boolean swapped = from.length() > 1 && to.startsWith("" + from.charAt(1) + from.charAt(0));
    return swapped ? Math.min(fewest, 1 + fewestEdits(from.substring(2), to.substring(2))) : fewest;
  }
}
