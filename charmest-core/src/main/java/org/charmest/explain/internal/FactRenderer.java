package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.settings.Limits;

/** Lays facts out as indented, aligned text. */
public final class FactRenderer {
  private static final int LINE_WIDTH = 100;
  private static final int MAX_INDENT = 24;
  private static final int MAX_ALIGNED_PART = 40;
  private static final int MAX_DEPTH = 50;
  private static final int ROOM_FOR_OMISSION = 40;

  /** Past this column, a caret points at the first difference between two texts. */
  private static final int FAR_IN = 16;

  /** How many entries of a list, and how many characters of a value, are shown. */
  private record Allowance(int entries, int width) {}

  private static final Allowance EVERYTHING = new Allowance(Integer.MAX_VALUE, Integer.MAX_VALUE);

  // Each is tried in turn. All keep the first entry of every list, and so the first difference.
  private static final List<Allowance> ALLOWANCES =
      List.of(
          new Allowance(100, 1_000),
          new Allowance(10, 300),
          new Allowance(7, 240),
          new Allowance(5, 200),
          new Allowance(3, 200),
          new Allowance(2, 160),
          new Allowance(1, 160),
          new Allowance(1, 60));

  private final Allowance allowance;
  private final int room;
  private final StringBuilder out = new StringBuilder();

  private FactRenderer(Allowance allowance, int room) {
    this.allowance = allowance;
    this.room = room;
  }

  /** Shows as much as fits the room, or everything where messages have no cap. */
  public static String within(List<Fact> facts, int room) {
    if (!Limits.capped()) {
      return new FactRenderer(EVERYTHING, Integer.MAX_VALUE).render(facts);
    }
    String text = "";
    for (Allowance allowance : ALLOWANCES) {
      text = new FactRenderer(allowance, room).render(facts);
      if (text.length() <= room) {
        return text;
      }
    }
    return Texts.head(text, room - ROOM_FOR_OMISSION) + "\n  … the rest is left out";
  }

  private String render(List<Fact> facts) {
    list(facts, 1);
    return out.length() == 0 ? "" : out.substring(1);
  }

  private void list(List<Fact> facts, int depth) {
    if (depth > MAX_DEPTH) {
      line(depth, "…");
      return;
    }
    int places = 0;
    int statements = 0;
    int omitted = 0;
    for (int i = 0; i < facts.size() && out.length() <= room; i++) {
      Fact fact = facts.get(i);
      boolean isPlace = fact instanceof Fact.At || fact instanceof Fact.Group;
      // Statements are short and say different things, so more of them are kept.
      if ((isPlace ? places++ : statements++ / 6) < allowance.entries()) {
        fact(fact, depth, keyWidth(facts, i));
      } else {
        omitted++;
      }
    }
    more(omitted, depth);
  }

  private void fact(Fact fact, int depth, int keyWidth) {
    if (fact instanceof Fact.Note note) {
      line(depth, prose(note.text()));
    } else if (fact instanceof Fact.Hint hint) {
      pair(depth, "hint", 0, prose(hint.text()));
    } else if (fact instanceof Fact.Skip skip) {
      pair(depth, "skipped", 0, prose(skip.reason()));
    } else if (fact instanceof Fact.Detail detail) {
      pair(depth, detail.key(), keyWidth, value(detail.value()));
    } else if (fact instanceof Fact.Measure measure) {
      pair(depth, measure.name(), keyWidth, String.format(Locale.ROOT, "%.3f", measure.value()));
    } else if (fact instanceof Fact.Difference difference) {
      difference(difference, depth, keyWidth);
    } else if (fact instanceof Fact.Items items) {
      items(items, depth, keyWidth);
    } else if (fact instanceof Fact.Diff diff) {
      block(Columns.of(diff), 8, depth);
    } else if (fact instanceof Fact.Grid grid) {
      block(Columns.of(grid, allowance.width()), 3, depth);
    } else if (fact instanceof Fact.ValueOf tested) {
      valueOf(tested, depth);
    } else if (fact instanceof Fact.At at) {
      nested("at " + path(at.path()), at.facts(), depth);
    } else if (fact instanceof Fact.Group group) {
      nested(value(group.title()), group.facts(), depth);
    }
  }

