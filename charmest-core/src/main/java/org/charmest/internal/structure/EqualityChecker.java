package org.charmest.internal.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two object graphs are the same, by a depth-first bisimulation check. A pair that
 * is met again inside itself is assumed to be the same, so cycles end.
 *
 * <p>Results are memoized, so the time is linear in the number of distinct pairs visited. The stack
 * is on the heap.
 */
final class EqualityChecker {

  /** Thrown when the work bound is passed. */
  static final class WorkLimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    WorkLimitReached() {
      super(null, null, false, false);
    }
  }

  /** Two values by identity, and the rules that they fall under. */
  static final class Pair {
    private final Place place;
    private final @Nullable PathProgress rules;

    private Pair(Place place, @Nullable PathProgress rules) {
      this.place = place;
      this.rules = rules;
    }

    static Pair underItsRules(Place place) {
      return new Pair(place, place.progress());
    }

    static Pair underAnyRules(Place place) {
      return new Pair(place, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair
          && place.expected() == pair.place.expected()
          && place.actual() == pair.place.actual()
          && Objects.equals(rules, pair.rules);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(place.expected())
          + System.identityHashCode(place.actual());
    }
  }

  private record Frame(Place place, CompositeCheck check, long workBefore, int passesBefore) {}

  /** Cheaper verdicts are worked out again, which keeps the memory for flat data small. */
  private static final int WORK_WORTH_REMEMBERING = 32;

  private final Model model;
  private long workBound;

  /** The pairs being compared, and whether each has been assumed to be the same. */
  private final Map<Pair, Boolean> open = new HashMap<>();

  private final Map<Pair, Boolean> verdicts = new HashMap<>();
  private final List<Pair> passes = new ArrayList<>();
  private long work;

  private final boolean undecidedIsSame;
  private Shape.@Nullable Undecided firstUndecided;
  private @Nullable Place undecidedPlace;

  EqualityChecker(Model model, long workBound, boolean undecidedIsSame) {
    this.undecidedIsSame = undecidedIsSame;
    this.model = model;
    this.workBound = workBound;
  }

  /** Lowers the bound so that at most this much more work is done. */
  void allowOnly(long more) {
    workBound = Math.min(workBound, work + more);
  }

  boolean same(Place place) {
    Shape shape = shapeOf(place);
    return isSettled(shape) ? shape instanceof Shape.Same : decide(place, shape);
  }

  /** Runs a check to its end, or fails it after so many questions. */
  boolean passes(CompositeCheck check, long questions) {
    long left = questions;
    Place part = check.next(true);
    while (part != null && left-- > 0) {
      part = check.next(same(part));
    }
    return check.passed();
  }

  Shape shapeOf(Place place) {
    if (++work > workBound) {
      throw new WorkLimitReached();
    }
    if (model.ignores(place)) {
      return Shape.SAME;
    }
    if (place.expected() == Place.ABSENT || place.actual() == Place.ABSENT) {
      return Shape.DIFFERENT;
    }
    Shape shape = model.inspect(place);
    if (!(shape instanceof Shape.Undecided undecided)) {
      return shape;
    }
    if (firstUndecided == null) {
      firstUndecided = undecided;
      undecidedPlace = place;
    }
    return undecidedIsSame ? Shape.SAME : new Shape.Different(undecided.reason(), Shape.SAME);
  }

  /** The first thing that the model could not decide, or null. */
  Shape.@Nullable Undecided firstUndecided() {
    return firstUndecided;
  }

  /** Where {@link #firstUndecided} was met. */
  @Nullable Place undecidedPlace() {
    return undecidedPlace;
  }

  /** Assumes until {@link #leave} that a pair is the same. False if that is assumed already. */
  boolean enter(Place place) {
    Pair pair = Pair.underAnyRules(place);
    if (open.putIfAbsent(pair, false) == null) {
      return true;
    }
    open.put(pair, true);
    return false;
  }

  /** Ends an assumption, and says whether anything relied on it. */
  boolean leave(Place place) {
    return Boolean.TRUE.equals(open.remove(Pair.underAnyRules(place)));
  }

  private static boolean isSettled(Shape shape) {
    return shape instanceof Shape.Same || shape instanceof Shape.Different;
  }

  private boolean decide(Place root, Shape rootShape) {
    Deque<Frame> stack = new ArrayDeque<>();
    boolean same = begin(root, rootShape, stack);
    while (!stack.isEmpty()) {
      Place part = stack.element().check.next(same);
      same = part == null ? end(stack.pop()) : begin(part, shapeOf(part), stack);
    }
    return same;
  }

  /** Returns the verdict if it is known, and otherwise starts a check and returns true. */
  private boolean begin(Place place, Shape shape, Deque<Frame> stack) {
    if (isSettled(shape)) {
      return shape instanceof Shape.Same;
    }
    if (!enter(place)) {
      return true;
    }
    Boolean known = verdicts.get(Pair.underItsRules(place));
    if (known != null) {
      leave(place);
      return known;
    }
    stack.push(new Frame(place, CompositeCheck.of(model, place, shape), work, passes.size()));
    return true;
  }

  private boolean end(Frame frame) {
    boolean same = frame.check.passed();
    if (leave(frame.place) && !same) {
      // The assumption was wrong, and any pass since it was made may rest on it.
      List<Pair> doubtful = passes.subList(frame.passesBefore, passes.size());
      doubtful.forEach(verdicts::remove);
      doubtful.clear();
    }
    if (work - frame.workBefore >= WORK_WORTH_REMEMBERING) {
      Pair pair = Pair.underItsRules(frame.place);
      verdicts.put(pair, same);
      if (same) {
        passes.add(pair);
      }
    }
    return same;
  }
}
