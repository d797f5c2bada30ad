package org.charmest.data.internal.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;
import org.jspecify.annotations.Nullable;

/** Finds the values that a path names in a JSON tree. */
public final class JsonSearch {

  private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,8}");

  /** A node, and the way to it. */
  public record Found(@Nullable Found parent, String token, @Nullable Object node) {

    /** The node's JSON Pointer. */
    public String path() {
      Deque<String> tokens = new ArrayDeque<>();
      for (Found step = this; step.parent != null; step = step.parent) {
        tokens.push(step.token);
      }
      return JsonPaths.print(List.copyOf(tokens));
    }

    private Found child(String childToken, @Nullable Object child) {
      return new Found(this, childToken, child);
    }
  }

  private final List<Segment> segments;
  private final List<Found> found = new ArrayList<>();
  private Found furthest;
  private int furthestSegment;
  private @Nullable Found arrayUnderName;

  /** Searches the tree. */
  public JsonSearch(@Nullable Object tree, PathPattern pattern) {
    this.segments = pattern.segments();
    this.furthest = new Found(null, "", tree);
    visit(furthest, 0, true);
  }

  /** The values, in the order of the document. */
  public List<Found> found() {
    return found;
  }

  /** The first of the nodes at which the search got furthest along the path. */
  public Found furthest() {
    return furthest;
  }

  /** An array in which the path looked for a key, as if its {@code *} were forgotten. */
  public @Nullable Found arrayUnderName() {
    return arrayUnderName;
  }

  /**
   * {@code certain} is false once a wild card may have led to a node that the path is not about.
   */
  private void visit(Found at, int segment, boolean certain) {
    if (segment > furthestSegment) {
      furthest = at;
      furthestSegment = segment;
    }
    if (segment == segments.size()) {
      found.add(at);
      return;
    }
    Segment step = segments.get(segment);
    if (step.kind() == Kind.NAME) {
      visitNamed(at, segment, certain);
      return;
    }
    boolean repeats = step.kind() == Kind.ANY_STEPS;
    if (repeats) {
      visit(at, segment + 1, false);
    }
    int next = repeats ? segment : segment + 1;
    if (at.node instanceof JsonObject object) {
      for (int i = 0; i < object.size(); i++) {
        visit(at.child(object.key(i), object.value(i)), next, false);
      }
    } else if (at.node instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        visit(at.child(Integer.toString(i), items.get(i)), next, certain && !repeats);
      }
    }
  }

  private void visitNamed(Found at, int segment, boolean certain) {
    String name = segments.get(segment).text();
    if (at.node instanceof JsonObject object && object.indexOf(name) >= 0) {
      visit(at.child(name, object.value(object.indexOf(name))), segment + 1, certain);
    } else if (at.node instanceof List<?> items && INDEX.matcher(name).matches()) {
      if (Integer.parseInt(name) < items.size()) {
        visit(at.child(name, items.get(Integer.parseInt(name))), segment + 1, certain);
      }
    } else if (at.node instanceof List<?> items
        && !items.isEmpty()
        && certain
        && arrayUnderName == null) {
      arrayUnderName = at;
    }
  }
}
