package org.charmest.examples;

import static org.charmest.data.DataMatchers.*;
import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.withReporter;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.charmest.data.ColumnType;
import org.charmest.data.Table;
import org.charmest.data.TableFormat;
import org.charmest.test.report.Reporters;
import org.charmest.test.report.TableReporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataExamplesTest {

  record Product(int id, String item, double price) {}

  private final List<Product> products =
      List.of(new Product(2, "mug", 5), new Product(1, "kettle", 59.499));

  @Test
  void comparesRecordsWithATextBlock() {
    String expected =
        """
        id | item   | price
        1  | kettle | 59.50
        2  | mug    | 5
        """;
    assertThat(Table.of(products), equalToTable(expected).keyedBy("id").within("price", 0.01));
  }

  @Test
  void testsAnExport(@TempDir Path dir) throws IOException {
    Path export = Files.writeString(dir.resolve("export.csv"), "id,price\r\n1,5.25\r\n");
    assertThat(Table.read(export), equalToTable("id,price\n1,5.25").asWritten());
  }

  @Test
  void leavesACellToAMatcher() {
    String expected =
        """
        id    | item   | price
        ${id} | mug    | 5
        ${id} | kettle | 59.5
        """;
    assertThat(
        Table.of(products),
        equalToTable(expected).where("id", greaterThan(0)).withinRelative("price", 0.001));
  }

  @Test
  void checksPartsOfJson() {
    String reply = "{\"users\": [{\"name\": \"Ann\", \"roles\": [\"admin\"]}]}";
    assertThat(reply, hasJsonValue("/users/0/roles", hasItem("admin")));
    assertThat(reply, hasJsonValue("/users/*/name", "Ann"));
    assertThat(reply, lacksJsonValue("/**/password"));
  }

  @Test
  void comparesJsonWithSingleQuotes() {
    String reply = "{\"total\": 64.50, \"id\": 1042}";
    assertThat(reply, equalToJson("{'id': 1042, 'total': 64.5}"));
  }

  @Test
  void checksPartsOfATable() {
    Table stock = Table.of(products);
    assertThat(stock, hasRowCount(2));
    assertThat(stock, hasColumnNames("id", "item", "price"));
    assertThat(stock, hasColumn("item", containsInAnyOrder("kettle", "mug")));
    assertThat(stock, hasCell(1, "price", 5));
    assertThat(stock, hasRow(allOf(hasCell("id", 2), hasCell("item", "mug"))));
    assertThat(stock, everyRow(hasCell("price", greaterThan(0))));
  }

  @Test
  void checksTheRowsOfTheTableReporter() {
    TableReporter reporter = Reporters.table();
    withReporter(reporter, () -> expectValue(1 + 1, is(2), "sum"));
    assertThat(
        Table.of(reporter.rows()),
        equalToTable("label,outcome\nsum,SUCCESS").ignoringExtraColumns());
  }

  @Test
  void settlesAnAmbiguousFile(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("releases.csv"), "version;day\n1.10;01/02/2024\n");
    TableFormat format = TableFormat.detected().withDayFirst().withType("version", ColumnType.TEXT);
    Table releases = Table.read(file, format);
    assertThat(releases, hasCell(1, "day", LocalDate.of(2024, 2, 1)));
    assertThat(releases, hasCell(1, "version", "1.10"));
  }

  @Test
  void comparesJson() {
    String reply = "{\"total\": 64.50, \"id\": 1042, \"tags\": [\"new\", \"gift\"], \"ms\": 3}";
    String expected =
        """
        {"id": "${id}", "tags": ["gift", "new"], "total": 64.5}
        """;
    assertThat(
        reply, equalToJson(expected).where("id", greaterThan(0)).ignoringOrder().ignoring("/ms"));
  }

  @Test
  void comparesXml() {
    String reply = "<s:order xmlns:s='urn:shop' id='1042'><s:item>mug</s:item></s:order>";
    String expected =
        """
        <order xmlns="urn:shop" id="${id}">
          <item>mug</item>
        </order>
        """;
    assertThat(reply, equalToXml(expected).where("id", greaterThan(0)));
  }
}
