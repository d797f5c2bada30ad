package org.charmest.benchmarks;

import java.util.List;

/** A table whose first column names the row and whose other columns hold figures. */
public final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  /** Starts a table with these headings. */
  public MarkdownTable(List<String> headings) {
    row(headings);
    text.append("|---|").append("---:|".repeat(headings.size() - 1)).append('\n');
  }

  /** Adds a row. */
  public void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
