package org.charmest.internal.diff;

import java.util.List;

/**
 * How two sequences line up. Outside the changes, items pair off in order and are the same.
 *
 * @param changes the changes in order, with at least one pair of same items between any two
 * @param complete false if the diff gave up. The last change then starts at the first difference
 *     that was not aligned, ends at the common suffix, and may cover items that are the same.
 */
public record Alignment(List<Change> changes, boolean complete) {

  /** The sum of the changes' sizes. */
  public int size() {
    int size = 0;
    for (Change change : changes) {
      size += change.size();
    }
    return size;
  }
}
