package org.charmest.runner.child;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several parts into which the tests are dealt.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
  /** The one part that has every test. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads a text such as {@code 2/4}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : null;
    if (shard == null || shard.index < 1 || shard.index > shard.count) {
      throw new IllegalArgumentException(
          "'" + text + "' is not i/n with i from 1 to n, such as 2/4");
    }
    return shard;
  }

  /** Whether a test falls to this part, given a number that every part agrees on for it. */
  boolean holds(int number) {
    return Math.floorMod(number, count) == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
