package org.charmest.internal.print;

/** Prints counts the same way in every locale. */
public final class Counts {
  private Counts() {}

  /** Groups the digits: {@code 100,000}. */
  public static String of(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    int firstDigit = count < 0 ? 1 : 0;
    for (int at = digits.length() - 3; at > firstDigit; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Counts things whose plural ends in s: {@code 2 items}. */
  public static String of(long count, String noun) {
    return of(count, noun, noun + "s");
  }

  /** Counts things with a plural of their own: {@code 2 entries}. */
  public static String of(long count, String noun, String plural) {
    return of(count) + " " + (count == 1 ? noun : plural);
  }
}
