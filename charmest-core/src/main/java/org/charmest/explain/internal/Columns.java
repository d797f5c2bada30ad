package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;

/** Lines up the columns of a diff or a grid. */
final class Columns {
  /** Items up to this long share a line, even where not all fit on one. */
  private static final int SHORT_ITEM = 20;

  private static final int SHORT_ITEMS_WIDTH = 80;

  /** Below this code point, every letter takes one column. */
  private static final int FIRST_COMBINING_MARK = 0x300;

  private Columns() {}

  static List<String> of(Fact.Diff diff) {
    int digits =
        Integer.toString(diff.lines().stream().mapToInt(Fact.Diff.Line::number).max().orElse(0))
            .length();
    List<String> lines = new ArrayList<>(List.of("diff (- expected, + actual)"));
    for (Fact.Diff.Line line : diff.lines()) {
      String number = Integer.toString(line.number());
      String margin = " ".repeat(digits - number.length()) + number + " |";
      String gap = line.text().isEmpty() ? "" : " ";
      lines.add(
          switch (line.side()) {
            case BOTH -> "  " + margin + gap + line.text();
            case EXPECTED -> "- " + margin + gap + revealed(line.text());
            case ACTUAL -> "+ " + margin + gap + revealed(line.text());
            case OMITTED -> " ".repeat(digits + 1) + "…   " + line.text();
          });
    }
    return lines;
  }

  /** Shows what could hide in a changed line: invisible characters, and white space at its end. */
  private static String revealed(String line) {
    String kept = line.stripTrailing();
    return Escapes.escape(kept, c -> c != '\t' && Escapes.isInvisible(c))
        + Escapes.visible(line.substring(kept.length())).replace(' ', '·');
  }

  /** The items on one line if they fit; else short ones fill lines, and long ones get one each. */
  static String filled(List<String> items, int lineWidth) {
    String joined = String.join(", ", items);
    if (joined.length() <= lineWidth) {
      return joined;
    }
    if (items.stream().anyMatch(item -> item.length() > SHORT_ITEM)) {
      return String.join("\n", items);
    }
    StringBuilder text = new StringBuilder(items.get(0));
    int lineStart = 0;
    for (String item : items.subList(1, items.size())) {
      boolean fits = text.length() - lineStart + 2 + item.length() <= SHORT_ITEMS_WIDTH;
      text.append(fits ? ", " : ",\n");
      lineStart = fits ? lineStart : text.length();
      text.append(item);
    }
    return text.toString();
  }

  /** Whether this starts a quoted or elided text in which each character takes one column. */
  static boolean isNarrowText(String start) {
    // Hex starts with a spaced ellipsis, and marks its difference itself.
    return (start.startsWith("\"") || (start.startsWith("…") && !start.startsWith("… ")))
        && start.chars().skip(1).allMatch(c -> c < FIRST_COMBINING_MARK && !Escapes.isInvisible(c));
  }

  static List<String> of(Fact.Grid grid, int cellWidth) {
    List<List<String>> rows =
        Stream.concat(Stream.of(grid.header()), grid.rows().stream())
            .map(
                row ->
                    row.stream()
                        .map(cell -> Escapes.visible(Texts.clip(cell, cellWidth)))
                        .collect(Collectors.toList()))
            .collect(Collectors.toList());
    int[] widths = new int[grid.header().size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(column -> pad(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .collect(Collectors.toList());
  }

  static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