  private void difference(Fact.Difference difference, int depth, int keyWidth) {
    int offset = Texts.commonPrefix(difference.expected(), difference.actual());
    String expected = around(difference.expected(), offset);
    String actual = around(difference.actual(), offset);
    pair(depth, "expected", keyWidth, expected);
    pair(depth, "but was", keyWidth, actual);
    int column = Texts.commonPrefix(expected, actual);
    if (column > FAR_IN
        && !expected.equals(actual)
        && Columns.isNarrowText(actual.substring(0, column))) {
      line(depth, " ".repeat(keyWidth + ": ".length() + column) + "^");
    }
  }

  private void valueOf(Fact.ValueOf tested, int depth) {
    pair(depth, "value of", 0, prose(tested.expression()));
    int keyWidth =
        tested.parts().stream()
            .mapToInt(part -> part.key().length())
            .filter(length -> length <= MAX_ALIGNED_PART)
            .max()
            .orElse(0);
    int shown = (int) Math.min(tested.parts().size(), 6L * allowance.entries());
    for (Fact.Detail part : tested.parts().subList(0, shown)) {
      line(
          depth + 1,
          Columns.pad(value(part.key()), keyWidth)
              + " = "
              + value(part.value()).replace("\n", "\n" + " ".repeat(keyWidth + 3)));
    }
    more(tested.parts().size() - shown, depth + 1);
  }

  private void nested(String title, List<Fact> facts, int depth) {
    if (facts.size() == 1
        && facts.get(0) instanceof Fact.Note note
        && title.length() + note.text().length() < LINE_WIDTH) {
      line(depth, title + ": " + note.text());
    } else {
      line(depth, title);
      list(facts, depth + 1);
    }
  }

  private void items(Fact.Items items, int depth, int keyWidth) {
    List<String> shown =
        new ArrayList<>(
            items.shown().stream()
                .limit(allowance.entries())
                .map(this::value)
                .collect(Collectors.toList()));
    long omitted = items.omitted() + items.shown().size() - shown.size();
    if (omitted > 0) {
      shown.add("… " + Counts.of(omitted) + " more");
    }
    pair(depth, items.label(), keyWidth, Columns.filled(shown, LINE_WIDTH));
  }

  private void block(List<String> lines, int least, int depth) {
    int shown = (int) Math.min(lines.size(), least + 4L * (allowance.entries() - 1));
    for (String text : lines.subList(0, shown)) {
      line(depth, prose(text));
    }
    if (shown < lines.size()) {
      line(depth, "… " + Counts.of(lines.size() - shown, "more line"));
    }
  }

  private void more(long omitted, int depth) {
    if (omitted > 0) {
      line(depth, "… " + Counts.of(omitted) + " more");
    }
  }

  /** The longest key among the facts that have one and stand next to this one. */
  private static int keyWidth(List<Fact> facts, int index) {
    int width = 0;
    for (int step : new int[] {-1, 1}) {
      for (int i = index;
          i >= 0 && i < facts.size() && Math.abs(i - index) < 20 && keyLength(facts.get(i)) > 0;
          i += step) {
        width = Math.max(width, keyLength(facts.get(i)));
      }
    }
    return Math.min(width, MAX_INDENT);
  }

  private static int keyLength(Fact fact) {
    if (fact instanceof Fact.Detail detail) {
      return detail.key().length();
    } else if (fact instanceof Fact.Measure measure) {
      return measure.name().length();
    } else if (fact instanceof Fact.Items items) {
      return items.label().length();
    }
    return fact instanceof Fact.Difference ? "expected".length() : 0;
  }

  private void pair(int depth, String key, int keyWidth, String value) {
    String label = Columns.pad(value(key), keyWidth) + ": ";
    line(
        depth,
        label + value.replace("\n", "\n" + " ".repeat(Math.min(label.length(), MAX_INDENT + 2))));
  }

  private void line(int depth, String text) {
    String indent = "\n" + " ".repeat(Math.min(2 * depth, MAX_INDENT));
    out.append(indent).append(Escapes.forTerminal(text).replace("\n", indent));
  }

  private String value(String text) {
    return Texts.clip(text, allowance.width());
  }

  private String prose(String text) {
    return Texts.clip(text, Math.max(allowance.width(), 3 * LINE_WIDTH));
  }

  private String around(String text, int offset) {
    return Texts.around(text, offset < allowance.width() * 0.75 ? 0 : offset, allowance.width());
  }

  /** A long path loses its middle, as its end names the place. */
  private String path(String path) {
    int half = allowance.width() / 2;
    return path.length() <= allowance.width()
        ? path
        : Texts.head(path, half) + "…" + path.substring(path.length() - half);
  }
}
