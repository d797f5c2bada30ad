package org.charmest.internal.diff;

import java.util.Arrays;

/**
 * Counts the insertions, deletions, replacements and swaps of neighbours between two texts (optimal
 * string alignment). Time is the product of the lengths, and space is the length of the first text.
 */
public final class EditDistance {

  /**
   * The part of a text that is fewest edits away from what was looked for.
   *
   * @param end the offset just after it
   * @param edits how many edits turn it into that
   */
  public record Part(int end, int edits) {}

  private EditDistance() {}

  /** The fewest edits that turn one text into the other. */
  public static int between(String one, String other) {
    return align(one, other, false).edits();
  }

  /** The first part of the text that is closest to the needle, by Sellers' algorithm. */
  public static Part closestPart(String needle, String text) {
    return align(needle, text, true);
  }

  private static Part align(String needle, String text, boolean anywhere) {
    int size = needle.length();
    int[] twoBack = new int[size + 1];
    int[] previous = new int[size + 1];
    int[] column = new int[size + 1];
    Arrays.setAll(column, i -> i);
    Part best = new Part(0, size);
    for (int j = 1; j <= text.length(); j++) {
      int[] spare = twoBack;
      twoBack = previous;
      previous = column;
      column = spare;
      column[0] = anywhere ? 0 : j;
      char c = text.charAt(j - 1);
      for (int i = 1; i <= size; i++) {
        int replaced = previous[i - 1] + (needle.charAt(i - 1) == c ? 0 : 1);
        column[i] = Math.min(replaced, Math.min(previous[i], column[i - 1]) + 1);
        if (i > 1
            && j > 1
            && needle.charAt(i - 2) == c
            && needle.charAt(i - 1) == text.charAt(j - 2)) {
          column[i] = Math.min(column[i], twoBack[i - 2] + 1);
        }
      }
      best = anywhere && column[size] < best.edits() ? new Part(j, column[size]) : best;
    }
    return anywhere ? best : new Part(text.length(), column[size]);
  }
}
