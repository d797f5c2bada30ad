package org.charmest.data.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Kind;
import org.charmest.internal.structure.PathPattern.Segment;

/** Reads and writes the paths of JSON. */
public final class JsonPaths {

  private static final Pattern FOREIGN_SYNTAX =
      Pattern.compile("(?s)\\$([.\\[].*)?|[^\"]*(/|\\[['?-]|\\(\\)).*");

  private JsonPaths() {}

  /** The keys and indexes of a pointer. */
  private static List<String> tokens(String pointer) {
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
    return tokens.isEmpty() ? FactPaths.ROOT : Escapes.visible(pointer.toString());
  }

  /**
   * Reads a path to look for. It refuses the slips that would find nothing, and so pass under
   * {@code not}: JSONPath, a lost first slash, and the two syntaxes mixed.
   */
  public static PathPattern searchPattern(String text) {
    if (text.startsWith("/") ? text.contains("[*]") : FOREIGN_SYNTAX.matcher(text).matches()) {
      throw new IllegalArgumentException(
          Values.brief(text) + " is not a path; write /lines/*/id or lines[*].id");
    }
    return pattern(text);
  }

  /** Reads a pointer in which {@code *} and {@code **} are wildcards, or a dotted path. */
  public static PathPattern pattern(String text) {
    if (!text.isEmpty() && !text.startsWith("/")) {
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
}
