package org.charmest.matchers.object;

import java.util.ArrayList;
import java.util.List;
import org.charmest.matchers.custom.Arguments;

/**
 * One step of a path such as {@code orders[0].tags['a.b']}.
 *
 * @param name a property, or the index or key that stood in brackets
 * @param inBrackets whether it stood in brackets
 * @param end where the step ends in the path
 */
record PathStep(String name, boolean inBrackets, int end) {
  /** Splits a path into its steps, of which there is at least one. */
  static List<PathStep> parse(String path) {
    List<PathStep> steps = new ArrayList<>();
    int at = 0;
    do {
      PathStep step = path.startsWith("[", at) ? bracketsAt(path, at) : propertyAt(path, at);
      steps.add(step);
      at = step.end();
    } while (at < path.length());
    return steps;
  }

  private static PathStep propertyAt(String path, int at) {
    require(at == 0 || path.charAt(at) == '.', path);
    int start = at == 0 ? 0 : at + 1;
    int end = start;
    while (end < path.length() && Character.isJavaIdentifierPart(path.codePointAt(end))) {
      end = path.offsetByCodePoints(end, 1);
    }
    require(end > start, path);
    return new PathStep(path.substring(start, end), false, end);
  }

  private static PathStep bracketsAt(String path, int at) {
    String quote = path.startsWith("['", at) ? "'" : path.startsWith("[\"", at) ? "\"" : "";
    int start = at + 1 + quote.length();
    int end = path.indexOf(quote + "]", start);
    require(quote.isEmpty() ? end > start : end >= start, path);
    String name = path.substring(start, end);
    // Taken as a key, the star would find nothing and so pass under not.
    Arguments.require(
        !(quote.isEmpty() && name.equals("*")),
        "the path \""
            + path
            + "\" has a wild card: end it before [*], and use everyItem or hasItem");
    return new PathStep(name, true, end + quote.length() + 1);
  }

  private static void require(boolean wellFormed, String path) {
    Arguments.require(
        wellFormed,
        "the path \""
            + path
            + "\" is not property names joined by dots, with any indexes or keys in brackets");
  }
}
