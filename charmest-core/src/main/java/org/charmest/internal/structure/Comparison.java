package org.charmest.internal.structure;

/**
 * The structural comparison. It keeps its own stack, so depth and cycles cost only heap, and it
 * compares parts that are shared between paths once.
 */
public final class Comparison {

  private Comparison() {}

  /** Whether the values at a place are the same. */
  public static boolean same(Model model, Place root) {
    return new Judge(model, Long.MAX_VALUE).same(root);
  }

  /** Finds the differences, and keeps the first {@code limit} mismatches. */
  public static Findings explain(Model model, Place root, int limit) {
    return new Explorer(model, limit).explore(root);
  }
}
