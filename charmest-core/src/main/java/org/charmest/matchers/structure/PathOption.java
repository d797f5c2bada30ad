package org.charmest.matchers.structure;

import java.util.List;
import java.util.Objects;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * An option of {@code deepEqualTo} for the places that a path names.
 *
 * @param scope where it applies: at the path, and for some kinds below it too
 */
public record PathOption(
    Kind kind,
    PathPattern path,
    PathPattern scope,
    @Nullable Matcher<?> matcher,
    double tolerance) {

  /** What the option does. */
  public enum Kind {
    IGNORE,
    COMPARE_ONLY,
    ANY_ORDER,
    TOLERANCE,
    WHERE
  }

  /** An option with no argument but its path. */
  public static PathOption of(Kind kind, String path) {
    return of(kind, path, null, 0);
  }

  private static PathOption of(
      Kind kind, String text, @Nullable Matcher<?> matcher, double tolerance) {
    PathPattern path = PathPattern.parse(text);
    boolean reachesDown = kind == Kind.COMPARE_ONLY || kind == Kind.TOLERANCE;
    return new PathOption(kind, path, reachesDown ? path.andBelow() : path, matcher, tolerance);
  }

  /** A matcher that takes the place of the expected value. */
  public static PathOption where(String path, Matcher<?> matcher) {
    return of(Kind.WHERE, path, Objects.requireNonNull(matcher, "matcher"), 0);
  }

  /** A tolerance for numbers. */
  public static PathOption within(String path, double tolerance) {
    return of(Kind.TOLERANCE, path, null, tolerance);
  }

  /** Whether the path goes on below a place. */
  boolean leadsThrough(Place place) {
    return !place.nextSegments(scope).isEmpty();
  }

  /** Whether the path can go on below a place only by a name or an index. */
  boolean needsNameAfter(Place place) {
    List<Segment> next = place.nextSegments(scope);
    return next.size() == 1 && next.get(0).kind() == PathPattern.Kind.NAME;
  }
}
