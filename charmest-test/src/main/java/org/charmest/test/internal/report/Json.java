package org.charmest.test.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.charmest.internal.json.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object of strings, whole numbers, arrays and objects, which is all that events need.
 *
 * <p>A JSON library would land on every user's test class path, and could clash with their own.
 */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Reads an object as {@link #toString} writes it, or throws IllegalArgumentException. */
  public static Json parse(String text) {
    return as(Json.class, convert(JsonText.read(text)));
  }

  private static Object convert(@Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      Json object = new Json();
      members.forEach((key, member) -> object.with(String.valueOf(key), convert(member)));
      return object;
    }
    if (value instanceof List<?> items) {
      return listOf(items, Json::convert);
    }
    if (value instanceof BigDecimal number) {
      // Long.parseLong refuses a fraction, an exponent, and what is out of range.
      return Long.parseLong(number.toString());
    }
    if (value instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException("events hold no such value as " + value);
  }

  /** Adds a string, a whole number, an object, or a list of these. */
  public Json with(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a string unless it is empty, which is how {@link #text} reads an absent one. */
  public Json withText(String key, String text) {
    return text.isEmpty() ? this : with(key, text);
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  /** A string member, or empty where it is absent. */
  public String text(String key) {
    return as(String.class, members.getOrDefault(key, ""));
  }

  /** A number member, or 0 where it is absent. */
  public long number(String key) {
    return as(Long.class, members.getOrDefault(key, 0L));
  }

  Json object(String key) {
    return as(Json.class, members.getOrDefault(key, "no " + key));
  }

  <T> List<T> list(String key, Function<Object, T> reader) {
    return listOf(members.getOrDefault(key, List.of()), reader);
  }

  static <T> List<T> listOf(Object array, Function<Object, T> reader) {
    List<?> items = as(List.class, array);
    List<T> read = new ArrayList<>();
    items.forEach(item -> read.add(reader.apply(item)));
    return read;
  }

  static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("expected " + type.getSimpleName() + " but got " + value);
    }
    return type.cast(value);
  }

  /** One line of ASCII without {@code <}, so it survives any pipe and any script element. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(this, out);
    return out.toString();
  }

  private static void write(Object value, StringBuilder out) {
    if (value instanceof Json object) {
      writeMembers(object.members, out);
    } else if (value instanceof List<?> items) {
      writeItems(items, out);
    } else if (value instanceof String text) {
      writeString(text, out);
    } else {
      out.append(as(Number.class, value).longValue());
    }
  }

  private static void writeMembers(Map<String, Object> members, StringBuilder out) {
    out.append('{');
    String separator = "";
    for (Map.Entry<String, Object> member : members.entrySet()) {
      writeString(member.getKey(), out.append(separator));
      write(member.getValue(), out.append(':'));
      separator = ",";
    }
    out.append('}');
  }

  private static void writeItems(List<?> items, StringBuilder out) {
    out.append('[');
    String separator = "";
    for (Object item : items) {
      write(item, out.append(separator));
      separator = ",";
    }
    out.append(']');
  }

  private static void writeString(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || c > '~' || c == '<') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
