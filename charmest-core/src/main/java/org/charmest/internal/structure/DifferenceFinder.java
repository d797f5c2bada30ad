package org.charmest.internal.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the differences between two values, by a depth-first walk that enters only the parts
 * that differ. Each differing pair is entered once, and the total work has a fixed limit.
 */
final class DifferenceFinder {

  /** How many more it looks at once the list is full, only to count the differences. */
  private static final long WORK_FOR_COUNTING = 5_000_000;

  private record Visit(
      Place place,
      Shape.@Nullable Different knownDifference,
      PendingParts pending,
      long differencesMetBefore) {}

  private final Model model;
  private final long workBound;
  private final EqualityChecker checker;
  private final PartAligner aligner;
  private final int limit;
  private final Deque<Visit> stack = new ArrayDeque<>();
  private final List<Mismatch> first = new ArrayList<>();

  /** Pairs whose differences have been counted, so that a shared part is reported once. */
  private final Set<EqualityChecker.Pair> reported = new HashSet<>();

  private long total;

  /** Grows with each difference that is met, also with one that was reported elsewhere. */
  private long differencesMet;

  private int sameParts;

  private DifferenceFinder(Model model, int limit, long workBound, boolean aligns) {
    this.checker = new EqualityChecker(model, workBound, false);
    this.aligner = new PartAligner(model, checker, aligns);
    this.limit = limit;
    this.model = model;
    this.workBound = workBound;
  }

  /** If lining up takes all the work before anything is found, settles for the first difference. */
  static Findings find(Model model, Place root, int limit, long workBound) {
    Findings findings = new DifferenceFinder(model, limit, workBound, true).find(root);
    return findings.complete() || findings.total() > 0
        ? findings
        : new DifferenceFinder(model, limit, workBound, false).find(root);
  }

  private Findings find(Place root) {
    boolean complete;
    try {
      visit(root);
      while (!stack.isEmpty()) {
        advance(stack.element());
      }
      complete = aligner.isComplete();
      explainIfUndecided(root);
    } catch (EqualityChecker.WorkLimitReached e) {
      complete = false;
    }
    return new Findings(first, total, sameParts, complete);
  }

  /** An item with an undecided part finds no partner, and is then listed without the reason. */
  private void explainIfUndecided(Place root) {
    Shape.Undecided undecided = checker.firstUndecided();
    Place place = checker.undecidedPlace();
    if (undecided == null || place == null) {
      return;
    }
    for (Mismatch mismatch : first) {
      if (mismatch instanceof Mismatch.Changed
          && model.inspect(mismatch.place()) instanceof Shape.Undecided) {
        return;
      }
    }
    if (new EqualityChecker(model, workBound, true).same(root)) {
      first.add(0, new Mismatch.Changed(place, undecided.reason()));
      total++;
    }
  }

  private void advance(Visit visit) {
    if (visit.pending.takeNext(this::visit, this::report)) {
      return;
    }
    stack.pop();
    checker.leave(visit.place);
    if (differencesMet == visit.differencesMetBefore && visit.knownDifference != null) {
      report(new Mismatch.Changed(visit.place, visit.knownDifference.reason()));
    }
  }

  private void visit(Place place) {
    Shape shape = checker.shapeOf(place);
    Shape.Different known = shape instanceof Shape.Different different ? different : null;
    Shape inside = known == null ? shape : known.inside();
    if (known == null && (shape instanceof Shape.Same || checker.same(place))) {
      sameParts += place.depth() == 1 ? 1 : 0;
      return;
    }
    if (known != null && inside instanceof Shape.Same) {
      report(new Mismatch.Changed(place, known.reason()));
      return;
    }
    if (!checker.enter(place)) {
      // This leads back to a value that is being explained, so a difference found there explains
      // it.
      differencesMet += total > 0 ? 1 : 0;
      return;
    }
    if (reported.add(EqualityChecker.Pair.underItsRules(place))) {
      stack.push(new Visit(place, known, aligner.align(place, inside), differencesMet));
    } else {
      checker.leave(place);
      differencesMet++;
    }
  }

  private void report(Mismatch mismatch) {
    differencesMet++;
    total += mismatch.size();
    if (first.size() < limit) {
      first.add(mismatch);
    } else {
      checker.allowOnly(WORK_FOR_COUNTING);
    }
  }
}
