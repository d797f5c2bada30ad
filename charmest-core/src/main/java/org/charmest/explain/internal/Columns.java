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
  private Columns() {}

  static List<String> of(Fact.Diff diff) {
    int digits =
        Integer.toString(diff.lines().stream().mapToInt(Fact.Diff.Line::number).max().orElse(0))
            .length();
    List<String> lines = new ArrayList<>(List.of("diff (- expected, + actual)"));
    for (Fact.Diff.Line line : diff.lines()) {
      String number = Integer.toString(line.number());
      String numbered =
          " ".repeat(Math.max(0, digits - number.length())) + number + " | " + line.text();
      lines.add(
          switch (line.side()) {
            case BOTH -> "  " + numbered;
            case EXPECTED -> "- " + numbered;
            case ACTUAL -> "+ " + numbered;
            case OMITTED -> " ".repeat(digits + 3) + "  " + line.text();
          });
    }
    return lines;
  }

  static List<String> of(Fact.Grid grid, int cellWidth) {
    List<List<String>> rows =
        Stream.concat(Stream.of(grid.header()), grid.rows().stream())
            .map(
                row ->
                    row.stream().map(cell -> Escapes.visible(Texts.clip(cell, cellWidth))).toList())
            .toList();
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
        .toList();
  }

  static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
