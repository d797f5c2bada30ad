package org.charmest.internal.structure;

import org.jspecify.annotations.Nullable;

/**
 * The structural comparison. It keeps its own stack, so depth and cycles cost only heap, and it
 * compares parts that are shared between paths once.
 */
public final class Comparison {

  /** The most places that one explanation looks at. */
  private static final long WORK_BOUND = 50_000_000;

  private Comparison() {}

  /**
   * What a comparison found.
   *
   * @param undecided null if the answer is certain, or else something on which it depends
   */
  public record Result(boolean same, Shape.@Nullable Undecided undecided) {}

  /** Whether the values at a place are certain to be the same. */
  public static boolean same(Model model, Place root) {
    return new EqualityChecker(model, Long.MAX_VALUE, false).same(root);
  }

  /**
   * Compares with three-valued logic. The values are the same if they are even though every {@link
   * Shape.Undecided} place counts as different. They differ if they do even though every such place
   * counts as the same. Otherwise there is no telling.
   */
  public static Result decide(Model model, Place root) {
    EqualityChecker strict = new EqualityChecker(model, Long.MAX_VALUE, false);
    boolean same = strict.same(root);
    if (same || strict.firstUndecided() == null) {
      return new Result(same, null);
    }
    EqualityChecker lenient = new EqualityChecker(model, Long.MAX_VALUE, true);
    return new Result(false, lenient.same(root) ? strict.firstUndecided() : null);
  }

  /** Finds the differences, and keeps the first {@code limit} mismatches. */
  public static Findings explain(Model model, Place root, int limit) {
    return DifferenceFinder.find(model, root, limit, WORK_BOUND);
  }
}
