package org.charmest.explain.internal;

import org.charmest.internal.print.Texts;

/**
 * Where the values in an expected text and a mismatch text part. Each begins with words of its own,
 * so they are lined up by the longest run that they share near their starts.
 *
 * @param inExpected the offset in the expected text
 * @param inMismatch the offset in the mismatch text
 */
record FirstDifference(int inExpected, int inMismatch) {

  private static final int LONGEST_OPENING = 1_000;
  private static final int SHORTEST_RUN = 12;

  /** Both offsets are {@link TextExcerpt#NOWHERE} if the texts share no run. */
  static FirstDifference of(String expected, String mismatch) {
    String opening = Texts.head(mismatch, LONGEST_OPENING + SHORTEST_RUN);
    FirstDifference best = new FirstDifference(TextExcerpt.NOWHERE, TextExcerpt.NOWHERE);
    int longest = 0;
    for (int from = 0; from < LONGEST_OPENING && from + SHORTEST_RUN <= expected.length(); from++) {
      int start = opening.indexOf(expected.substring(from, from + SHORTEST_RUN));
      if (start >= 0) {
        int run = Texts.commonPrefix(expected.substring(from), mismatch.substring(start));
        if (run > longest) {
          longest = run;
          best = new FirstDifference(from + run, start + run);
        }
        from += run - 1;
      }
    }
    return best;
  }
}
