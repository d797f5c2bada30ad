package org.charmest.explain.internal.difference;

import java.util.List;
import java.util.StringJoiner;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;

/**
 * Writes the facts of a comparison as one line, for libraries that print only the mismatch text.
 */
public final class FactsInOneLine {

  private static final int MAX_PLACES = 3;
  private static final int MAX_CHANGED_LINES = 4;

  private FactsInOneLine() {}

  /** For example {@code at id: expected 1 but was 2; at name: expected "a" but was "b"}. */
  public static String of(List<Fact> facts) {
    boolean hasPlaces = facts.stream().anyMatch(Fact.At.class::isInstance);
    StringJoiner line = new StringJoiner("; ");
    int places = 0;
    for (Fact fact : facts) {
      if (places == MAX_PLACES) {
        return line.add("and elsewhere").toString();
      }
      // Beside places, a note only counts them.
      if (!(hasPlaces && fact instanceof Fact.Note)) {
        places += fact instanceof Fact.At ? 1 : 0;
        add(fact, line);
      }
    }
    return line.toString();
  }

  private static void add(Fact fact, StringJoiner line) {
    if (fact instanceof Fact.At at) {
      StringJoiner inside = new StringJoiner(", ", "at " + at.path() + ": ", "");
      at.facts().forEach(inner -> add(inner, inside));
      line.add(inside.toString());
    } else if (fact instanceof Fact.Difference values) {
      line.add("expected " + values.expected() + " but was " + values.actual());
    } else if (fact instanceof Fact.Detail detail) {
      line.add(detail.key() + ": " + detail.value());
    } else if (fact instanceof Fact.Items items) {
      String more = items.omitted() == 0 ? "" : " and " + Counts.of(items.omitted()) + " more";
      line.add(items.label() + " " + String.join(", ", items.shown()) + more);
    } else if (fact instanceof Fact.Note note) {
      line.add(note.text());
    } else if (fact instanceof Fact.Hint hint) {
      line.add(hint.text());
    } else if (fact instanceof Fact.Diff diff) {
      diff.lines().stream()
          .filter(l -> l.side() == Fact.Diff.Side.EXPECTED || l.side() == Fact.Diff.Side.ACTUAL)
          .limit(MAX_CHANGED_LINES)
          .forEach(
              l ->
                  line.add(
                      (l.side() == Fact.Diff.Side.EXPECTED ? "expected line " : "actual line ")
                          + l.number()
                          + " \""
                          + l.text()
                          + "\""));
    }
  }
}
