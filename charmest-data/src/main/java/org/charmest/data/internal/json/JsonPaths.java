package org.charmest.data.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Reads, writes and follows JSON Pointers. */
public final class JsonPaths {

  private JsonPaths() {}

  /** The keys and indexes of a pointer. */
  public static List<String> tokens(String pointer) {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw malformed(pointer, "it must be empty or start with /");
    }
    List<String> tokens = new ArrayList<>();
    for (String token : pointer.split("/", -1)) {
      if (token.matches("(?s).*~(?![01]).*")) {
        throw malformed(pointer, "write ~ as ~0, and / in a key as ~1");
      }
      tokens.add(token.replace("~1", "/").replace("~0", "~"));
    }
    return tokens.subList(1, tokens.size());
  }

  private static IllegalArgumentException malformed(String pointer, String reason) {
    return new IllegalArgumentException(
        Values.brief(pointer) + " is not a JSON Pointer: " + reason);
  }

  /** The pointer of these keys and indexes, or a name for the empty one. */
  public static String print(List<String> tokens) {
    StringBuilder pointer = new StringBuilder();
    tokens.forEach(
        token -> pointer.append('/').append(token.replace("~", "~0").replace("/", "~1")));
    return tokens.isEmpty() ? "the root" : Escapes.visible(pointer.toString());
  }

  /** Reads a pointer in which {@code *} and {@code **} are wildcards, or a dotted path. */
  public static PathPattern pattern(String text) {
    if (!text.startsWith("/")) {
      return PathPattern.parse(text);
    }
    List<Segment> segments = new ArrayList<>();
    for (String token : tokens(text)) {
      Kind kind =
          switch (token) {
            case "*" -> Kind.ANY_STEP;
            case "**" -> Kind.ANY_STEPS;
            default -> Kind.NAME;
          };
      segments.add(new Segment(kind, token));
    }
    return new PathPattern(text, segments);
  }

  /** The member or item of a node, or {@link Place#ABSENT}. */
  public static @Nullable Object child(@Nullable Object node, String token) {
    if (node instanceof Map<?, ?> members && members.containsKey(token)) {
      return members.get(token);
    }
    if (node instanceof List<?> items && token.matches("0|[1-9]\\d{0,8}")) {
      int index = Integer.parseInt(token);
      return index < items.size() ? items.get(index) : Place.ABSENT;
    }
    return Place.ABSENT;
  }

  /** Whether the pattern names the root or a part of the tree. */
  public static boolean namesPartOf(@Nullable Object tree, PathPattern pattern, boolean ordered) {
    return names(Place.root(tree, tree, List.of(pattern)), pattern, ordered);
  }

  private static boolean names(Place place, PathPattern pattern, boolean ordered) {
    boolean found = place.matches(pattern);
    if (place.actual() instanceof Map<?, ?> members) {
      for (Map.Entry<?, ?> member : members.entrySet()) {
        Step step = new Step.Field((String) member.getKey());
        found = found || names(place.child(step, null, member.getValue()), pattern, ordered);
      }
    } else if (place.actual() instanceof List<?> items) {
      for (int i = 0; i < items.size() && !found; i++) {
        found = names(place.child(new Step.Item(i, ordered), null, items.get(i)), pattern, ordered);
      }
    }
    return found;
  }
}
