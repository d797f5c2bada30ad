package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableReadingTest {

  private static final TableFormat FORMAT = TableFormat.detected();
  private static final String CLEAN =
      """
      name,price,paid,day
      Zoë,1259.5,true,2024-01-15
      "A
      B",-2,false,2024-02-03
      """;

  record Sale(String name, double price, boolean paid, LocalDate day) {}

  private static final Table SALES =
      Table.of(
          List.of(
              new Sale("Zoë", 1259.5, true, LocalDate.of(2024, 1, 15)),
              new Sale("A\nB", -2, false, LocalDate.of(2024, 2, 3))));

  @TempDir Path dir;

  static Stream<String> spellings() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        semicolons,
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("ë", "e\u0308"),
        "sep=;\n" + semicolons,
        "\"SEP=:\"\r\n" + CLEAN.replace(',', ':'),
        semicolons.replace("1259.5", "1.259,50"),
        semicolons.replace("1259.5", "1\u00A0259,5"),
        semicolons.replace("1259.5", "1'259.5"),
        CLEAN.replace("1259.5", "\"1,259.50\""),
        CLEAN.replace("1259.5", "1.2595E+03").replace("-2,", "\u22122.0,"),
        CLEAN.replace("1259.5", "１２５９．５"),
        CLEAN.replace("1259.5", "\u00A01259.5\u202F").replace("true", "true\u00A0"),
        CLEAN.replace("2024-01-15", "\"Monday, January 15, 2024\""),
        "Sales\n" + CLEAN,
        "Who,,What,\n" + CLEAN,
        CLEAN.replace("-2,", "(2.00),"),
        CLEAN.replace("-2,", "2.00-,"),
        "Sales,,,\n,,,\n" + CLEAN,
        "Sales, spring\n\n" + CLEAN,
        "Sales, spring\n" + semicolons,
        "\"Sales, all\"\n" + CLEAN,
        "# Exported: 1, 2, 3\n# By: shop\n" + CLEAN,
        "Exported,2024-03-01\nBy,shop\n\n" + CLEAN,
        "\n\n" + CLEAN.replace("15\n", "15\n\n  \n,,,\n") + ",,,\n\n",
        CLEAN
            .replace("name,price", " NAME ,Price\u00A0")
            .replace("true", " TRUE ")
            .replace("false", "False"),
        CLEAN.replace("day\n", "day,\n").replace("15\n", "15,\n"),
        CLEAN.replace("2024-01-15", "15/01/2024").replace("2024-02-03", "03/02/2024"),
        CLEAN.replace("2024-01-15", "1/15/2024").replace("2024-02-03", "2/3/2024"),
        CLEAN.replace("2024-01-15", "15 Jan 2024").replace("2024-02-03", "\"February 3, 2024\""));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void textAsPeopleSaveItEqualsTheCleanText(String text) {
    passes(Table.parse(text), equalToTable(SALES));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void detectsTheEncoding(String charset, boolean marked) throws IOException {
    Table table = Table.read(write(((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset)));

    passes(table, equalToTable(SALES));
    assertEquals("sales", table.name());
  }

  @Test
  void refusesBytesThatItCouldOnlyGuessAt() throws IOException {
    String remedy = "; name the file's encoding with TableFormat's withCharset";
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = write("name\nМосква".getBytes(cyrillic));
    refuses(
        () -> Table.read(file),
        file + ", line 2: the text is neither UTF-8 nor likely to be windows-1252" + remedy);
    assertEquals(List.of("Москва"), Table.read(file, FORMAT.withCharset(cyrillic)).column("name"));

    write(new byte[] {'a', '\n', (byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9, '\n'});
    refuses(() -> Table.read(file), file + ", line 3: the byte 0xE9 is not valid UTF-8" + remedy);
    write(new byte[] {'a', '\n', (byte) 0x81});
    refuses(
        () -> Table.read(file),
        file + ", line 2: the byte 0x81 is not valid windows-1252" + remedy);
    write(new byte[] {'P', 'K', 3, 4});
    refuses(
        () -> Table.read(file), file + ": this archive is not an .xlsx workbook, or is damaged");
    assertEquals(List.of("\uFFFD"), Table.read(write("a\n\uFFFD".getBytes(UTF_8))).column("a"));
  }

  @Test
  void namesAFileThatCannotBeRead() throws IOException {
    refuses(
        () -> Table.read(dir.resolve("no.csv")), dir.resolve("no.csv") + ": there is no such file");
    refuses(() -> Table.read(dir), dir + ": this is not a regular file");
    Path huge = dir.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    String message =
        assertThrows(IllegalArgumentException.class, () -> Table.read(huge)).getMessage();
    assertEquals(
        huge + ": the input is past the limit", message.replaceFirst(" of [\\d,]+ bytes$", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b~1,2~3~        | line 3: the row has 1 field, "3", but the header on line 1 has 2
          a,b~"1~",2~3,4,~  | line 4: the row has 3 fields, but the header on line 1 has 2; a value that holds the separator needs quotes
          T~~a,b~1,2~3,4,5  | line 5: the row has 3 fields, but the header on line 3 has 2; a value that holds the separator needs quotes
          id,t~1,x;y~2,c,d;e| line 3: the row has 3 fields, but the header on line 1 has 2; a value that holds the separator needs quotes
          a,b~1,"x~2,y      | line 2: a quote is opened and never closed
          a, b~1, "x~2, y   | line 2: a quote is opened and never closed
          a;b~1;"x~2;y      | line 2: a quote is opened and never closed
          "a,b~1,2          | line 1: a quote is opened and never closed
          a,b~1,"x~2,"y"    | line 2: text follows a closing quote: a quote is left open, or one inside a field is not doubled
          ``                | line 1: there is no header: the text is empty from here
          a,b;c~1,2;3       | line 1: "," and ";" could each be the separator; settle it with TableFormat's withSeparator
          """)
  void namesTheLineAndTheCause(String text, String message) {
    refuses(() -> Table.parse(text.replace('~', '\n')), "table text, " + message);
  }

  @Test
  void aShortHeaderIsNotTakenForATitle() {
    String remedy =
        "; if the separator is not \",\" or the header is elsewhere, say so with TableFormat's"
            + " withSeparator or withHeaderOnLine";
    refuses(
        () -> Table.parse("a,b\nx,y,z\np,q,r"),
        "table text, line 2: the row has 3 fields, but the header on line 1 has 2; a value that holds the separator needs quotes"
            + remedy);
    refuses(
        () -> Table.parse("price\n1,5\n2,5"),
        "table text, line 2: the row has 2 fields, but the header on line 1 has 1; a value that holds the separator needs quotes"
            + remedy);
    assertEquals(
        List.of(1.5, 2.5),
        Table.parse("price\n1,5\n2,5", FORMAT.withSeparator(';')).column("price"));
  }

  @Test
  void refusesRowsAndFieldsPastTheLimits() {
    assertEquals(1, Table.parse("a" + ",".repeat(19_999)).columnNames().size());
    refuses(
        () -> Table.parse("a" + ",".repeat(20_000)),
        "table text, line 1: the row is past the limit of 20,000 columns");
    for (String start : List.of("a\n", "a\n\"")) {
      refuses(
          () -> Table.parse(start + "x".repeat(10_000_001)),
          "table text, line 2: a field is past the limit of 10,000,000 characters, or a quote is never closed");
    }
  }

  @Test
  void keepsWhatStandsAboveTheHeaderAsMetadata() {
    assertEquals(
        Map.of("title", "Sales, spring\nDraft", "Source", "shop"),
        Table.parse("sep=;\nSales, spring;;\nDraft\n# Source: shop\n\na;b\n1;2").metadata());
  }

  @Test
  void readsAMarkdownTable() {
    Table table = Table.parse("| a | b |\n|--|--:|\n| 1 | x |");

    assertEquals(List.of(Map.of("a", 1, "b", "x")), table.rows());
  }

  @Test
  void keepsAColumnWithoutANameAndAYearAsAName() {
    assertEquals(List.of("column 1", "a"), Table.parse(",a\n0,x").columnNames());
    assertEquals(List.of("#", "a"), Table.parse("#,a\nx,y\nz,w").columnNames());
    assertEquals(List.of("land", "2024"), Table.parse("Exports\nland,2024\nPeru,5").columnNames());
  }

  @Test
  void theLayoutCanBeSetByHand() {
    Table titled = Table.parse("x,\"y\r\nb,c\n1,2", FORMAT.withHeaderOnLine(2));
    assertEquals(List.of(Map.of("b", 1, "c", 2)), titled.rows());

    Table headless = Table.parse("1;x\n2;y", FORMAT.withColumnNames("id", "name"));
    assertEquals(List.of(1, 2), headless.column("id"));
    refuses(
        () -> Table.parse("1,x\n2", FORMAT.withColumnNames("id", "name")),
        "table text, line 2: the row has 1 field, \"2\", but the format names 2 columns");
  }

  @Test
  void spacesAndEmptyRowsCanBeKept() {
    String text = "a,b\n x ,\" y\r\n\"\n,\n";
    assertEquals(List.of(Map.of("a", "x", "b", " y\n")), Table.parse(text).rows());
    assertEquals(
        List.of(Map.of("a", " x ", "b", " y\r\n")),
        Table.parse(text, FORMAT.withExactText()).rows());
    assertEquals(
        Arrays.asList("x", null), Table.parse(text + "\n", FORMAT.withEmptyRows()).column("a"));
    assertEquals(Arrays.asList("x", null), Table.parse("a\nx\n\n\"\"\n").column("a"));
  }

  @Test
  void refusesASenselessFormat() {
    refuses(() -> FORMAT.withSeparator('"'), "a quote or a line end cannot be the separator");
    refuses(() -> FORMAT.withHeaderOnLine(0), "lines are numbered from 1: 0");
    refuses(FORMAT::withColumnNames, "name at least one column");
    refuses(
        () -> Table.parse("price\n1", FORMAT.withType("prize", ColumnType.TEXT)),
        "table text, line 1: withType names no column \"prize\"; the nearest is \"price\"");
  }

  @Test
  void aFilesNameIsNotTakenForItsText() {
    assertEquals(
        "\"out/prices.CSV\" is a file's name, and not a table's text; pass a Path to read the file",
        assertThrows(
                IllegalArgumentException.class, () -> DataMatchers.equalToTable("out/prices.CSV"))
            .getMessage());
    assertEquals(1, Table.parse("file\nprices.csv").rowCount());
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(dir.resolve("sales.csv"), bytes);
  }
}
