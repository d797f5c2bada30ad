package org.charmest.explain.internal.difference;

import java.util.List;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * Measures how alike two values are, as the mean over their parts, three levels deep. Items are
 * compared by position, and only the first 50 parts of each value count.
 */
final class Similarity {

  /** From here on, a reader takes one value for a changed version of the other. */
  static final double NEAR = 0.5;

  private static final int DEPTH = 3;
  private static final int MAX_PARTS = 50;

  /** Keeps the cost of one measurement small, however wide the values are. */
  private int budget = 2_000;

  private Similarity() {}

  static double of(@Nullable Object expected, @Nullable Object actual) {
    return new Similarity().of(Place.root(expected, actual, List.of()));
  }

  private double of(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (EqualsKey.areEqual(actual, expected)) {
      return 1;
    }
    if (expected instanceof String one && actual instanceof String other) {
      return ofTexts(one, other);
    }
    if (expected == null || actual == null || place.depth() == DEPTH || --budget < 0) {
      return 0;
    }
    try {
      return mean(place, EqualsModel.inside(place, expected, actual));
    } catch (RuntimeException unreadable) {
      return 0;
    }
  }

  private double mean(Place place, Shape shape) {
    double sum = 0;
    int count = 0;
    if (shape instanceof Shape.Parts parts) {
      count = Math.min(MAX_PARTS, parts.parts().size());
      for (Place part : parts.parts().subList(0, count)) {
        sum += of(part);
      }
    } else if (shape instanceof Shape.Sequence items) {
      count = Math.min(MAX_PARTS, Math.max(items.expected().size(), items.actual().size()));
      for (int i = 0;
          i < count && i < Math.min(items.expected().size(), items.actual().size());
          i++) {
        sum +=
            of(place.child(new Step.Item(i, true), items.expected().get(i), items.actual().get(i)));
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  /**
   * The share of a long text that is in the common start and end. Short ones are just different.
   */
  private static double ofTexts(String one, String other) {
    if (Shown.isShort(one) || Shown.isShort(other)) {
      return 0;
    }
    int shorter = Math.min(one.length(), other.length());
    int start = 0;
    while (start < shorter && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    return (double) (start + end) / Math.max(one.length(), other.length());
  }
}
