package org.charmest.data.internal.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.data.internal.rows.RowReport.ChangedCell;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.table.TextColumn;

/** Hints for differences that may come from how a table was read, and not from its data. */
record ReadingHints(Column expected, Column actual) {
  private static final int ROWS_THAT_MAY_BE_HEADERS = 20;

  /** Why tables that share no column may do so. */
  static Stream<String> aboutHeaders(TableData expected, TableData actual) {
    return Stream.concat(
        aboutHeader("expected", expected, actual), aboutHeader("actual", actual, expected));
  }

  private static Stream<String> aboutHeader(String side, TableData table, TableData other) {
    List<String> names = table.names().list();
    if (names.isEmpty() && table.rowCount() == 0) {
      return Stream.of(
          "the "
              + side
              + " table has no rows to take columns from; Table.of(type, rows) takes them from a record class");
    }
    if (names.isEmpty() || !(table.columns().get(0) instanceof TextColumn cells)) {
      return Stream.empty();
    }
    Stream<?> firstCells =
        IntStream.range(0, Math.min(table.rowCount(), ROWS_THAT_MAY_BE_HEADERS))
            .mapToObj(cells::text);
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
    return CellType.of(cell.expected()) == CellType.of(cell.actual())
        ? Stream.concat(aboutText(cell, expected, "expected"), aboutText(cell, actual, "actual"))
        : aboutTypes(cell);
  }

  private Stream<String> aboutTypes(ChangedCell cell) {
    CellType one = expected.type();
    CellType other = actual.type();
    if (one == other || one.and(other) != CellType.MIXED) {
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

  private static String remedyFor(ChangedCell cell, CellType one, CellType other) {
    boolean anyNumber = one == CellType.NUMBER || other == CellType.NUMBER;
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
  private static Stream<String> aboutText(ChangedCell cell, Column column, String side) {
    if (column instanceof TextColumn cells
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
