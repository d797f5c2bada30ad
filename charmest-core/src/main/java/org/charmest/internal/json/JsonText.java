package org.charmest.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON (RFC 8259) into maps, lists, strings, {@code BigDecimal}s, booleans and null,
 * by recursive descent in linear time. The core can have no dependency, so it has this reader of
 * its own.
 */
public final class JsonText {

  private static final int MAX_DEPTH = 1_000;
  private static final int MAX_NUMBER_LENGTH = 1_000;
  private static final int ESCAPE_DIGITS = 4;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  private final String text;
  private int position;

  private JsonText(String text) {
    this.text = text;
  }

  /**
   * The value that the text holds.
   *
   * @throws IllegalArgumentException if it is not JSON, repeats a key, or is nested too deeply
   */
  public static @Nullable Object read(String text) {
    JsonText reader = new JsonText(text);
    Object value = reader.value(0);
    reader.skipSpace();
    if (reader.position < text.length()) {
      throw reader.broken("the end");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw broken("at most " + MAX_DEPTH + " levels");
    }
    if (take("{")) {
      return object(depth + 1);
    } else if (take("[")) {
      return array(depth + 1);
    } else if (take("\"")) {
      return string();
    } else if (take("true")) {
      return true;
    } else if (take("false")) {
      return false;
    }
    return take("null") ? null : number();
  }

  private Map<String, @Nullable Object> object(int depth) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (take("}")) {
      return members;
    }
    do {
      expect("\"");
      String key = string();
      if (members.containsKey(key)) {
        throw broken("a new key");
      }
      expect(":");
      members.put(key, value(depth));
    } while (take(","));
    expect("}");
    return members;
  }

  private List<@Nullable Object> array(int depth) {
    List<@Nullable Object> items = new ArrayList<>();
    if (take("]")) {
      return items;
    }
    do {
      items.add(value(depth));
    } while (take(","));
    expect("]");
    return items;
  }

  private String string() {
    StringBuilder read = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      if (c < ' ') {
        throw broken("an escape");
      }
      read.append(c == '\\' ? escaped() : c);
    }
    return read.toString();
  }

  private char escaped() {
    char letter = next();
    int simple = "\"\\/bfnrt".indexOf(letter);
    if (simple >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int code = 0;
    for (int i = 0; i < ESCAPE_DIGITS; i++) {
      char digit = next();
      if (letter != 'u' || digit > 'f' || Character.digit(digit, 16) < 0) {
        throw broken("an escape");
      }
      code = code * 16 + Character.digit(digit, 16);
    }
    return (char) code;
  }

  private BigDecimal number() {
    int start = position;
    while (position < text.length() && "0123456789+-.eE".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
    String digits = text.substring(start, position);
    if (digits.length() > MAX_NUMBER_LENGTH || !NUMBER.matcher(digits).matches()) {
      throw broken("a value");
    }
    return new BigDecimal(digits);
  }

  private char next() {
    if (position == text.length()) {
      throw broken("more text");
    }
    return text.charAt(position++);
  }

  private void skipSpace() {
    while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
  }

  private boolean take(String token) {
    skipSpace();
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw broken("'" + token + "'");
    }
  }

  private IllegalArgumentException broken(String wanted) {
    return new IllegalArgumentException("expected " + wanted + " at offset " + position);
  }
}
