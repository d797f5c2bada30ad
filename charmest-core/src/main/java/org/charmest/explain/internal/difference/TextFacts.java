package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.internal.diff.Change;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Texts;

/** Facts about two texts that differ. */
final class TextFacts {

  /** From this offset on, a difference takes some searching even in a short text. */
  private static final int FAR_IN = 16;

  private TextFacts() {}

  static List<Fact> between(String expected, String actual) {
    List<Fact> facts = new ArrayList<>(JsonTextFacts.between(expected, actual));
    boolean isJson = !facts.isEmpty();
    boolean sameJson = isJson && facts.get(0) instanceof Fact.Hint;
    int offset = firstDifference(expected, actual);
    if (isMultiline(expected) || isMultiline(actual)) {
      facts.addAll(
          isJson && !sameJson ? List.of() : new LineDiff(expected, actual, offset).facts());
    } else if (sameJson) {
      addFirstDifference(expected, actual, offset, facts);
    } else if (!isJson) {
      addDifferences(expected, actual, offset, facts);
    }
    DetailRecorder.attachTexts(facts, expected, actual);
    String slight = isJson ? null : TextHints.slightDifference(expected, actual);
    if (slight != null) {
      facts.add(new Fact.Hint("the texts differ only in " + slight));
    }
    return facts;
  }

  private static void addDifferences(String expected, String actual, int offset, List<Fact> facts) {
    List<Change> changes =
        Shown.isShort(expected) && Shown.isShort(actual)
            ? List.of()
            : WordDiff.changes(expected, actual);
    if (changes.size() > 1) {
      facts.add(new Fact.Note(Counts.of(changes.size(), "difference") + lengths(expected, actual)));
      facts.addAll(WordDiff.facts(expected, actual, changes, "offset", 0));
    } else {
      addFirstDifference(expected, actual, offset, facts);
    }
  }

  private static void addFirstDifference(
      String expected, String actual, int offset, List<Fact> facts) {
    if (offset >= FAR_IN || !Shown.isShort(expected) || !Shown.isShort(actual)) {
      facts.add(new Fact.Note("first difference at offset " + offset + lengths(expected, actual)));
      facts.add(new Fact.Difference(Shown.around(expected, offset), Shown.around(actual, offset)));
    }
    Characters.addIfHardToSee("offset " + offset, expected, offset, actual, offset, facts);
  }

  /** For the printed forms of two values, which are too long to show whole. */
  static List<Fact> betweenPrinted(String expected, String actual) {
    int offset = firstDifference(expected, actual);
    return List.of(
        new Fact.Difference(Shown.excerpt(expected, offset), Shown.excerpt(actual, offset)));
  }

  private static String lengths(String expected, String actual) {
    return expected.length() == actual.length()
        ? ""
        : "; length " + actual.length() + ", expected " + expected.length();
  }

  /** A line end at the very end makes no second line. */
  private static boolean isMultiline(String text) {
    int lineEnd = text.indexOf('\n');
    return lineEnd >= 0 && lineEnd < text.length() - 1;
  }

  /** The offset of the first code point that differs. */
  static int firstDifference(String expected, String actual) {
    int offset = Texts.commonPrefix(expected, actual);
    return Math.min(Shown.boundary(expected, offset), Shown.boundary(actual, offset));
  }
}
