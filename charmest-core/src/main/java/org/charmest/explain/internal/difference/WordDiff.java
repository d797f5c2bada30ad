package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.internal.diff.Alignment;
import org.charmest.internal.diff.Change;
import org.charmest.internal.diff.SequenceDiff;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;

/** Finds every change within two lines of text, by aligning their words. */
final class WordDiff {

  /** Changes with fewer equal characters between them than this are shown as one. */
  private static final int LEAST_GAP = 12;

  private static final int MAX_LENGTH = 5_000_000;
  private static final int CONTEXT = 20;
  private static final int LONGEST_CHANGE = 60;

  private WordDiff() {}

  /** The changes, in character offsets. None if the texts are too long or too unlike to align. */
  static List<Change> changes(String expected, String actual) {
    if (Math.max(expected.length(), actual.length()) > MAX_LENGTH) {
      return List.of();
    }
    int[] inExpected = wordStarts(expected);
    int[] inActual = wordStarts(actual);
    Alignment words =
        SequenceDiff.align(
            inExpected.length - 1,
            inActual.length - 1,
            (e, a) -> {
              int length = inExpected[e + 1] - inExpected[e];
              return length == inActual[a + 1] - inActual[a]
                  && expected.regionMatches(inExpected[e], actual, inActual[a], length);
            });
    List<Change> changes = new ArrayList<>();
    for (Change change : words.complete() ? words.changes() : List.<Change>of()) {
      int expectedStart = inExpected[change.expectedStart()];
      int actualStart = inActual[change.actualStart()];
      if (!changes.isEmpty()
          && actualStart - changes.get(changes.size() - 1).actualEnd() < LEAST_GAP) {
        Change previous = changes.remove(changes.size() - 1);
        expectedStart = previous.expectedStart();
        actualStart = previous.actualStart();
      }
      changes.add(
          new Change(
              expectedStart,
              inExpected[change.expectedEnd()],
              actualStart,
              inActual[change.actualEnd()]));
    }
    return changes;
  }

  /** Counts the changes, and shows each up to the limit. Offsets count from {@code base}. */
  static List<Fact> facts(
      String expected, String actual, List<Change> changes, String unit, int base) {
    List<Fact> facts = new ArrayList<>();
    int shown = Math.min(changes.size(), Limits.shown());
    for (Change change : changes.subList(0, shown)) {
      int same =
          TextFacts.firstDifference(
              part(expected, change.expectedStart()), part(actual, change.actualStart()));
      int inExpected = change.expectedStart() + same;
      int inActual = change.actualStart() + same;
      List<Fact> here = new ArrayList<>();
      here.add(
          new Fact.Difference(
              quoted(expected, inExpected, change.expectedEnd()),
              quoted(actual, inActual, change.actualEnd())));
      Characters.addIfHardToSee(
          unit + " " + (inActual + base), expected, inExpected, actual, inActual, here);
      facts.add(new Fact.Group("at " + unit + " " + (inActual + base), here));
    }
    if (shown < changes.size()) {
      facts.add(new Fact.Note("… " + Counts.of(changes.size() - shown, "more difference")));
    }
    return facts;
  }

  private static String part(String text, int from) {
    return text.substring(from, Math.min(text.length(), from + MAX_LENGTH / 100));
  }

  private static String quoted(String text, int from, int to) {
    return Shown.quoted(
        text, from - CONTEXT, Math.min(Math.max(from, to), from + LONGEST_CHANGE) + CONTEXT / 2);
  }

  /**
   * A word is a run of ASCII letters and digits, or any one other character. Ends with the length.
   */
  private static int[] wordStarts(String text) {
    IntStream.Builder starts = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      boolean continues =
          i > 0
              && (isWordPart(text.charAt(i))
                  ? isWordPart(text.charAt(i - 1))
                  : Shown.boundary(text, i) != i);
      if (!continues) {
        starts.add(i);
      }
    }
    return starts.add(text.length()).build().toArray();
  }

  private static boolean isWordPart(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }
}
