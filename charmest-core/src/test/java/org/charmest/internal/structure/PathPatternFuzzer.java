package org.charmest.internal.structure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;

/**
 * A fuzz target. The first line is a pattern, and each other a field's name. The pattern is either
 * refused with a cause, or matches as plain backtracking does.
 */
public final class PathPatternFuzzer {
  /** Backtracking is exponential in the length of the path. */
  private static final int MOST_STEPS = 5;

  private static final int MOST_SEGMENTS = 20;

  private PathPatternFuzzer() {}

  /** Throws if the parser or the matching misbehaves on these bytes. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    List<String> lines = List.of(new String(bytes, UTF_8).split("\n", MOST_STEPS + 1));
    PathPattern pattern;
    try {
      pattern = PathPattern.parse(lines.get(0));
    } catch (IllegalArgumentException refused) {
      require(refused.getMessage().contains(" is malformed: "), "was refused without a cause");
      return;
    }
    List<Segment> segments = pattern.segments();
    require(matches(pattern, segments.stream().map(Segment::text).toList()), "missed its own path");
    if (segments.size() <= MOST_SEGMENTS) {
      List<String> path = lines.subList(1, lines.size());
      require(matches(pattern, path) == backtrack(segments, path), "disagreed with backtracking");
    }
  }

  private static boolean matches(PathPattern pattern, List<String> path) {
    Place place = Place.root(null, null, List.of(pattern));
    for (String name : path) {
      place = place.child(new Step.Field(name), null, null);
    }
    return place.matches(pattern);
  }

  private static boolean backtrack(List<Segment> segments, List<String> path) {
    if (segments.isEmpty()) {
      return path.isEmpty();
    }
    Segment first = segments.get(0);
    if (first.kind() == Kind.ANY_STEPS) {
      return backtrack(rest(segments), path)
          || (!path.isEmpty() && backtrack(segments, rest(path)));
    }
    return !path.isEmpty()
        && (first.kind() == Kind.ANY_STEP || first.text().equals(path.get(0)))
        && backtrack(rest(segments), rest(path));
  }

  private static <T> List<T> rest(List<T> items) {
    return items.subList(1, items.size());
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException("the pattern " + otherwise);
    }
  }
}
