package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.Differences.Anchor;
import org.charmest.internal.diff.EditDistance;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Texts;

/** Finds the longest start, end or middle of a needle that a text holds, in linear time. */
final class PartialMatch {

  /** The needle's {@code length} characters from {@code inNeedle} on, found at {@code offset}. */
  record Run(int inNeedle, int offset, int length) {}

  /** What a search overlooks. */
  private enum Blindness {
    NONE,
    CASE,
    CASE_AND_LOOK_ALIKES
  }

  private static final int MIN_LENGTH = 3;

  /** A run this long is no coincidence, however long the needle. */
  private static final int TELLING_LENGTH = 12;

  /** How much of a needle is searched for, which bounds the search table. */
  private static final int MAX_NEEDLE = 1_000_000;

  /** How much more of the text than of the needle is shown, in case it has extra characters. */
  private static final int SLACK = 8;

  private final String needle;
  private final String text;
  private final Blindness blindness;

  PartialMatch(String needle, String text, boolean ignoreCase) {
    this(needle, text, ignoreCase ? Blindness.CASE : Blindness.NONE);
  }

  private PartialMatch(String needle, String text, Blindness blindness) {
    this.needle = needle;
    this.text = text;
    this.blindness = blindness;
  }

  List<Fact> explain(Anchor anchor) {
    List<Fact> facts = new ArrayList<>();
    boolean anchored = anchor != Anchor.ANYWHERE;
    Run best = longest(anchor == Anchor.END, anchored);
    if (isWhole(best)) {
      return facts;
    }
    Run other = longest(anchor != Anchor.START, false);
    if (isWhole(other)) {
      Run nearest = longest(anchor == Anchor.END, false);
      facts.add(
          new Fact.Hint(
              "it occurs at "
                  + where(nearest.offset)
                  + ", not at the "
                  + (anchor == Anchor.START ? "start" : "end")));
      addDifference(best, facts);
      return facts;
    }
    if (addDisguised(anchor, facts)) {
      return facts;
    }
    EditDistance.Part part = anchored ? null : TextSimilarity.closestPart(needle, text);
    boolean near = part != null && TextSimilarity.nearness(needle, part) > 0;
    if (!anchored) {
      best = part != null && near ? longestNear(part) : longestAnywhere();
    }
    boolean telling = near ? best.length > 0 : isTelling(best.length, part != null);
    if (telling) {
      facts.add(new Fact.Note("closest match at " + where(best.offset) + ": " + share(best)));
    }
    if (telling || (anchored && !Shown.isShort(text))) {
      addDifference(best, facts);
    }
    if (telling || anchored) {
      addCharacter(best, facts);
    }
    return facts;
  }

  private Run longestAnywhere() {
    Run start = longest(false, false);
    Run end = longest(true, false);
    Run best = end.length > start.length ? end : start;
    Run middle = 2 * best.length >= needle.length() ? best : middle();
    return middle.length > best.length ? middle : best;
  }

  /** The longest run elsewhere may be in a line that is far less like the needle as a whole. */
  private Run longestNear(EditDistance.Part part) {
    int from = Math.max(0, part.end() - needle.length() - part.edits());
    String window = text.substring(from, Math.min(text.length(), part.end() + part.edits()));
    Run run = new PartialMatch(needle, window, blindness).longestAnywhere();
    return new Run(run.inNeedle, from + run.offset, run.length);
  }

  /** Looks for the whole needle in another case, or with look-alike characters. */
  private boolean addDisguised(Anchor anchor, List<Fact> facts) {
    Run run =
        new PartialMatch(needle, text, Blindness.CASE_AND_LOOK_ALIKES)
            .longest(anchor == Anchor.END, anchor != Anchor.ANYWHERE);
    if (!isWhole(run)) {
      return false;
    }
    String found = text.substring(run.offset, run.offset + run.length);
    int at = new PartialMatch(needle, found, Blindness.CASE).longest(false, true).length;
    if (at < run.length) {
      facts.add(new Fact.Note("closest match at " + where(run.offset) + ": " + Shown.value(found)));
      Characters.addIfHardToSee(
          "offset " + (run.offset + at), needle, at, text, run.offset + at, facts);
    } else {
      facts.add(
          new Fact.Hint(Shown.value(found) + " at " + where(run.offset) + " differs only in case"));
    }
    return true;
  }

  private boolean isWhole(Run run) {
    return run.length == needle.length();
  }

  /** For a needle whose start and end are both wrong: the run through its second third. */
  private Run middle() {
    int skipped = needle.length() / 3;
    Run rest = new PartialMatch(needle.substring(skipped), text, blindness).longest(false, false);
    int before = 0;
    while (before < Math.min(skipped, rest.offset)
        && charAt(needle, skipped - before - 1, false)
            == charAt(text, rest.offset - before - 1, false)) {
      before++;
    }
    return new Run(skipped - before, rest.offset - before, rest.length + before);
  }

  private String where(int offset) {
    return "offset " + offset + Texts.lineAt(text, offset);
  }

  private String share(Run run) {
    String part = run.inNeedle + run.length == needle.length() ? "the last " : "";
    return (run.inNeedle == 0 ? "the first " : part)
        + Counts.of(run.length)
        + " of "
        + Counts.of(needle.length(), "character");
  }

  private boolean isTelling(int length, boolean knownToBeFar) {
    return length >= TELLING_LENGTH
        || (!knownToBeFar && length >= MIN_LENGTH && 2 * length >= needle.length());
  }

  /** Shows the needle and the text side by side around the point where they part. */
  private void addDifference(Run run, List<Fact> facts) {
    boolean partsAtStart = run.inNeedle > 0;
    int inNeedle = partsAtStart ? run.inNeedle : run.length;
    int inText = run.offset - run.inNeedle + inNeedle;
    int before = Math.min(inNeedle, Shown.BEFORE);
    int after = Math.min(needle.length() - inNeedle, Shown.AFTER);
    int from = inText - before - (partsAtStart ? SLACK : 0);
    String found = Shown.quoted(text, from, inText + after + SLACK);
    // Without an ellipsis, which the needle's start lacks too, the two line up.
    boolean fromNeedleStart = !partsAtStart && before == inNeedle && from > 0;
    facts.add(
        new Fact.Difference(
            Shown.quoted(needle, inNeedle - before, inNeedle + after),
            fromNeedleStart ? found.substring(found.indexOf('"')) : found));
  }

  private void addCharacter(Run run, List<Fact> facts) {
    int inNeedle = run.inNeedle > 0 ? run.inNeedle - 1 : run.length;
    int inText = run.offset - run.inNeedle + inNeedle;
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
    return fromEnd
        ? new Run(needle.length() - best, text.length() - bestStart - best, best)
        : new Run(0, bestStart, best);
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
    char plain = blindness == Blindness.CASE_AND_LOOK_ALIKES ? Characters.plainLookAlike(c) : c;
    return blindness == Blindness.NONE ? c : Character.toLowerCase(Character.toUpperCase(plain));
  }
}
