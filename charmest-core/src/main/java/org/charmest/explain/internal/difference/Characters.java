package org.charmest.explain.internal.difference;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Escapes;

/** Names the characters at a difference, where printing them would not tell them apart. */
final class Characters {

  private static final int END = -1;
  private static final int MAX_MARKS = 3;
  private static final Set<UnicodeScript> SIMILAR_SCRIPTS =
      Set.of(UnicodeScript.LATIN, UnicodeScript.GREEK, UnicodeScript.CYRILLIC);

  private Characters() {}

  static void addIfHardToSee(
      String where,
      String expected,
      int expectedAt,
      String actual,
      int actualAt,
      List<Fact> facts) {
    if (isHidden(expected, expectedAt)
        || isHidden(actual, actualAt)
        || lookAlike(codePoint(expected, expectedAt), codePoint(actual, actualAt))) {
      facts.add(
          new Fact.Group(
              "the character at " + where,
              List.of(new Fact.Difference(name(expected, expectedAt), name(actual, actualAt)))));
    }
  }

  /** The ASCII space, quote or hyphen that a character passes for, or else the character. */
  static char plainLookAlike(char c) {
    return switch (c) {
      case '‘', '’' -> '\'';
      case '“', '”' -> '"';
      case '‐', '‑', '–', '—', '−' -> '-';
      default -> c == '\t' || Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  private static int codePoint(String text, int at) {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  private static boolean isHidden(String text, int at) {
    int c = codePoint(text, at);
    if (c == END) {
      return false;
    }
    int next = codePoint(text, at + Character.charCount(c));
    if (c == ' ') {
      return next == END || at == 0 || TextHints.isSpace(next) || text.charAt(at - 1) == ' ';
    }
    return TextHints.isSpace(c) || Escapes.isInvisible(c) || isMark(c) || isMark(next);
  }

  private static boolean isMark(int c) {
    return c != END && Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private static boolean lookAlike(int one, int other) {
    if (one == END || other == END || Math.max(one, other) < 0x80) {
      return false;
    }
    if (isPunctuation(one) && isPunctuation(other)) {
      return true;
    }
    UnicodeScript script = UnicodeScript.of(one);
    UnicodeScript otherScript = UnicodeScript.of(other);
    return (script != otherScript && SIMILAR_SCRIPTS.containsAll(List.of(script, otherScript)))
        || plainForm(one).equals(plainForm(other));
  }

  private static boolean isPunctuation(int c) {
    return !Character.isLetterOrDigit(c) && Character.getType(c) != Character.OTHER_SYMBOL;
  }

  private static String plainForm(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }

  /** The character and the accents that follow it. */
  private static String name(String text, int from) {
    if (from >= text.length()) {
      return "nothing more";
    }
    StringJoiner names = new StringJoiner(" + ");
    int at = from;
    int marks = 0;
    do {
      int c = text.codePointAt(at);
      names.add(name(c));
      at += Character.charCount(c);
    } while (marks++ < MAX_MARKS && isMark(codePoint(text, at)));
    return names.toString();
  }

  private static String name(int c) {
    String name =
        Character.getType(c) == Character.SURROGATE ? "(lone surrogate)" : Character.getName(c);
    return String.format(Locale.ROOT, "U+%04X %s", c, name == null ? "(unassigned)" : name);
  }
}
