package org.charmest.internal.property;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the name that was probably meant. */
public final class Names {
  private static final int LONGEST_COMPARED = 200;

  private Names() {}

  /** The candidate that the fewest edits turn the name into, or null if none is near. */
  public static @Nullable String nearest(String name, Iterable<String> candidates) {
    if (name.length() > LONGEST_COMPARED) {
      return null;
    }
    String wanted = name.toLowerCase(Locale.ROOT);
    String nearest = null;
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      if (candidate.length() <= LONGEST_COMPARED) {
        String offered = candidate.toLowerCase(Locale.ROOT);
        int edits = distance(wanted, offered);
        if (edits < fewest && isNear(wanted, offered, edits)) {
          nearest = candidate;
          fewest = edits;
        }
      }
    }
    return nearest;
  }

  private static boolean isNear(String wanted, String offered, int edits) {
    int shorter = Math.min(wanted.length(), offered.length());
    boolean oneHoldsTheOther =
        shorter >= 3 && (wanted.contains(offered) || offered.contains(wanted));
    return oneHoldsTheOther || edits <= (shorter + 1) / 3;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
