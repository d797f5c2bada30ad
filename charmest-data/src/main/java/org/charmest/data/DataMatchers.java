package org.charmest.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.data.internal.binding.CellValueMatcher;
import org.charmest.data.internal.compare.TableRules;
import org.charmest.data.internal.json.JsonSources;
import org.charmest.data.internal.matcher.CellCheck;
import org.charmest.data.internal.matcher.ColumnCheck;
import org.charmest.data.internal.matcher.ColumnNamesCheck;
import org.charmest.data.internal.matcher.JsonValueMatcher;
import org.charmest.data.internal.matcher.RowCellMatcher;
import org.charmest.data.internal.matcher.RowsCheck;
import org.charmest.data.internal.matcher.ShapeCheck;
import org.charmest.data.internal.matcher.TableCheck;
import org.charmest.data.internal.matcher.TableCheckMatcher;
import org.charmest.internal.shadowing.Shadowing;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.IsNull;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Matchers for tables, JSON and XML.
 *
 * <p>Expected data that cannot be read is an {@link IllegalArgumentException} when the matcher is
 * built. What cannot be judged fails, also under {@code not}: null, a wrong type, malformed input
 * and a column that the table lacks.
 *
 * <p>A matcher that you pass in gets each number in the class of its own numbers, if the number
 * fits that exactly: {@code equalTo(10)} and {@code greaterThan(0L)} both hold for {@code 10.0}.
 */
public final class DataMatchers {

  static {
    Shadowing.check();
  }

  private DataMatchers() {}

  /**
   * Matches a table with the same columns and rows, in the same order, and with cells of equal
   * value.
   *
   * <pre>{@code
   * Table expected = Table.parse("id,price\n1,59.5\n2,12");
   * assertThat(Table.parse("ID;Price\n2;12,00\n1;59,50"), equalToTable(expected).keyedBy("id"));
   * }</pre>
   *
   * <p>Names and metadata count only with {@link TableMatcher#comparingMetadata()}.
   */
  public static TableMatcher equalToTable(Table expected) {
    return new TableMatcher(
        Objects.requireNonNull(expected, "expected").data(), TableRules.DEFAULT);
  }

  /**
   * Matches a table equal to the one that {@link Table#parse(String)} makes of the text.
   *
   * <pre>{@code
   * assertThat(Table.of(List.of(Map.of("price", 59.5))), equalToTable("price\n59.50"));
   * }</pre>
   */
  public static TableMatcher equalToTable(String expected) {
    return equalToTable(Table.parse(expected));
  }

  /**
   * Matches a table equal to the one that {@link Table#read(Path)} makes of the file.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "price\n59.50");
   * assertThat(Table.parse("price\n59.5"), equalToTable(file));
   * }</pre>
   */
  public static TableMatcher equalToTable(Path expected) {
    return equalToTable(Table.read(expected));
  }

