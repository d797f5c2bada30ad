package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.Differences.Anchor;
import org.charmest.internal.print.Counts;

/** Finds the longest start or end of a needle that a text holds, in linear time. */
final class PartialMatch {

  /** Part of the needle, {@code length} long, found in the text at {@code offset}. */
  record Run(int offset, int length) {}

  private static final int MIN_LENGTH = 3;

  /** A run this long is no coincidence, however long the needle. */
  private static final int TELLING_LENGTH = 12;

  /** How much of a needle is searched for, which bounds the search table. */
  private static final int MAX_NEEDLE = 1_000_000;

  /** How much more of the text than of the needle is shown, in case it has extra characters. */
  private static final int SLACK = 8;

  private final String needle;
  private final String text;
  private final boolean ignoreCase;

  PartialMatch(String needle, String text, boolean ignoreCase) {
    this.needle = needle;
    this.text = text;
    this.ignoreCase = ignoreCase;
  }

  List<Fact> explain(Anchor anchor) {
    List<Fact> facts = new ArrayList<>();
    if (needle.isEmpty()) {
      return facts;
    }
    Run head = longest(false, anchor == Anchor.START);
    Run tail = longest(true, anchor == Anchor.END);
    boolean fromEnd =
        anchor == Anchor.END || (anchor == Anchor.ANYWHERE && tail.length > head.length);
    Run best = fromEnd ? tail : head;
    if (best.length == needle.length()) {
      return facts;
    }
    // The search from the other end was not anchored.
    Run elsewhere = fromEnd ? head : tail;
    if (elsewhere.length == needle.length()) {
      String edge = anchor == Anchor.START ? "start" : "end";
      int offset = longest(fromEnd, false).offset;
      facts.add(new Fact.Hint("it occurs at offset " + offset + ", not at the " + edge));
      addDifference(best, fromEnd, facts);
      return facts;
    }
    if (!ignoreCase) {
      Run folded = new PartialMatch(needle, text, true).longest(fromEnd, anchor != Anchor.ANYWHERE);
      if (folded.length == needle.length()) {
        String found = text.substring(folded.offset, folded.offset + folded.length);
        facts.add(
            new Fact.Hint(
                Shown.value(found) + " at offset " + folded.offset + " differs only in case"));
        return facts;
      }
    }
    if (isTelling(best.length)) {
      facts.add(
          new Fact.Note(
              "closest match at offset "
                  + best.offset
                  + (fromEnd ? ": the last " : ": the first ")
                  + Counts.of(best.length)
                  + " of "
                  + Counts.of(needle.length(), "character")));
    }
    if (isTelling(best.length) || (anchor != Anchor.ANYWHERE && !Shown.isShort(text))) {
      addDifference(best, fromEnd, facts);
    }
    if (isTelling(best.length) || anchor != Anchor.ANYWHERE) {
      addCharacter(best, fromEnd, facts);
    }
    return facts;
  }

  private boolean isTelling(int length) {
    return length >= TELLING_LENGTH || (length >= MIN_LENGTH && 3 * length >= needle.length());
  }

  /** Shows the needle and the text side by side around the point where they part. */
  private void addDifference(Run run, boolean fromEnd, List<Fact> facts) {
    int inNeedle = fromEnd ? needle.length() - run.length : run.length;
    int inText = fromEnd ? run.offset : run.offset + run.length;
    int before = Math.min(inNeedle, Shown.BEFORE);
    int after = Math.min(needle.length() - inNeedle, Shown.AFTER);
    facts.add(
        new Fact.Difference(
            Shown.quoted(needle, inNeedle - before, inNeedle + after),
            Shown.quoted(
                text, inText - before - (fromEnd ? SLACK : 0), inText + after + (fromEnd ? 0 : SLACK))));
  }

  private void addCharacter(Run run, boolean fromEnd, List<Fact> facts) {
    int inNeedle = fromEnd ? needle.length() - run.length - 1 : run.length;
    int inText = fromEnd ? run.offset - 1 : run.offset + run.length;
    if (inText >= 0 && inText < text.length()) {
      int at = Shown.boundary(text, inText);
      Characters.addIfHardToSee(
          "offset " + at, needle, Shown.boundary(needle, inNeedle), text, at, facts);
    }
  }

  /** The longest start of the needle in the text, or its longest end: Knuth, Morris and Pratt. */
  Run longest(boolean fromEnd, boolean anchored) {
    int size = Math.min(needle.length(), MAX_NEEDLE);
    int[] fallback = new int[size + 1];
    for (int i = 1; i < size; i++) {
      fallback[i + 1] = extend(fallback[i], charAt(needle, i, fromEnd), fallback, fromEnd);
    }
    int best = 0;
    int bestStart = 0;
    int matched = 0;
    for (int i = 0; i < text.length() && best < size && !anchored; i++) {
      matched = extend(matched, charAt(text, i, fromEnd), fallback, fromEnd);
      if (matched > best) {
        best = matched;
        bestStart = i + 1 - matched;
      }
    }
    while (best < Math.min(needle.length(), text.length() - bestStart)
        && charAt(needle, best, fromEnd) == charAt(text, bestStart + best, fromEnd)) {
      best++;
    }
    return new Run(fromEnd ? text.length() - bestStart - best : bestStart, best);
  }

  private int extend(int matched, char next, int[] fallback, boolean fromEnd) {
    int length = matched;
    while (length > 0 && charAt(needle, length, fromEnd) != next) {
      length = fallback[length];
    }
    return charAt(needle, length, fromEnd) == next ? length + 1 : 0;
  }

  private char charAt(String source, int index, boolean fromEnd) {
    char c = source.charAt(fromEnd ? source.length() - 1 - index : index);
    return ignoreCase ? Character.toLowerCase(Character.toUpperCase(c)) : c;
  }
}
