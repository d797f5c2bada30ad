package org.charmest.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.data.internal.rows.RowReport.ChangedCell;
import org.charmest.data.internal.value.DateSpelling;
import org.charmest.data.internal.value.NumberSpelling;

/** Hints for differences that may come from how a table was read, and not from its data. */
record ReadingHints(Table expected, Table actual) {
  private static final int ROWS_THAT_MAY_BE_HEADERS = 20;

  /** Why tables that share no column may do so. */
  Stream<String> aboutHeaders() {
    return Stream.concat(
        aboutHeader("expected", expected, actual), aboutHeader("actual", actual, expected));
  }

  private static Stream<String> aboutHeader(String side, Table table, Table other) {
    List<String> names = table.columnNames();
    if (names.isEmpty() && table.rowCount() == 0) {
      return Stream.of(
          "the "
              + side
              + " table has no rows to take columns from; Table.of(type, rows) takes them from a record class");
    }
    if (names.isEmpty() || !(table.cells(names.get(0)) instanceof SpelledCells cells)) {
      return Stream.empty();
    }
    Stream<?> firstCells =
        IntStream.range(0, Math.min(table.rowCount(), ROWS_THAT_MAY_BE_HEADERS))
            .mapToObj(cells::value);
    boolean misplaced =
        Stream.concat(table.metadata().values().stream(), firstCells)
            .anyMatch(text -> text instanceof String name && other.names().contains(name));
    return misplaced
        ? Stream.of(
            "the "
                + side
                + " header may be on another line; TableFormat's withHeaderOnLine says which")
        : Stream.empty();
  }

  /** Why a cell may differ. */
  Stream<String> about(ChangedCell cell) {
    if (cell.expected() == null || cell.actual() == null) {
      return Stream.empty();
    }
    return ColumnType.of(cell.expected()) == ColumnType.of(cell.actual())
        ? Stream.concat(aboutText(cell, expected, "expected"), aboutText(cell, actual, "actual"))
        : aboutTypes(cell);
  }

  private Stream<String> aboutTypes(ChangedCell cell) {
    ColumnType one = expected.columnType(cell.column());
    ColumnType other = actual.columnType(cell.column());
    if (one == other || one.and(other) != ColumnType.MIXED) {
      return Stream.empty();
    }
    return Stream.of(
        "column "
            + cell.column()
            + " is "
            + one
            + " in the expected table and "
            + other
            + " in the actual one"
            + remedyFor(cell, one, other));
  }

  private static String remedyFor(ChangedCell cell, ColumnType one, ColumnType other) {
    boolean anyNumber = one == ColumnType.NUMBER || other == ColumnType.NUMBER;
    if (one.isDated() || other.isDated()) {
      if (anyNumber) {
        return "; withType(…, ColumnType.DATE) reads a spreadsheet's serial numbers";
      }
      return texts(cell).anyMatch(text -> DateSpelling.DAY_FIRST.read(text) != null)
          ? "; TableFormat's withDayFirst() or withMonthFirst() settles its dates"
          : "; TableFormat's withDatePattern reads other spellings";
    }
    boolean anyCurrency =
        texts(cell)
            .flatMapToInt(String::chars)
            .anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    if (anyNumber && texts(cell).anyMatch(text -> NumberSpelling.COMMA.read(text) != null)) {
      return "; TableFormat's withDecimalPoint() or withDecimalComma() settles its numbers";
    }
    return anyNumber && anyCurrency ? "; withType(…, ColumnType.NUMBER) drops a currency sign" : "";
  }

  private static Stream<String> texts(ChangedCell cell) {
    return Stream.of(cell.expected(), cell.actual())
        .filter(String.class::isInstance)
        .map(String.class::cast);
  }

  /** Says why a column is text, where its cells would have been equal as values. */
  private static Stream<String> aboutText(ChangedCell cell, Table table, String side) {
    if (table.cells(cell.column()) instanceof SpelledCells cells
        && cells.whyText() != null
        && cell.expected() instanceof String one
        && cell.actual() instanceof String other
        && cells.spellSameValue(one, other)) {
      return Stream.of(
          "the "
              + side
              + " column "
              + cell.column()
              + " is text because "
              + cells.whyText()
              + "; withType(…, ColumnType.MIXED) reads each cell on its own");
    }
    return Stream.empty();
  }
}
