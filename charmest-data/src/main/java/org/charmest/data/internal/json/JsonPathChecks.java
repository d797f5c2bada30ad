package org.charmest.data.internal.json;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Refuses paths in options that would do nothing, or too much. */
public final class JsonPathChecks {

  private static final int PRINTED_LENGTH = 120;

  private JsonPathChecks() {}

  /** Reads a path to ignore, which must leave something to compare. */
  public static PathPattern toIgnore(String path) {
    PathPattern pattern = JsonPaths.pattern(path);
    if (Place.root(null, null, List.of(pattern)).matches(pattern)) {
      throw new IllegalArgumentException(Values.brief(path) + " would ignore the whole document");
    }
    return pattern;
  }

  /** Refuses a bound placeholder that stands only in ignored places. */
  public static void refuseIgnoredPlaceholders(@Nullable Object expected, JsonRules rules) {
    if (!rules.ignored().isEmpty()) {
      Set<Placeholder> compared = new HashSet<>();
      collect(expected, new JsonWalker(rules, rules.root(null, null)), compared);
      rules.placeholders().requireUsed(compared);
    }
  }

  private static void collect(@Nullable Object node, JsonWalker at, Set<Placeholder> compared) {
    if (at.isIgnored()) {
      return;
    }
    if (node instanceof Placeholder placeholder) {
      compared.add(placeholder);
    } else if (node instanceof JsonObject object) {
      for (int i = 0; i < object.size(); i++) {
        collect(object.value(i), at.member(object.key(i)), compared);
      }
    } else if (node instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        collect(items.get(i), at.item(i, at.isOrdered()), compared);
      }
    }
  }

  /** Refuses a path that names nothing in either document, and could not have. */
  public static void refuseIdlePaths(
      @Nullable Object expected, @Nullable Object actual, JsonRules rules) {
    for (PathPattern path : rules.ignored()) {
      refuseIdle(path, false, expected, actual, rules);
    }
    for (PathPattern path : rules.unordered()) {
      refuseIdle(path, true, expected, actual, rules);
    }
  }

  private static void refuseIdle(
      PathPattern path,
      boolean ofArray,
      @Nullable Object expected,
      @Nullable Object actual,
      JsonRules rules) {
    for (Object tree : Arrays.asList(expected, actual)) {
      if (mayName(rules.root(null, tree), path, ofArray, rules) || endsEarly(tree, path)) {
        return;
      }
    }
    boolean anyUnordered =
        rules.flags().contains(JsonRules.Flag.ANY_ORDER) || !rules.unordered().isEmpty();
    boolean hasIndex = path.segments().stream().anyMatch(segment -> segment.text().matches("\\d+"));
    throw new IllegalArgumentException(
        (ofArray
                ? "the path " + path + " names no array"
                : "the ignored path " + path + " names nothing")
            + " in the expected JSON or in "
            + JsonPrinter.print(actual, PRINTED_LENGTH)
            + (anyUnordered && hasIndex ? "; with the order ignored, only * names an item" : ""));
  }

  private static boolean mayName(Place place, PathPattern path, boolean ofArray, JsonRules rules) {
    Object node = place.actual();
    boolean found = place.matches(path) && (!ofArray || node == null || node instanceof List<?>);
    if (node instanceof JsonObject object) {
      for (int i = 0; i < object.size() && !found; i++) {
        found =
            mayName(
                place.child(new Step.Field(object.key(i)), null, object.value(i)),
                path,
                ofArray,
                rules);
      }
    } else if (node instanceof List<?> items) {
      boolean ordered = rules.isOrdered(place);
      for (int i = 0; i < items.size() && !found; i++) {
        found =
            mayName(
                place.child(new Step.Item(i, ordered), null, items.get(i)), path, ofArray, rules);
      }
    }
    return found;
  }

  /**
   * Whether the start of the path leads to a null, an empty array, or an empty object and a {@code
   * *}.
   */
  private static boolean endsEarly(@Nullable Object tree, PathPattern path) {
    List<PathPattern.Segment> segments = path.segments();
    for (int length = 0; length < segments.size(); length++) {
      boolean wild =
          segments.get(length).kind() != PathPattern.Kind.NAME
              || (length > 0 && segments.get(length - 1).kind() == PathPattern.Kind.ANY_STEPS);
      PathPattern start = new PathPattern(path.toString(), segments.subList(0, length));
      for (JsonSearch.Found each : new JsonSearch(tree, start).found()) {
        if (each.node() == null
            || (each.node() instanceof List<?> items && items.isEmpty())
            || (wild && each.node() instanceof JsonObject object && object.size() == 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
