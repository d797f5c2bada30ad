package org.charmest.internal.structure;

import java.util.List;

/**
 * The differences between two values.
 *
 * @param first the first mismatches, in the order of the values
 * @param total the sum of the sizes of all mismatches, listed or not
 * @param sameParts how many of the root's {@link Shape.Parts} are the same on both sides
 * @param complete false if a work bound cut the search short, so that there may be more
 */
public record Findings(List<Mismatch> first, long total, int sameParts, boolean complete) {

  /** How many differences {@link #first} leaves out. */
  public long omitted() {
    long omitted = total;
    for (Mismatch mismatch : first) {
      omitted -= mismatch.size();
    }
    return omitted;
  }
}
