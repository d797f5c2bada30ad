package org.charmest.internal.source;

import java.util.ArrayList;
import java.util.List;

/** Splits Java source into tokens, dropping comments and white space. */
final class Lexer {
  private static final String TEXT_BLOCK = "\"\"\"";
  private static final String HEX_DIGITS = "0123456789abcdefABCDEF";

  private final String source;

  /** The source with Unicode escapes decoded, as one of them may be a quote or end a comment. */
  private final String text;

  /** For each offset in {@link #text}, the offset in {@link #source}. */
  private final int[] offsets;

  private int line = 1;
  private int linesCountedTo;

  private Lexer(String source) {
    this.source = source;
    this.offsets = new int[source.length() + 1];
    this.text = decodeEscapes();
  }

  /** The tokens, or none if a literal or comment is left open, as no compiler accepted that. */
  static List<Token> tokens(String source) {
    return new Lexer(source).readAll();
  }

  static boolean isWordPart(char c) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private String decodeEscapes() {
    StringBuilder decoded = new StringBuilder(source.length());
    boolean afterBackslash = false;
    int at = 0;
    while (at < source.length()) {
      offsets[decoded.length()] = at;
      int end = afterBackslash ? -1 : escapeEnd(at);
      if (end < 0) {
        char c = source.charAt(at++);
        afterBackslash = c == '\\' && !afterBackslash;
        decoded.append(c);
      } else {
        decoded.append((char) Integer.parseInt(source.substring(end - 4, end), 16));
        at = end;
      }
    }
    offsets[decoded.length()] = at;
    return decoded.toString();
  }

  private int escapeEnd(int start) {
    if (!source.startsWith("\\u", start)) {
      return -1;
    }
    int digits = start + 2;
    while (source.startsWith("u", digits)) {
      digits++;
    }
    for (int at = digits; at < digits + 4; at++) {
      if (at == source.length() || HEX_DIGITS.indexOf(source.charAt(at)) < 0) {
        return -1;
      }
    }
    return digits + 4;
  }

  private List<Token> readAll() {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      boolean comment = text.startsWith("//", at) || text.startsWith("/*", at);
      int end = comment ? commentEnd(at) : tokenEnd(at);
      if (end < 0) {
        return List.of();
      }
      if (!comment && !Character.isWhitespace(text.charAt(at))) {
        tokens.add(new Token(text.substring(at, end), offsets[at], offsets[end], lineAt(at)));
      }
      at = end;
    }
    return tokens;
  }

  private int commentEnd(int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? -1 : close + 2;
    }
    int end = start;
    while (end < text.length() && !isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int tokenEnd(int start) {
    char first = text.charAt(start);
    if (first == '"' || first == '\'') {
      return literalEnd(start, text.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : "" + first);
    }
    int end = start + 1;
    boolean number = isDigitAt(start) || (first == '.' && isDigitAt(end));
    while ((number || isWordPart(first))
        && end < text.length()
        && (isWordPart(text.charAt(end)) || (number && text.charAt(end) == '.'))) {
      end++;
    }
    return end;
  }

  private boolean isDigitAt(int offset) {
    return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
  }

  private int literalEnd(int start, String quote) {
    int at = start + quote.length();
    while (at < text.length() && (quote.equals(TEXT_BLOCK) || !isLineEnd(text.charAt(at)))) {
      if (text.startsWith(quote, at)) {
        return at + quote.length();
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return -1;
  }

  /** Counts in the source as written, as compilers do: an escaped line end starts no line. */
  private int lineAt(int offset) {
    for (; linesCountedTo < offsets[offset]; linesCountedTo++) {
      if (isLineEnd(source.charAt(linesCountedTo)) && !source.startsWith("\r\n", linesCountedTo)) {
        line++;
      }
    }
    return line;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
