package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableInputsTest {

  private static final String TEXT = "id,name\n1,Zoë\n";

  @TempDir Path dir;

  public static class Customer {
    public int getId() {
      return 1;
    }

    public String getName() {
      return "Zoë";
    }

    public void setPassword(String password) {}
  }

  record Order(
      Optional<String> note, OptionalInt count, Integer[] sizes, int[] codes, List<String> tags) {}

  @Test
  void readsStreamsReadersAndResources() {
    passes(
        Table.read(new ByteArrayInputStream(TEXT.getBytes(UTF_8))), equalToTable(TEXT).asWritten());
    passes(Table.read(new StringReader(TEXT)), equalToTable(TEXT).asWritten());
    passes(Table.readResource("/fixtures/customers.csv"), equalToTable(TEXT));
    assertEquals("customers", Table.readResource("fixtures/customers.csv").name());
    refuses(
        () -> Table.readResource("none.csv"),
        "none.csv: there is no such resource on the class path");
  }

  @Test
  void readsGzipAndRefusesItCutShort() throws IOException {
    byte[] packed = gzip(TEXT.getBytes(UTF_8));
    Path file = Files.write(dir.resolve("customers.csv.gz"), packed);
    passes(Table.read(file), equalToTable(TEXT).asWritten());
    assertEquals("customers", Table.read(file).name());
    Files.write(file, Arrays.copyOf(packed, packed.length - 6));
    refuses(() -> Table.read(file), file + ": the gzip data is damaged or cut short");
  }

  @Test
  void refusesOtherBinaryFiles() throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (String start :
        List.of(
            "%PDF-1.7\na,b\n", "SQLite format 3\0\20\0\1\1\0", "PAR1\25\4\25\20", "BZh91AY&SYab")) {
      files.add(start.getBytes(UTF_8));
    }
    files.add(new byte[64]);
    for (int seed = 0; seed < 50; seed++) {
      files.add(new byte[500]);
      new Random(seed).nextBytes(files.get(files.size() - 1));
    }
    for (byte[] bytes : files) {
      refuses(
          () -> Table.read(new ByteArrayInputStream(bytes)),
          "table stream: this is a binary file, and not text");
    }
  }

  @Test
  void readsBeansInAnyColumnOrder() {
    passes(Table.of(List.of(new Customer())), equalToTable("name,id\nZoë,1"));
    passes(Table.of(Customer.class, List.of()), hasColumnNames("id", "name"));
    refuses(
        () -> Table.of(List.of(LocalDate.EPOCH)),
        "row 1 is not a record, a bean or a map: 1970-01-01");
    refuses(
        () -> Table.of(String.class, List.of()), "java.lang.String is neither a record nor a bean");
  }

  @Test
  void readsListsOfLists() {
    passes(Table.of(List.of(List.of("id", "name"), List.of(1, "Zoë"))), equalToTable(TEXT));
    passes(
        Table.of(List.of("id", "name"), List.<Object[]>of(new Object[] {1, "Zoë"})),
        equalToTable(TEXT));
    refuses(
        () -> Table.of(List.of("a", "b"), List.of(List.of(1))),
        "row 1 is not a list of 2 values: [1]");
    refuses(
        () -> Table.of(List.of(List.of(1, 2))),
        "the first list must hold the column names, but was [1, 2]; Table.of(columnNames, rows) takes the names separately");
  }

  @Test
  void anOptionalIsItsContentAndAnArrayItsItems() {
    Table orders =
        Table.of(
            List.of(
                new Order(
                    Optional.of("a"),
                    OptionalInt.empty(),
                    new Integer[] {1, 2},
                    new int[] {3},
                    List.of("x y"))));
    passes(orders, equalToTable("note;count;sizes;codes;tags\na;;[1, 2];[3];[x y]"));
    passes(orders, equalToTable("note;count;sizes;codes;tags\na;;{1,2};{3};\"{\"\"x y\"\"}\""));
    passes(
        orders,
        allOf(
            hasCell(1, "note", "a"),
            hasCell(1, "sizes", List.of(1L, 2.0)),
            hasCell(1, "count", null)));
    fails(
        orders,
        equalToTable("sizes\n[1]").ignoringExtraColumns(),
        "row 1, column sizes was \"[1, 2]\", not \"[1]\"");
    differs(
        orders,
        equalToTable(Table.of(List.of(Map.of("sizes", new int[] {2, 1})))).ignoringExtraColumns());
  }

  @Test
  void readsASheetOfAWorkbook() throws IOException {
    Path file = dir.resolve("shop.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      Worksheet notes = workbook.newWorksheet("Notes");
      notes.value(0, 0, "hidden");
      notes.setVisibilityState(VisibilityState.HIDDEN);
      Worksheet sales = workbook.newWorksheet("Sales");
      sales.value(0, 1, "Sales report");
      List<String> names = List.of("version", "price", "paid", "day", "at", "opens", "note");
      for (int i = 0; i < names.size(); i++) {
        sales.value(2, i + 1, names.get(i));
      }
      sales.value(3, 1, "1.10");
      sales.value(3, 2, 1.125);
      sales.style(3, 2).format("0.00 \"dollars\";[Red]0.00").set();
      sales.value(3, 3, true);
      sales.value(3, 4, LocalDate.of(2024, 2, 1));
      sales.style(3, 4).format("dd/mm/yyyy").set();
      sales.value(3, 5, LocalDateTime.of(2024, 2, 1, 10, 15, 30));
      sales.style(3, 5).format("yyyy-mm-dd").set();
      sales.value(3, 6, 0.375);
      sales.style(3, 6).format("h:mm AM/PM").set();
      sales.value(3, 7, "a, \"b\"\nc");
      Worksheet sums = workbook.newWorksheet("Sums");
      sums.value(0, 0, "total");
      sums.formula(1, 0, "1+1");
    }
    String expected =
        "version,price,paid,day,at,opens,note\n1.10,1.125,true,2024-02-01,2024-02-01 10:15:30,9:00,\"a, \"\"b\"\"\nc\"";
    TableFormat format = TableFormat.detected();

    passes(Table.read(file), equalToTable(expected));
    passes(Table.read(file, format.withSheet("sales").withDecimalComma()), equalToTable(expected));
    differs(Table.read(file), equalToTable(expected.replace("1.10", "1.1")));
    assertEquals(Map.of("title", "Sales report"), Table.read(file).metadata());
    refuses(
        () -> Table.read(file, format.withSheet("Stock")),
        file + ": there is no sheet \"Stock\"; the sheets are [\"Notes\", \"Sales\", \"Sums\"]");
    refuses(
        () -> Table.read(file, format.withSheet("Sums")),
        file
            + ": the formula in A2 has no saved result; open the workbook in a spreadsheet program and save it");
    refuses(
        () -> Table.parse(TEXT, format.withSheet("Sales")),
        "table text: withSheet needs an .xlsx workbook");
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
