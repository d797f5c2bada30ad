package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.explain.Fact;
import org.charmest.internal.json.JsonText;
import org.jspecify.annotations.Nullable;

/** Facts about two texts that are both JSON, by path and not by offset. */
final class JsonTextFacts {

  private static final int MAX_LENGTH = 5_000_000;
  private static final Pattern PLAIN_KEY = Pattern.compile("\\[\"([A-Za-z_][\\w-]*)\"\\]");
  private static final Pattern STARTS_AS_JSON = Pattern.compile("\\s*[\\[\\{]");

  private JsonTextFacts() {}

  /** No facts unless both texts are JSON objects or arrays. */
  static List<Fact> between(String expected, String actual) {
    Object wanted = read(expected);
    Object found = wanted == null ? null : read(actual);
    if (wanted == null || found == null) {
      return List.of();
    }
    if (wanted.equals(found)) {
      return List.of(
          new Fact.Hint(
              "both texts are the same JSON, and differ only in "
                  + spelling(expected, actual, wanted, found)
                  + "; equalToJson overlooks that"));
    }
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : StructureFacts.ofUnequal(wanted, found, false)) {
      facts.add(
          fact instanceof Fact.At at
              ? new Fact.At("$" + PLAIN_KEY.matcher(at.path()).replaceAll(".$1"), at.facts())
              : fact);
    }
    return facts.stream()
            .anyMatch(fact -> !(fact instanceof Fact.Note || fact instanceof Fact.Hint))
        ? List.of(new Fact.Group("as JSON", facts))
        : List.of();
  }

  private static @Nullable Object read(String text) {
    try {
      return text.length() <= MAX_LENGTH && STARTS_AS_JSON.matcher(text).lookingAt()
          ? JsonText.read(text)
          : null;
    } catch (IllegalArgumentException notJson) {
      return null;
    }
  }

  private static String spelling(String expected, String actual, Object wanted, Object found) {
    char[] one = expected.replaceAll("\\s", "").toCharArray();
    char[] other = actual.replaceAll("\\s", "").toCharArray();
    if (Arrays.equals(one, other)) {
      return "white space";
    }
    Arrays.sort(one);
    Arrays.sort(other);
    if (!Arrays.equals(one, other)) {
      // The maps keep the order in which they were read.
      return wanted.toString().equals(found.toString())
          ? "how they are written"
          : "key order and how they are written";
    }
    return expected.length() == actual.length() ? "key order" : "key order and white space";
  }
}
