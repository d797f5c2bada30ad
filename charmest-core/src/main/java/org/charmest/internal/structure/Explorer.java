package org.charmest.internal.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks two values depth first and collects their differences. */
final class Explorer {

  /** How many more it looks at once the list is full, only to count the differences. */
  private static final long WORK_FOR_COUNTING = 5_000_000;

  private record Visit(
      Place place,
      Shape.@Nullable Different knownDifference,
      Agenda agenda,
      long sightingsBefore) {}

  private final Judge judge;
  private final Lineup lineup;
  private final int limit;
  private final Deque<Visit> stack = new ArrayDeque<>();
  private final List<Mismatch> first = new ArrayList<>();

  /** Pairs whose differences have been counted, so that a shared part is reported once. */
  private final Set<Judge.Pair> reported = new HashSet<>();

  private long total;

  /** Grows with each difference that is met, also with one that was reported elsewhere. */
  private long sightings;

  private int sameParts;

  private Explorer(Model model, int limit, long workBound, boolean aligns) {
    this.judge = new Judge(model, workBound);
    this.lineup = new Lineup(model, judge, aligns);
    this.limit = limit;
  }

  /** If lining up takes all the work before anything is found, settles for the first difference. */
  static Findings explore(Model model, Place root, int limit, long workBound) {
    Findings findings = new Explorer(model, limit, workBound, true).explore(root);
    return findings.complete() || findings.total() > 0
        ? findings
        : new Explorer(model, limit, workBound, false).explore(root);
  }

  private Findings explore(Place root) {
    boolean complete;
    try {
      visit(root);
      while (!stack.isEmpty()) {
        advance(stack.element());
      }
      complete = lineup.isComplete();
    } catch (Judge.Exhausted e) {
      complete = false;
    }
    return new Findings(first, total, sameParts, complete);
  }

  private void advance(Visit visit) {
    if (visit.agenda.takeNext(this::visit, this::report)) {
      return;
    }
    stack.pop();
    judge.leave(visit.place);
    if (sightings == visit.sightingsBefore && visit.knownDifference != null) {
      report(new Mismatch.Changed(visit.place, visit.knownDifference.reason()));
    }
  }

  private void visit(Place place) {
    Shape shape = judge.shapeOf(place);
    Shape.Different known = shape instanceof Shape.Different different ? different : null;
    Shape inside = known == null ? shape : known.inside();
    if (known == null && (shape instanceof Shape.Same || judge.same(place))) {
      sameParts += place.depth() == 1 ? 1 : 0;
      return;
    }
    if (known != null && inside instanceof Shape.Same) {
      report(new Mismatch.Changed(place, known.reason()));
      return;
    }
    if (!judge.enter(place)) {
      return;
    }
    if (reported.add(Judge.Pair.underItsRules(place))) {
      stack.push(new Visit(place, known, lineup.agenda(place, inside), sightings));
    } else {
      judge.leave(place);
      sightings++;
    }
  }

  private void report(Mismatch mismatch) {
    sightings++;
    total += mismatch.size();
    if (first.size() < limit) {
      first.add(mismatch);
    } else {
      judge.allowOnly(WORK_FOR_COUNTING);
    }
  }
}
