package org.charmest.internal.structure;

/**
 * The structural comparison. It keeps its own stack, so depth and cycles cost only heap, and it
 * compares parts that are shared between paths once.
 */
public final class Comparison {

  /** The most places that one explanation looks at. */
  private static final long WORK_BOUND = 50_000_000;

  private Comparison() {}

  /** Whether the values at a place are the same. */
  public static boolean same(Model model, Place root) {
    return new EqualityChecker(model, Long.MAX_VALUE).same(root);
  }

  /** Finds the differences, and keeps the first {@code limit} mismatches. */
  public static Findings explain(Model model, Place root, int limit) {
    return DifferenceFinder.find(model, root, limit, WORK_BOUND);
  }
}
