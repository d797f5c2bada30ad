package org.charmest.internal.print;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes characters that a reader would miss, or a terminal would obey, as Java escapes. */
public final class Escapes {
  private Escapes() {}

  /** Escapes all that a terminal would obey or garble, keeping line feeds and tabs. */
  public static String forTerminal(String text) {
    return escape(
        text,
        c ->
            c != '\n'
                && c != '\t'
                && (Character.isISOControl(c) || isSurrogate(c) || reordersText(c)));
  }

  /** Escapes only terminal codes and lone surrogates, for text that must otherwise stay exact. */
  public static String terminalCodes(String text) {
    return escape(text, c -> c == '\b' || c == 0x1B || (c >= 0x80 && c <= 0x9F) || isSurrogate(c));
  }

  /** Escapes every invisible character, line ends and tabs included. */
  public static String visible(String text) {
    return escape(text, Escapes::isInvisible);
  }

  /** Whether a character prints as nothing, or as a space without being one. */
  public static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> codePoint != ' ';
      default -> false;
    };
  }

  /** The escape that stands for a character inside a Java string literal, if it needs one. */
  public static @Nullable String inLiteral(int character) {
    return switch (character) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> null;
    };
  }

  /** The text as it would stand between the quotes of a Java literal. */
  static String literal(String text) {
    return escape(text, c -> c == '"' || c == '\\' || isInvisible(c));
  }

  private static boolean isSurrogate(int codePoint) {
    return Character.getType(codePoint) == Character.SURROGATE;
  }

  private static boolean reordersText(int c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  /** Escapes the characters that the test picks. */
  public static String escape(String text, IntPredicate needsEscape) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (needsEscape.test(codePoint)) {
        appendEscape(out, codePoint);
      } else {
        out.appendCodePoint(codePoint);
      }
    }
    return out.toString();
  }

  private static void appendEscape(StringBuilder out, int codePoint) {
    String named = inLiteral(codePoint);
    if (named != null) {
      out.append(named);
      return;
    }
    for (char unit : Character.toChars(codePoint)) {
      String digits = Integer.toHexString(0x10000 | unit).toUpperCase(Locale.ROOT);
      out.append("\\u").append(digits, 1, 5);
    }
  }
}
