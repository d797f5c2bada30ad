package org.charmest.explain;

import java.util.List;
import java.util.Objects;
import org.charmest.internal.jdk.Jdk;

/**
 * One thing that is known about a failure, as data that each reporter lays out its own way.
 *
 * <p>Values inside a fact are already printed, so a fact keeps nothing alive and never changes. Its
 * text is raw: whoever shows it must escape it. Later releases may add kinds of fact.
 */
public sealed interface Fact {

  /**
   * A plain statement, such as "1 difference in 100,000 items".
   *
   * @param text the statement
   */
  record Note(String text) implements Fact {
    /** Rejects null. */
    public Note {
      Objects.requireNonNull(text, "text");
    }
  }

  /**
   * A likely cause or remedy.
   *
   * @param text the advice
   */
  record Hint(String text) implements Fact {
    /** Rejects null. */
    public Hint {
      Objects.requireNonNull(text, "text");
    }
  }

  /**
   * A key and a value, aligned with its neighbours when laid out.
   *
   * @param key what the value is
   * @param value the printed value
   */
  record Detail(String key, String value) implements Fact {
    /** Rejects null. */
    public Detail {
      Objects.requireNonNull(key, "key");
      Objects.requireNonNull(value, "value");
    }
  }

  /**
   * A number that reporters can sort and tabulate, shown to three decimals.
   *
   * @param name what was measured
   * @param value the measurement
   */
  record Measure(String name, double value) implements Fact {
    /** The name of the log relative error. */
    public static final String LRE = "LRE";

    /** Rejects null. */
    public Measure {
      Objects.requireNonNull(name, "name");
    }
  }

  /**
   * What was expected beside what was found.
   *
   * @param expected the printed value, or a matcher's description
   * @param actual the printed value
   */
  record Difference(String expected, String actual) implements Fact {
    /** Rejects null. */
    public Difference {
      Objects.requireNonNull(expected, "expected");
      Objects.requireNonNull(actual, "actual");
    }
  }

  /**
   * A labelled list, such as the missing items.
   *
   * @param label what the items have in common
   * @param shown the first items, printed
   * @param omitted how many more there are
   */
  record Items(String label, List<String> shown, long omitted) implements Fact {
    /** Copies the list. */
    public Items {
      Objects.requireNonNull(label, "label");
      shown = List.copyOf(shown);
    }
  }

  /**
   * Two texts aligned line by line.
   *
   * @param lines the differing lines with their context
   */
  record Diff(List<Line> lines) implements Fact {
    /** Copies the list. */
    public Diff {
      lines = List.copyOf(lines);
    }

    /** Which text holds a line. */
    public enum Side {
      /** Both do: the line is context. */
      BOTH,
      /** Only the expected text does. */
      EXPECTED,
      /** Only the actual text does. */
      ACTUAL,
      /** The line stands for lines that were left out, and says how many. */
      OMITTED
    }

    /**
     * One line of a diff.
     *
     * @param side which text holds the line
     * @param number its number from 1, in the actual text unless only the expected one holds it; 0
     *     for lines left out
     * @param text the line without its line end
     */
    public record Line(Side side, int number, String text) {
      /** Rejects null. */
      public Line {
        Objects.requireNonNull(side, "side");
        Objects.requireNonNull(text, "text");
      }
    }
  }

  /**
   * A small table.
   *
   * @param header the column titles
   * @param rows the printed cells, as many in each row as there are titles
   */
  record Grid(List<String> header, List<List<String>> rows) implements Fact {
    /** Copies the lists, and rejects a row whose length differs from the header's. */
    public Grid {
      header = List.copyOf(header);
      rows = Jdk.toList(rows.stream().map(List::copyOf));
      for (List<String> row : rows) {
        if (row.size() != header.size()) {
          throw new IllegalArgumentException(
              "a row has " + row.size() + " cells but the header has " + header.size());
        }
      }
    }
  }

  /**
   * Facts about one place inside the value.
   *
   * @param path the place, such as {@code orders[2].address.zip}
   * @param facts what is known about it
   */
  record At(String path, List<Fact> facts) implements Fact {
    /** Copies the list. */
    public At {
      Objects.requireNonNull(path, "path");
      facts = List.copyOf(facts);
    }
  }

  /**
   * Facts under a title, such as one branch of {@code anyOf}.
   *
   * @param title what the facts are about
   * @param facts the facts
   */
  record Group(String title, List<Fact> facts) implements Fact {
    /** Copies the list. */
    public Group {
      Objects.requireNonNull(title, "title");
      facts = List.copyOf(facts);
    }
  }

  /**
   * The expression that was tested, and the values inside it.
   *
   * @param expression its source text
   * @param parts the text and the printed value of each sub-expression, outermost first
   */
  record ValueOf(String expression, List<Detail> parts) implements Fact {
    /** Copies the list. */
    public ValueOf {
      Objects.requireNonNull(expression, "expression");
      parts = List.copyOf(parts);
    }
  }

  /**
   * A check that was not made.
   *
   * @param reason why not
   */
  record Skip(String reason) implements Fact {
    /** Rejects null. */
    public Skip {
      Objects.requireNonNull(reason, "reason");
    }
  }
}
