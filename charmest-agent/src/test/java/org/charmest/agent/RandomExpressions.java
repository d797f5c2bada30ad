package org.charmest.agent;

import java.util.Random;

/**
 * Writes random Java expressions twice: plainly, and with each part passed through {@code note},
 * which says what the agent should show for it. Some throw, and many have side effects.
 */
final class RandomExpressions {
  static final String VARIABLES =
      "int i = 1, j = -4; long big = 7; double d = 2.5; boolean yes = true, no = false;"
          + " String s = \"ab\"; Object o = s; char c = 'x'; Box box = new Box(2);\n";

  /**
   * @param whole the noted form in which the outermost part is not noted, as a message shows it
   */
  record Written(String plain, String noted, String whole) {}

  private static final String[] INTS = {
    "i",
    "j",
    "count",
    "numbers",
    "tick(I)",
    "numbers[I]",
    "(I + I)",
    "(I * I)",
    "(I / I)",
    "(I - LIMIT)",
    "(I << 2)",
    "(I ^ I)",
    "(-I)",
    "S.length()",
    "X.size",
    "~(B ? I : I)",
    "~(B ? 1 : 0)",
    "~(B ? I : LIMIT)",
    "~((int) D)",
    "~((int) L)",
    "S.indexOf(c)",
    "(boxed(I) + 1)"
  };
  private static final String[] LONGS = {
    "big", "wide", "(L + I)", "(L >> I)", "total(L)", "total(L, I, 5, I)", "~(B ? L : I)"
  };
  private static final String[] DOUBLES = {
    "d", "ratios[i]", "(D * I)", "(D - L)", "Math.abs(D)", "~(B ? D : 0.5)"
  };
  private static final String[] STRINGS = {
    "s",
    "s",
    "none",
    "S.trim()",
    "S.substring(I)",
    "~(B ? S : \"k\")",
    "(s + \"-\" + tick(I) + c)",
    "Objects.toString(X)",
    "~((String) o)"
  };
  private static final String[] BOXES = {
    "box", "X.next()", "new Box(I)", "~(B ? X : null)", "new Box(B ? I : 3)"
  };
  private static final String[] BOOLEANS = {
    "yes",
    "no",
    "log(B)",
    "~(B && B)",
    "~(B || B)",
    "~(B && B || B)",
    "~(!B)",
    "~(B ? B : B)",
    "~(I < I)",
    "~(I == 0)",
    "~(I >= LIMIT)",
    "~(L > L)",
    "~(L != 0)",
    "~(D < D)",
    "~(D >= I)",
    "~(S == null)",
    "~(X != X)",
    "~(B == B)",
    "(B ^ B)",
    "(B & B)",
    "S.isEmpty()",
    "S.equals(S)",
    "~(c == 'x')",
    "(o instanceof Box)",
    "~(o instanceof String P && P.length() > I)"
  };

  private final Random random;
  private int patterns;

  RandomExpressions(Random random) {
    this.random = random;
  }

  /** The type is I, L, D, S, X or B: int, long, double, String, Box or boolean. */
  Written of(char type, int depth) {
    String[] shapes =
        switch (type) {
          case 'I' -> INTS;
          case 'L' -> LONGS;
          case 'D' -> DOUBLES;
          case 'S' -> STRINGS;
          case 'X' -> BOXES;
          default -> BOOLEANS;
        };
    int leaves = type == 'I' ? 3 : type == 'X' || type == 'D' ? 1 : 2;
    String shape = shapes[random.nextInt(depth <= 0 ? leaves : shapes.length)];
    return expand(shape.equals("numbers") ? "numbers.length" : shape, depth - 1);
  }

  /** A shape that starts with a tilde has no value of its own to show. */
  private Written expand(String shape, int depth) {
    String[] pieces = shape.replace("~", "").replaceAll("\\bP\\b", "p" + patterns++).split("\\b");
    StringBuilder plain = new StringBuilder();
    StringBuilder noted = new StringBuilder();
    for (String piece : pieces) {
      boolean isInnerName = pieces.length > 1 && piece.matches("[icso]|numbers|ratios");
      if (piece.matches("[ILDSXB]")) {
        Written part = of(piece.charAt(0), depth);
        plain.append(part.plain());
        noted.append(part.noted());
      } else {
        plain.append(piece);
        noted.append(isInnerName ? note(piece, piece) : piece);
      }
    }
    String text = plain.toString();
    String whole = noteInnerCalls(shape, text, noted.toString());
    return new Written(text, shape.startsWith("~") ? whole : note(text, whole), whole);
  }

  /** Three shapes have parts of their own that are no names. */
  private static String noteInnerCalls(String shape, String plain, String noted) {
    if (shape.startsWith("(boxed")) {
      String label = quoted(plain.substring(1, plain.length() - " + 1)".length()));
      return "(noteBoxed(" + label + ", " + noted.substring(1, noted.length() - 5) + ") + 1)";
    } else if (shape.startsWith("(s +")) {
      String call = plain.substring(plain.indexOf("tick("), plain.length() - " + c)".length());
      int from = noted.indexOf("tick(");
      int to = noted.lastIndexOf(" + note(\"c\"");
      return noted.substring(0, from) + note(call, noted.substring(from, to)) + noted.substring(to);
    } else if (shape.contains(" P ")) {
      String name = plain.split(" ")[3];
      String test = note("o instanceof String " + name, note("o", "o") + " instanceof String");
      String length = note(name + ".length()", note(name, "(String) o") + ".length()");
      return "(" + test + " && " + length + noted.substring(noted.indexOf(" > "));
    }
    return noted;
  }

  private static String note(String text, String code) {
    boolean bracketed = text.startsWith("(") && closes(text);
    String label = bracketed ? text.substring(1, text.length() - 1) : text;
    return "note(" + quoted(label) + ", " + code + ")";
  }

  private static boolean closes(String text) {
    int depth = 0;
    for (int at = 0; at < text.length() - 1; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }
}
