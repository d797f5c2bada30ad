package org.charmest.internal.property;

import java.util.Locale;
import org.charmest.internal.diff.EditDistance;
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
        int edits = EditDistance.between(wanted, offered);
        if (edits < fewest && isNear(name, candidate, edits)) {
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
        shorter >= 3 && (holdsWord(wanted, offered) || holdsWord(offered, wanted));
    return oneHoldsTheOther || edits <= (shorter + 1) / 3;
  }

  /**
   * Whether the part starts one of the name's words: "text" does in "labelText", but not in
   * "context".
   */
  private static boolean holdsWord(String name, String part) {
    for (int at = 0; at + part.length() <= name.length(); at++) {
      boolean startsWord =
          at == 0
              || !Character.isLetter(name.charAt(at - 1))
              || (Character.isUpperCase(name.charAt(at))
                  && !Character.isUpperCase(name.charAt(at - 1)));
      if (startsWord && name.regionMatches(true, at, part, 0, part.length())) {
        return true;
      }
    }
    return false;
  }
}
