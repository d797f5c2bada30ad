package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Fact.Diff.Line;
import org.charmest.explain.Fact.Diff.Side;
import org.charmest.internal.diff.Alignment;
import org.charmest.internal.diff.Change;
import org.charmest.internal.diff.SequenceDiff;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;

/**
 * Two texts aligned line by line. Line ends are compared apart from the lines, so that CRLF against
 * LF does not hide the lines that really changed.
 */
final class LineDiff {

  private static final int CONTEXT = 2;
  private static final int LINE_WIDTH = 100;

  private final Lines expected;
  private final Lines actual;
  private final Alignment alignment;
  private final List<Line> shown = new ArrayList<>();

  /** The texts are the same before {@code offset}. */
  LineDiff(String expectedText, String actualText, int offset) {
    int start = expectedText.lastIndexOf('\n', offset - 1) + 1;
    for (int i = 0; i < CONTEXT && start > 0; i++) {
      start = expectedText.lastIndexOf('\n', start - 2) + 1;
    }
    expected = new Lines(expectedText, start);
    actual = new Lines(actualText, start);
    alignment =
        SequenceDiff.align(expected.count(), actual.count(), (e, a) -> expected.same(e, actual, a));
  }

  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    List<Change> changes = alignment.changes();
    if (!changes.isEmpty()) {
      boolean exact = alignment.complete() && expected.isWhole() && actual.isWhole();
      if (!exact) {
        changes = changes.subList(0, 1);
      }
      int omitted = alignment.size() - showChanges(changes);
      facts.add(new Fact.Diff(shown));
      if (!exact) {
        facts.add(Shown.GAVE_UP);
      } else if (omitted > 0) {
        facts.add(new Fact.Note("… and " + Counts.of(omitted, "more differing line")));
      }
      addFirstCharacter(changes.get(0), facts);
    }
    addLineEnds(facts);
    return facts;
  }

  /** Shows changes until the limit is reached, and returns how many differing lines it showed. */
  private int showChanges(List<Change> changes) {
    int limit = Limits.shown();
    int count = 0;
    int next = Math.max(0, changes.get(0).actualStart() - CONTEXT);
    for (int i = 0; i < changes.size() && count < limit; i++) {
      Change change = changes.get(i);
      int skipped = change.actualStart() - CONTEXT - next;
      if (skipped > 1) {
        shown.add(new Line(Side.OMITTED, 0, Counts.of(skipped, "equal line")));
        next += skipped;
      }
      showContext(next, change.actualStart());
      int size = Math.min(change.size(), limit - count);
      showChange(change, size);
      count += size;
      int following = i + 1 < changes.size() ? changes.get(i + 1).actualStart() : actual.count();
      next = Math.min(change.actualEnd() + CONTEXT, following);
      if (size == change.size()) {
        showContext(change.actualEnd(), next);
      }
    }
    return count;
  }

  private void showContext(int from, int to) {
    for (int line = from; line < to; line++) {
      shown.add(new Line(Side.BOTH, actual.number(line), cut(actual.text(line), 0)));
    }
  }

  private void showChange(Change change, int size) {
    List<Line> added = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int e = change.expectedStart() + i;
      int a = change.actualStart() + i;
      String one = e < change.expectedEnd() ? expected.text(e) : null;
      String other = a < change.actualEnd() ? actual.text(a) : null;
      int column = one == null || other == null ? 0 : TextFacts.firstDifference(one, other);
      if (one != null) {
        shown.add(new Line(Side.EXPECTED, expected.number(e), cut(one, column)));
      }
      if (other != null) {
        added.add(new Line(Side.ACTUAL, actual.number(a), cut(other, column)));
      }
    }
    shown.addAll(added);
  }

  /** A difference far into a line moves the start of both versions of it alike. */
  private static String cut(String line, int column) {
    int start = column < LINE_WIDTH - 10 ? 0 : column - LINE_WIDTH / 3;
    return Shown.excerpt(line, start, start + LINE_WIDTH);
  }

  private void addFirstCharacter(Change change, List<Fact> facts) {
    if (change.expectedLength() == 0 || change.actualLength() == 0) {
      return;
    }
    String one = expected.text(change.expectedStart());
    String other = actual.text(change.actualStart());
    int column = TextFacts.firstDifference(one, other);
    String where = "line " + actual.number(change.actualStart()) + ", column " + (column + 1);
    List<Change> inLine =
        Math.max(one.length(), other.length()) > LINE_WIDTH
            ? WordDiff.changes(one, other)
            : List.of();
    if (inLine.size() > 1) {
      // The diff shows only a part of so long a line.
      facts.add(
          new Fact.Note(
              Counts.of(inLine.size(), "difference")
                  + " in line "
                  + actual.number(change.actualStart())));
      facts.addAll(WordDiff.facts(one, other, inLine, "column", 1));
      return;
    }
    int before = facts.size();
    Characters.addIfHardToSee(where, one, column, other, column, facts);
    if (facts.size() == before && column >= LINE_WIDTH / 2) {
      int offset = actual.start(change.actualStart()) + column;
      facts.add(new Fact.Note("first difference at " + where + " (offset " + offset + ")"));
    }
  }

  /** Names the first line that is the same in both texts but for its end. */
  private void addLineEnds(List<Fact> facts) {
    List<Change> stops = new ArrayList<>(alignment.changes());
    stops.add(new Change(expected.count(), expected.count(), actual.count(), actual.count()));
    int e = 0;
    int a = 0;
    for (Change stop : stops) {
      for (; e < stop.expectedStart(); e++, a++) {
        String one = expected.ending(e);
        String other = actual.ending(a);
        // A line that is last in only one text lacks its end because the diff's lines follow it.
        boolean lastInOne = (e == expected.count() - 1) != (a == actual.count() - 1);
        if (!one.equals(other) && !lastInOne) {
          facts.add(
              new Fact.Group(
                  "the end of line " + actual.number(a), List.of(new Fact.Difference(one, other))));
          return;
        }
      }
      e = stop.expectedEnd();
      a = stop.actualEnd();
    }
  }
}
