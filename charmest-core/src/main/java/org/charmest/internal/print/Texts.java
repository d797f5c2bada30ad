package org.charmest.internal.print;

/** Shortens text without splitting a character. */
public final class Texts {
  private Texts() {}

  /** The first characters of a text, at most {@code length} of them. */
  public static String head(String text, int length) {
    return text.length() <= length ? text : text.substring(0, boundary(text, Math.max(0, length)));
  }

  /** Keeps the first {@code length} characters, and says how many follow. */
  public static String clip(String text, int length) {
    String head = head(text, length);
    String clipped = head + omission(text.length() - head.length());
    return clipped.length() < text.length() ? clipped : text;
  }

  /** Keeps about {@code length} characters, with the one at {@code offset} among them. */
  public static String around(String text, int offset, int length) {
    int from = boundary(text, Math.max(0, offset - length / 2));
    return (from > 0 ? "…" : "") + clip(text.substring(from), length);
  }

  /** How many characters two texts share at their start. */
  public static int commonPrefix(String first, String second) {
    int limit = Math.min(first.length(), second.length());
    int at = 0;
    while (at < limit && first.charAt(at) == second.charAt(at)) {
      at++;
    }
    return at;
  }

  /** Such as " (line 3)" for an offset, or nothing if it is in the first line. */
  public static String lineAt(String text, int offset) {
    long line = 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    return line == 1 ? "" : " (line " + line + ")";
  }

  /** What stands in for characters that were left out. */
  public static String omission(long characters) {
    return "… " + Counts.of(characters, "more character");
  }

  /** This offset, or the one before it if it would split a surrogate pair. */
  public static int boundary(String text, int at) {
    boolean insidePair =
        at > 0
            && at < text.length()
            && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    return insidePair ? at - 1 : at;
  }
}
