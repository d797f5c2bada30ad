package org.charmest.internal.diff;

/**
 * A run of expected items that a run of actual items replaces. Either run may be empty. Starts are
 * inclusive and ends exclusive.
 */
public record Change(int expectedStart, int expectedEnd, int actualStart, int actualEnd) {

  /** How many expected items the change covers. */
  public int expectedLength() {
    return expectedEnd - expectedStart;
  }

  /** How many actual items the change covers. */
  public int actualLength() {
    return actualEnd - actualStart;
  }

  /** How many differences a reader counts here: a replaced item is one, not two. */
  public int size() {
    return Math.max(expectedLength(), actualLength());
  }
}
