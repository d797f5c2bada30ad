package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.document.ActualDocument;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.RawInput;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Decimals;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes a JSON tree from anything that users have JSON in. */
public final class JsonSources {

  private static final String KINDS =
      "JSON: text, a file, bytes, a stream, a Jackson tree, a map, a list or a record";

  /** Other libraries' classes whose {@code toString} is JSON. Going by name needs none of them. */
  private static final Set<String> TREE_CLASSES =
      Set.of(
          "com.fasterxml.jackson.databind.JsonNode",
          "com.google.gson.JsonElement",
          "org.json.JSONArray",
          "org.json.JSONObject",
          "org.postgresql.util.PGobject");

  /** Made on first use, as only records and beans need it and it takes long to make. */
  private static final class LazyMapper {
    static final JsonMapper INSTANCE =
        JsonMapper.builder().enable(SerializationFeature.FAIL_ON_EMPTY_BEANS).build();

    private LazyMapper() {}
  }

  private final String label;
  private final Placeholders.@Nullable Finder finder;

  private JsonSources(String label, Placeholders.@Nullable Finder finder) {
    this.label = label;
    this.finder = finder;
  }

  /** Reads expected JSON, and notes its placeholders. */
  public static @Nullable Object readExpected(
      Object json, boolean lines, Placeholders.Finder finder) {
    if (!accepts(json, lines)) {
      throw new IllegalArgumentException(Values.brief(json) + " is not " + kinds(lines));
    }
    return new JsonSources("expected JSON", finder).read(json, lines);
  }

  /** The tree of one Java value. A string is a JSON string here, and never a placeholder. */
  public static @Nullable Object treeOf(Object value) {
    return new JsonSources("the expected value", null).convert(value, 0);
  }

  /** Whether the value is made only of the classes in which matchers get JSON. */
  public static boolean isPlain(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.keySet().stream().allMatch(String.class::isInstance)
          && map.values().stream().allMatch(JsonSources::isPlain);
    }
    if (value instanceof List<?> items) {
      return items.stream().allMatch(JsonSources::isPlain);
    }
    return value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean;
  }

  /** A reader of actual JSON for one matcher. */
  public static ActualDocument actual(boolean lines) {
    return new ActualDocument(
        "JSON stream",
        kinds(lines),
        json -> JsonNodeMatcher.nodeOf(json) != Place.ABSENT || accepts(json, lines),
        json -> {
          Object node = JsonNodeMatcher.nodeOf(json);
          // JSON Lines inside a JSON string can only be meant as text to parse.
          return node == Place.ABSENT || (lines && node instanceof String)
              ? new JsonSources(
                      RawInput.accepts(json) || isTree(json) ? "JSON text" : "the value as JSON",
                      null)
                  .read(Objects.requireNonNull(json), lines)
              : node;
        });
  }

  private static String kinds(boolean lines) {
    return lines ? "JSON Lines: text, a file, bytes, a stream or a list" : KINDS;
  }

  private static boolean accepts(@Nullable Object json, boolean lines) {
    return RawInput.accepts(json)
        || json instanceof Collection<?>
        || CellValues.itemsOf(json) != null
        || (!lines && (json instanceof Map<?, ?> || json instanceof Record || isTree(json)));
  }

  private static boolean isTree(@Nullable Object json) {
    for (Class<?> type = json == null ? null : json.getClass();
        type != null;
        type = type.getSuperclass()) {
      if (type == JsonNode.class || TREE_CLASSES.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object read(Object json, boolean lines) {
    if (!RawInput.accepts(json)) {
      return convert(json, 0);
    }
    RawInput input = RawInput.of(json, label, SizeLimit.DOCUMENT_TEXT);
    String text =
        input.text(bytes -> new TextDecoder(input.source(), bytes, "save it as UTF-8").unicode());
    return JsonReader.parse(input.source(), text, lines, finder);
  }

  private @Nullable Object convert(@Nullable Object value, int depth) {
    if (depth > JsonReader.MAX_DEPTH) {
      throw new BadInputException(
          label,
          "nesting is past the limit of "
              + Counts.of(JsonReader.MAX_DEPTH, "level")
              + ", or a value holds itself");
    }
    if (value == null || value instanceof Boolean) {
      return value;
    }
    if (value instanceof CharSequence) {
      return finder == null ? value.toString() : finder.apply(value.toString());
    }
    if (value instanceof Number number && Decimals.exact(number) instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Map<?, ?> map) {
      return convertMembers(map, depth);
    }
    Collection<?> items = value instanceof Collection<?> all ? all : CellValues.itemsOf(value);
    if (items == null) {
      return JsonReader.parse(label, write(value), false, finder);
    }
    List<@Nullable Object> array = new ArrayList<>(items.size());
    for (Object item : items) {
      array.add(convert(item, depth + 1));
    }
    return array;
  }

  private JsonObject convertMembers(Map<?, ?> map, int depth) {
    JsonObject object = new JsonObject();
    for (Map.Entry<?, ?> member : map.entrySet()) {
      String key = String.valueOf(member.getKey());
      if (object.indexOf(key) >= 0) {
        throw new BadInputException(label, "a map has two keys that print as " + Values.brief(key));
      }
      object.add(key, convert(member.getValue(), depth + 1));
    }
    return object;
  }

  /** Any other object counts as what Jackson writes for it, so that its annotations hold. */
  private String write(Object value) {
    try {
      return isTree(value) ? value.toString() : LazyMapper.INSTANCE.writeValueAsString(value);
    } catch (JacksonException e) {
      throw new BadInputException(
          label, "the " + Values.typeName(value) + " cannot be written: " + e.getOriginalMessage());
    }
  }
}
