package org.charmest.explain.internal.difference;

import org.charmest.internal.diff.EditDistance;
import org.charmest.internal.print.Texts;
import org.jspecify.annotations.Nullable;

/** How alike two texts are, from 0 to 1, by their edit distance. Texts that are not near get 0. */
public final class TextSimilarity {

  /** Two texts are near if at most one character in this many differs. */
  private static final int CHARACTERS_PER_EDIT = 3;

  /** In a needle shorter than this, an edit leaves too little to tell a near miss from chance. */
  private static final int SHORTEST_NEEDLE = 4;

  private static final long MAX_STEPS = 30_000_000;
  private static final long MAX_STEPS_BETWEEN_ITEMS = 250_000;
  private static final double ONLY_CASE_DIFFERS = 0.999;

  private TextSimilarity() {}

  /** How alike the two are as wholes. */
  public static double of(String expected, String actual) {
    if (expected.equalsIgnoreCase(actual)) {
      return expected.equals(actual) ? 1 : ONLY_CASE_DIFFERS;
    }
    // Leaving out what both start and end with keeps long texts cheap.
    int start = Texts.commonPrefix(expected, actual);
    int end = 0;
    while (end < Math.min(expected.length(), actual.length()) - start
        && expected.charAt(expected.length() - 1 - end)
            == actual.charAt(actual.length() - 1 - end)) {
      end++;
    }
    String one = expected.substring(start, expected.length() - end);
    String other = actual.substring(start, actual.length() - end);
    int edits =
        (long) one.length() * other.length() > MAX_STEPS_BETWEEN_ITEMS
            ? Math.max(one.length(), other.length())
            : EditDistance.between(one, other);
    return share(edits, Math.max(expected.length(), actual.length()));
  }

  /** How near some part of the text comes to the needle, whatever its case. */
  public static double ofPart(String needle, String text) {
    EditDistance.Part part = closestPart(needle, text, MAX_STEPS_BETWEEN_ITEMS);
    return part == null ? 0 : Math.min(ONLY_CASE_DIFFERS, nearness(needle, part));
  }

  /** The closest part, or null if the search would take too long. */
  static EditDistance.@Nullable Part closestPart(String needle, String text) {
    return closestPart(needle, text, MAX_STEPS);
  }

  private static EditDistance.@Nullable Part closestPart(
      String needle, String text, long maxSteps) {
    return (long) needle.length() * text.length() > maxSteps
        ? null
        : EditDistance.closestPart(folded(needle), folded(text));
  }

  static double nearness(String needle, EditDistance.Part part) {
    return needle.length() < SHORTEST_NEEDLE && part.edits() > 0
        ? 0
        : share(part.edits(), needle.length());
  }

  private static double share(int edits, int length) {
    return (long) edits * CHARACTERS_PER_EDIT > length ? 0 : 1 - edits / Math.max(1.0, length);
  }

  /** Unlike {@code toLowerCase}, this keeps every offset. */
  private static String folded(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.toLowerCase(characters[i]);
    }
    return new String(characters);
  }
}
