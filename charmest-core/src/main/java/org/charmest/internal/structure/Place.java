package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One position in the two compared values: what each holds there, and the way to it. */
public final class Place {

  /** Stands for the value on a side that lacks this position. */
  public static final Object ABSENT = new Object();

  private final @Nullable Place parent;
  private final Step step;
  private final int depth;
  private final @Nullable Object expected;
  private final @Nullable Object actual;
  private final PathProgress progress;

  private Place(
      @Nullable Place parent,
      Step step,
      @Nullable Object expected,
      @Nullable Object actual,
      PathProgress progress) {
    this.parent = parent;
    this.step = step;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.expected = expected;
    this.actual = actual;
    this.progress = progress;
  }

  /** The whole values. Every pattern that {@link #matches} will be asked about must be given. */
  public static Place root(
      @Nullable Object expected, @Nullable Object actual, List<PathPattern> patterns) {
    return new Place(null, new Step.Content(), expected, actual, PathProgress.start(patterns));
  }

  /** A part of this place's values. */
  public Place child(Step step, @Nullable Object expected, @Nullable Object actual) {
    return new Place(this, step, expected, actual, progress.after(step));
  }

  /** The expected value, or {@link #ABSENT}. */
  public @Nullable Object expected() {
    return expected;
  }

  /** The actual value, or {@link #ABSENT}. */
  public @Nullable Object actual() {
    return actual;
  }

  /** The last step of the way here. */
  public Step step() {
    return step;
  }

  /** How many steps lead here from the root. */
  public int depth() {
    return depth;
  }

  /** The places on the way here: this one last, and without the root. */
  public List<Place> trail() {
    List<Place> trail = new ArrayList<>(depth);
    for (Place place = this; place.parent != null; place = place.parent) {
      trail.add(place);
    }
    Collections.reverse(trail);
    return trail;
  }

  /** Whether one of the root's patterns names this place. */
  public boolean matches(PathPattern pattern) {
    return progress.completes(pattern);
  }

  /** The segments of a pattern that a step from here could match. None if it leads elsewhere. */
  public List<PathPattern.Segment> nextSegments(PathPattern pattern) {
    return progress.nextSegments(pattern);
  }

  /** A key that is equal for two places if the same patterns apply at and below them. */
  public Object patternState() {
    return progress;
  }

  PathProgress progress() {
    return progress;
  }
}
