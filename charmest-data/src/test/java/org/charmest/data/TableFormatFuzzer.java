package org.charmest.data;

import static org.charmest.data.DataMatchers.equalToTable;

import java.util.Map;
import java.util.stream.Stream;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.data.internal.table.TableData;
import org.charmest.explain.Verdict;

/** A fuzz target: any bytes are either refused with a cause, or make a table that equals itself. */
public final class TableFormatFuzzer {

  private static final Table OTHER = Table.parse("a,b\n1,x");

  private TableFormatFuzzer() {}

  /** Throws if the reader or a comparison misbehaves on these bytes. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    Table table;
    try {
      table = Table.parse(new TextDecoder("input", bytes, "").unicodeOrWestern());
    } catch (BadInputException refused) {
      return;
    }
    require(equalToTable(table).comparingMetadata().matches(table), "differs from itself");
    require(equalToTable(table).asWritten().matches(table), "differs from its own text");
    if (table.rowCount() > 0 && TableData.ambiguities(table.data().columns()).isEmpty()) {
      Table copy = Table.of(table.rows());
      require(equalToTable(table).ignoringOrder().matches(copy), "differs from its own values");
      Map<String, Object> first = table.rows().get(0);
      Table longer = Table.of(Stream.concat(table.rows().stream(), Stream.of(first)).toList());
      require(
          !Verdict.of(longer, equalToTable(table).ignoringOrder().within(1)).matched(),
          "equals a longer table");
    }
    Verdict verdict = Verdict.of(table, equalToTable(OTHER));
    require(verdict.cause() == null, "cannot be explained");
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException("the table " + otherwise);
    }
  }
}