  /**
   * Matches a table with this many rows, not counting the header.
   *
   * <pre>{@code
   * assertThat(Table.parse("id\n1\n2"), hasRowCount(2));
   * }</pre>
   */
  public static Matcher<Table> hasRowCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("a row count cannot be negative: " + count);
    }
    return hasRowCount(IsEqual.equalTo(count));
  }

  /**
   * Matches a table whose number of rows matches.
   *
   * <pre>{@code
   * assertThat(Table.parse("id\n1\n2"), hasRowCount(greaterThan(1)));
   * }</pre>
   */
  public static Matcher<Table> hasRowCount(Matcher<? super Integer> count) {
    return ofTable(ShapeCheck.rowCount(Objects.requireNonNull(count, "count")));
  }

  /**
   * Matches a table with just these columns in this order, in any letter case.
   *
   * <pre>{@code
   * assertThat(Table.parse("ID,Price"), hasColumnNames("id", "price"));
   * }</pre>
   */
  public static Matcher<Table> hasColumnNames(String... names) {
    return ofTable(new ColumnNamesCheck(List.of(names)));
  }

  /**
   * Matches a table whose column names, as the table spells them, match.
   *
   * <pre>{@code
   * assertThat(Table.parse("id,price"), hasColumnNames(hasItem("price")));
   * }</pre>
   */
  public static Matcher<Table> hasColumnNames(Matcher<? super List<String>> names) {
    return ofTable(ShapeCheck.columnNames(Objects.requireNonNull(names, "names")));
  }

  /**
   * Matches a table with a column whose values, as a list, match.
   *
   * <pre>{@code
   * assertThat(Table.parse("id\n1\n2"), hasColumn("id", contains(1, 2)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Table> hasColumn(
      String column, Matcher<? super List<T>> values) {
    return ofTable(new ColumnCheck(column, values));
  }

  /**
   * Matches a table with this value in a cell; rows are numbered from 1, as in failures.
   *
   * <pre>{@code
   * assertThat(Table.parse("price\n59.50"), hasCell(1, "price", 59.5));
   * }</pre>
   */
  public static Matcher<Table> hasCell(int row, String column, @Nullable Object value) {
    return ofTable(new CellCheck(row, column, CellValueMatcher.equalTo(value)));
  }

  /**
   * Matches a table with a cell that matches; rows are numbered from 1, as in failures.
   *
   * <pre>{@code
   * assertThat(Table.parse("price\n59.50"), hasCell(1, "price", greaterThan(50.0)));
   * }</pre>
   *
   * <p>A null matcher stands for an empty cell.
   */
  public static Matcher<Table> hasCell(int row, String column, @Nullable Matcher<?> value) {
    return ofTable(new CellCheck(row, column, CellValueMatcher.of(orNullValue(value))));
  }

  /**
   * Matches a row with this value in a column.
   *
   * <pre>{@code
   * assertThat(Table.parse("item\nkettle\nmug"), hasRow(hasCell("item", "mug")));
   * }</pre>
   */
  public static Matcher<Map<String, ?>> hasCell(String column, @Nullable Object value) {
    return new RowCellMatcher(column, CellValueMatcher.equalTo(value));
  }

  /**
   * Matches a row whose value in a column matches.
   *
   * <pre>{@code
   * assertThat(Table.parse("stock\n3\n7"), everyRow(hasCell("stock", greaterThan(0))));
   * }</pre>
   *
   * <p>A null matcher stands for an empty cell.
   */
  public static Matcher<Map<String, ?>> hasCell(String column, @Nullable Matcher<?> value) {
    return new RowCellMatcher(column, CellValueMatcher.of(orNullValue(value)));
  }

  /**
   * Matches a table in which some row, as a map from column name to value, matches.
   *
   * <pre>{@code
   * assertThat(Table.parse("id,item\n1,mug"), hasRow(allOf(hasCell("id", 1), hasCell("item", "mug"))));
   * }</pre>
   */
  public static Matcher<Table> hasRow(Matcher<? super Map<String, @Nullable Object>> row) {
    return ofTable(RowsCheck.some(row));
  }

  /**
   * Matches a table in which every row, as a map from column name to value, matches.
   *
   * <pre>{@code
   * assertThat(Table.parse("id\n1\n2"), everyRow(hasCell("id", notNullValue())));
   * }</pre>
   *
   * <p>A table with no rows matches.
   */
  public static Matcher<Table> everyRow(Matcher<? super Map<String, @Nullable Object>> row) {
    return ofTable(RowsCheck.every(row));
  }

  /**
   * Matches JSON that equals this text, whatever its key order and number spelling. The actual JSON
   * may be text, a file, bytes, a stream, a Jackson tree, a map, a list or a record.
   *
   * <pre>{@code
   * assertThat(
   *     "{\"id\": 7, \"price\": 59.50}",
   *     equalToJson("{\"price\": 59.5, \"id\": \"${id}\"}").where("id", greaterThan(0)));
   * }</pre>
   *
   * <p>The expected text may have single quotes and comments. Numbers compare exactly. A repeated
   * key makes JSON malformed.
   */
  public static JsonMatcher equalToJson(String expected) {
    return JsonMatcher.of(expected, false);
  }

  /**
   * Matches JSON that equals that in a file, as {@link #equalToJson(String)} does.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("reply", ".json"), "[1, 2]");
   * assertThat("[2, 1]", equalToJson(file).ignoringOrder());
   * }</pre>
   */
  public static JsonMatcher equalToJson(Path expected) {
    return JsonMatcher.of(expected, false);
  }

  /**
   * Matches JSON that equals a Jackson tree, as {@link #equalToJson(String)} does.
   *
   * <pre>{@code
   * var tree = tools.jackson.databind.node.JsonNodeFactory.instance.objectNode().put("id", 7);
   * assertThat("{\"id\": 7.0}", equalToJson(tree));
   * }</pre>
   */
  public static JsonMatcher equalToJson(JsonNode expected) {
    return JsonMatcher.of(expected, false);
  }

  /**
   * Matches JSON that equals a map, a list, a record, a Jackson 2 tree, bytes or a stream, as
   * {@link #equalToJson(String)} does.
   *
   * <pre>{@code
   * assertThat("{\"ids\": [1, 2]}", equalToJson(Map.of("ids", List.of(1, 2))));
   * }</pre>
   */
  public static JsonMatcher equalToJson(Object expected) {
    return JsonMatcher.of(expected, false);
  }

  /**
   * Matches JSON Lines, which has one value on each line. Either side may be text, a file, bytes, a
   * stream or a list.
   *
   * <pre>{@code
   * assertThat("{\"id\": 2}\n{\"id\": 1}\n", equalToJsonLines("{'id': 1}\n{'id': 2}").ignoringOrder());
   * }</pre>
   *
   * <p>Paths treat the lines as an array, so {@code /0/id} is the id in the first one.
   */
  public static JsonMatcher equalToJsonLines(Object expected) {
    return JsonMatcher.of(expected, true);
  }

  /**
   * Matches JSON with this value at a path. An enum, a date or a record counts as its JSON.
   *
   * <pre>{@code
   * assertThat("{\"tags\": [\"new\"]}", hasJsonValue("/tags/0", "new"));
   * }</pre>
   */
  public static Matcher<Object> hasJsonValue(String pointer, @Nullable Object value) {
    if (value instanceof Matcher<?> matcher) {
      return hasJsonValue(pointer, matcher);
    }
    return value == null || JsonSources.isPlain(value)
        ? hasJsonValue(pointer, new IsEqual<@Nullable Object>(value))
        : hasJsonValue(pointer, JsonMatcher.ofValue(value));
  }

  /**
   * Matches JSON whose value at a path matches. The path is a JSON Pointer, or dotted.
   *
   * <pre>{@code
   * assertThat("{\"tags\": [\"new\"]}", hasJsonValue("/tags", hasItem("new")));
   * }</pre>
   *
   * <p>The matcher gets what {@link JsonMatcher#where} gives, and a null one stands for JSON's
   * null. A value that is missing never matches. In the path, {@code *} is any one step and {@code
   * **} any number of steps; one of the values found must then match.
   */
  public static Matcher<Object> hasJsonValue(String pointer, @Nullable Matcher<?> value) {
    return JsonValueMatcher.has(pointer, orNullValue(value));
  }

  /**
   * Matches JSON that has no value at a path, not even a null. The path may have wild cards.
   *
   * <pre>{@code
   * assertThat("{\"user\": {\"name\": \"Ann\"}}", lacksJsonValue("/user/password"));
   * }</pre>
   */
  public static Matcher<Object> lacksJsonValue(String path) {
    return JsonValueMatcher.lacks(path);
  }

  /**
   * Matches XML that equals this text, whatever its prefixes, attribute order, comments and
   * indentation. The actual XML may be text, a file, bytes, a stream or a DOM node.
   *
   * <pre>{@code
   * assertThat(
   *     "<o:order xmlns:o='urn:shop' id='7'/>",
   *     equalToXml("<order xmlns='urn:shop' id='${id}'/>").where("id", greaterThan(0)));
   * }</pre>
   *
   * <p>No DTD or external entity is ever loaded.
   */
  public static XmlMatcher equalToXml(String expected) {
    return XmlMatcher.of(expected);
  }

  /**
   * Matches XML that equals that in a file, as {@link #equalToXml(String)} does.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("order", ".xml"), "<order></order>");
   * assertThat("<order/>", equalToXml(file));
   * }</pre>
   */
  public static XmlMatcher equalToXml(Path expected) {
    return XmlMatcher.of(expected);
  }

  /**
   * Matches XML that equals a DOM document or element, bytes or a stream, as {@link
   * #equalToXml(String)} does.
   *
   * <pre>{@code
   * assertThat("<order/>", equalToXml("<order></order>".getBytes()));
   * }</pre>
   */
  public static XmlMatcher equalToXml(Object expected) {
    return XmlMatcher.of(expected);
  }

  private static Matcher<Table> ofTable(TableCheck check) {
    return new TableCheckMatcher<>(Table.class, Table::data, check);
  }

  private static Matcher<?> orNullValue(@Nullable Matcher<?> matcher) {
    return matcher == null ? IsNull.nullValue() : matcher;
  }
}
