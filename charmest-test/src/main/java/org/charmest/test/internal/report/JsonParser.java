package org.charmest.test.internal.report;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads the compact form that {@link Json} writes, and refuses all else. */
final class JsonParser {
  private static final int MAX_DEPTH = 1000;
  private static final int ESCAPE_DIGITS = 4;

  private final String text;
  private int position;

  JsonParser(String text) {
    this.text = text;
  }

  Json document() {
    expect('{');
    Json object = object(1);
    if (position < text.length()) {
      throw broken("the end");
    }
    return object;
  }

  private Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw broken("at most " + MAX_DEPTH + " levels");
    }
    if (take('{')) {
      return object(depth + 1);
    }
    if (take('[')) {
      return array(depth + 1);
    }
    return take('"') ? string() : number();
  }

  private Json object(int depth) {
    Json object = new Json();
    if (take('}')) {
      return object;
    }
    do {
      expect('"');
      String key = string();
      expect(':');
      object.with(key, value(depth));
    } while (take(','));
    expect('}');
    return object;
  }

  private List<Object> array(int depth) {
    List<Object> items = new ArrayList<>();
    if (take(']')) {
      return items;
    }
    do {
      items.add(value(depth));
    } while (take(','));
    expect(']');
    return items;
  }

  private String string() {
    StringBuilder read = new StringBuilder();
    while (!take('"')) {
      read.append(take('\\') ? escaped() : next());
    }
    return read.toString();
  }

  private char escaped() {
    if (take('n')) {
      return '\n';
    }
    if (!take('u')) {
      return next();
    }
    int code = 0;
    for (int i = 0; i < ESCAPE_DIGITS; i++) {
      code = code * 16 + HexFormat.fromHexDigit(next());
    }
    return (char) code;
  }

  private Long number() {
    int start = position;
    take('-');
    while (position < text.length() && Character.isDigit(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw broken("a value");
    }
    return Long.valueOf(text.substring(start, position));
  }

  private char next() {
    if (position == text.length()) {
      throw broken("more text");
    }
    return text.charAt(position++);
  }

  private boolean take(char c) {
    if (position < text.length() && text.charAt(position) == c) {
      position++;
      return true;
    }
    return false;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw broken("'" + c + "'");
    }
  }

  private IllegalArgumentException broken(String wanted) {
    return new IllegalArgumentException("expected " + wanted + " at offset " + position);
  }
}
