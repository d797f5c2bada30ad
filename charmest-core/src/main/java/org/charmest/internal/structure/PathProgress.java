package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;

/**
 * How far each pattern has matched a path. Two places with equal progress fall under the same
 * rules, and so do all their parts, which lets a comparison reuse its verdicts.
 */
record PathProgress(Set<Cursor> cursors) {

  record Cursor(PathPattern pattern, int matched) {}

  private static final PathProgress NONE = new PathProgress(Set.of());

  static PathProgress start(List<PathPattern> patterns) {
    Set<Cursor> cursors = new HashSet<>();
    for (PathPattern pattern : patterns) {
      add(cursors, pattern, 0);
    }
    return of(cursors);
  }

  PathProgress after(Step step) {
    if (cursors.isEmpty() || step instanceof Step.Content) {
      return this;
    }
    Set<Cursor> next = new HashSet<>();
    for (Cursor cursor : cursors) {
      List<Segment> segments = cursor.pattern.segments();
      if (cursor.matched < segments.size() && segments.get(cursor.matched).accepts(step)) {
        boolean repeats = segments.get(cursor.matched).kind() == Kind.ANY_STEPS;
        add(next, cursor.pattern, repeats ? cursor.matched : cursor.matched + 1);
      }
    }
    return of(next);
  }

  boolean completes(PathPattern pattern) {
    return !cursors.isEmpty() && cursors.contains(new Cursor(pattern, pattern.segments().size()));
  }

  List<Segment> nextSegments(PathPattern pattern) {
    List<Segment> next = new ArrayList<>();
    for (Cursor cursor : cursors) {
      if (cursor.pattern == pattern && cursor.matched < pattern.segments().size()) {
        next.add(pattern.segments().get(cursor.matched));
      }
    }
    return next;
  }

  private static void add(Set<Cursor> cursors, PathPattern pattern, int matched) {
    List<Segment> segments = pattern.segments();
    int at = matched;
    cursors.add(new Cursor(pattern, at));
    while (at < segments.size() && segments.get(at).kind() == Kind.ANY_STEPS) {
      cursors.add(new Cursor(pattern, ++at));
    }
  }

  private static PathProgress of(Set<Cursor> cursors) {
    return cursors.isEmpty() ? NONE : new PathProgress(cursors);
  }
}
