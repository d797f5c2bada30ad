package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.table;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each factory's matcher, and its negation, give on values that they cannot judge. */
class NoFalsePassTest {

  private enum Result {
    MATCH,
    MISMATCH,
    UNDECIDED,
    /** An {@code IllegalArgumentException}, when the matcher is built or asked. */
    REFUSED
  }

  /**
   * One factory.
   *
   * @param malformed an input of the right type that the matcher cannot read
   * @param mistyped the factory's matcher with a name that the good value lacks
   */
  private record Row(
      String factory,
      Matcher<?> matcher,
      Object good,
      Object malformed,
      Result onMalformed,
      Supplier<Matcher<?>> mistyped,
      Result onMistyped) {
    @Override
    public String toString() {
      return factory;
    }
  }

  private static final String CSV = "status,price\nOK,5";
  private static final Table TABLE = Table.parse(CSV);
  private static final Table ERROR_PAGE = Table.parse("Internal Server Error");
  private static final String JSON = "{\"status\": \"OK\"}";
  private static final String BAD_JSON = "{\"status\": \"OK\",}";
  private static final String XML = "<r><status>OK</status></r>";

  @TempDir static Path dir;

  static Stream<Row> rows() throws IOException {
    Path csv = Files.writeString(dir.resolve("a.csv"), CSV);
    Path json = Files.writeString(dir.resolve("a.json"), JSON);
    Path xml = Files.writeString(dir.resolve("a.xml"), XML);
    return Stream.of(
        wholeTable("equalToTable(Table)", equalToTable(TABLE)),
        wholeTable("equalToTable(String)", equalToTable(CSV)),
        wholeTable("equalToTable(Path)", equalToTable(csv)),
        shape("hasRowCount(int)", hasRowCount(1), () -> hasRowCount(-1), Result.REFUSED),
        shape(
            "hasRowCount(Matcher)",
            hasRowCount(greaterThan(0)),
            () -> hasRowCount(greaterThan(1)),
            Result.MISMATCH),
        shape(
            "hasColumnNames(String[])",
            hasColumnNames("status", "price"),
            () -> hasColumnNames("staus", "price"),
            Result.MISMATCH),
        shape(
            "hasColumnNames(Matcher)",
            hasColumnNames(hasItem("price")),
            () -> hasColumnNames(hasItem("prize")),
            Result.MISMATCH),
        byName("hasColumn(String,Matcher)", name -> hasColumn(name, hasItem("OK"))),
        byName("hasCell(int,String,Object)", name -> hasCell(1, name, "OK")),
        byName("hasCell(int,String,Matcher)", name -> hasCell(1, name, is("OK"))),
        byName("hasRow(Matcher)", name -> hasRow(hasCell(name, "OK"))),
        byName("hasRow(Matcher)", name -> hasRow(hasEntry(name, "OK"))),
        byName("everyRow(Matcher)", name -> everyRow(hasCell(name, "OK"))),
        ofRow("hasCell(String,Object)", name -> hasCell(name, "OK")),
        ofRow("hasCell(String,Matcher)", name -> hasCell(name, is("OK"))),
        wholeJson("equalToJson(String)", equalToJson(JSON)),
        wholeJson("equalToJson(Path)", equalToJson(json)),
        wholeJson(
            "equalToJson(JsonNode)",
            equalToJson(tools.jackson.databind.json.JsonMapper.shared().readTree(JSON))),
        wholeJson("equalToJson(Object)", equalToJson(Map.of("status", "OK"))),
        wholeJson("equalToJsonLines(Object)", equalToJsonLines(JSON)),
        // JSON has no schema, so a key that is not there is plainly absent.
        json(
            "hasJsonValue(String,Object)",
            hasJsonValue("/status", "OK"),
            () -> hasJsonValue("/staus", "OK"),
            Result.MISMATCH),
        json(
            "hasJsonValue(String,Matcher)",
            hasJsonValue("/status", anything()),
            () -> hasJsonValue("$.status", anything()),
            Result.REFUSED),
        json(
            "lacksJsonValue(String)",
            lacksJsonValue("/password"),
            () -> lacksJsonValue("/staus"),
            Result.MATCH),
        wholeXml("equalToXml(String)", equalToXml(XML)),
        wholeXml("equalToXml(Path)", equalToXml(xml)),
        wholeXml("equalToXml(Object)", equalToXml(XML.getBytes(UTF_8))));
  }

  private static Row wholeTable(String factory, TableMatcher matcher) {
    return shape(factory, matcher, () -> matcher.ignoring("staus"), Result.REFUSED);
  }

  /** An error page is a table with other columns, which is a plain difference here. */
  private static Row shape(
      String factory, Matcher<?> matcher, Supplier<Matcher<?>> mistyped, Result result) {
    return new Row(factory, matcher, TABLE, ERROR_PAGE, Result.MISMATCH, mistyped, result);
  }

  private static Row byName(String factory, Function<String, Matcher<?>> maker) {
    return new Row(
        factory,
        maker.apply("status"),
        TABLE,
        ERROR_PAGE,
        Result.UNDECIDED,
        () -> maker.apply("staus"),
        Result.UNDECIDED);
  }

  private static Row ofRow(String factory, Function<String, Matcher<?>> maker) {
    return new Row(
        factory,
        maker.apply("status"),
        TABLE.rows().get(0),
        Map.of(1, 2),
        Result.UNDECIDED,
        () -> maker.apply("staus"),
        Result.UNDECIDED);
  }

  private static Row wholeJson(String factory, JsonMatcher matcher) {
    return json(factory, matcher, () -> matcher.ignoring("/staus"), Result.REFUSED);
  }

  private static Row json(
      String factory, Matcher<?> matcher, Supplier<Matcher<?>> mistyped, Result result) {
    return new Row(factory, matcher, JSON, BAD_JSON, Result.UNDECIDED, mistyped, result);
  }

  private static Row wholeXml(String factory, XmlMatcher matcher) {
    return new Row(
        factory,
        matcher,
        XML,
        "<r><status>OK</status>",
        Result.UNDECIDED,
        () -> matcher.ignoring("//staus"),
        Result.REFUSED);
  }

  @Test
  void theTableHasEveryFactory() throws IOException {
    assertEquals(
        Stream.of(DataMatchers.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(NoFalsePassTest::signatureOf)
            .distinct()
            .sorted()
            .toList(),
        rows().map(Row::factory).distinct().sorted().toList());
  }

  private static String signatureOf(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", method.getName() + "(", ")"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aMatcherAndItsNegationGive(Row row) {
    assertResult(Result.MATCH, row.good, () -> row.matcher);
    assertResult(Result.UNDECIDED, null, () -> row.matcher);
    assertResult(Result.UNDECIDED, 42, () -> row.matcher);
    assertResult(Result.UNDECIDED, new Object(), () -> row.matcher);
    assertResult(row.onMalformed, row.malformed, () -> row.matcher);
    assertResult(row.onMistyped, row.good, row.mistyped);
  }

  private static void assertResult(Result result, Object value, Supplier<Matcher<?>> matcher) {
    if (result == Result.REFUSED) {
      assertThrows(IllegalArgumentException.class, () -> matcher.get().matches(value));
      assertThrows(IllegalArgumentException.class, () -> not(matcher.get()).matches(value));
    } else {
      assertEquals(result == Result.MATCH, matcher.get().matches(value), "on " + value);
      assertEquals(
          result == Result.MISMATCH, not(matcher.get()).matches(value), "negated on " + value);
    }
  }

  @Test
  void aFailureSaysWhatCouldNotBeJudged() {
    undecided(
        TABLE,
        hasRow(hasCell("staus", "FAILED")),
        "no column \"staus\"; the nearest is \"status\"");
    undecided(ERROR_PAGE, everyRow(hasCell("price", greaterThan(0))), "no column \"price\"");
    undecided(TABLE, hasCell(2, "price", 5), "only 1 row");
    undecided(BAD_JSON, hasJsonValue("/status", anything()), "could not read JSON text, line 1");
    undecided(dir.resolve("none.json"), lacksJsonValue("/a"), "there is no such file");
    undecided(TABLE, hasCell(1, "price", containsString("5")), "Integer");
    undecided("{\"n\": 5}", hasJsonValue("/n", emptyString()), "Integer");
  }

  @Test
  void aCellThatDiffersOnlyInBeingTextIsUndecided() {
    undecided(TABLE, hasRow(hasCell("price", "5")), "compared with the text \"5\"");
    undecided(TABLE, hasColumn("price", contains("5")), "compared with the text \"5\"");
    undecided(table("day~2024-01-15"), hasCell(1, "day", is("2024-01-15")), "withType");
    undecided(table("price~5~soon"), hasRow(hasCell("price", 5)), "holds the text \"5\"");
    undecided(TABLE, hasRow(hasEntry("price", "5")), "compared with the text \"5\"");
    differs(TABLE, hasRow(hasCell("price", "6")));
    passes(TABLE, hasCell(1, "price", hasToString("5")));
  }

  @Test
  void aValueIsNotRefusedForAClassThatDataCannotHave() {
    for (Object value :
        List.of(
            DayOfWeek.MONDAY,
            new UUID(1, 2),
            'x',
            Duration.ofHours(1),
            LocalDate.EPOCH,
            Instant.EPOCH)) {
      passes(table("v~" + value), hasCell(1, "v", is(value)));
      passes(table("v~" + value), hasColumn("v", contains(value)));
      passes("[\"" + value + "\"]", hasJsonValue("/0", oneOf(value)));
      passes("[\"" + value + "\"]", hasJsonValue("/0", value));
      passes("<v>" + value + "</v>", equalToXml("<v>${v}</v>").where("v", is(value)));
      differs("[\"other\"]", hasJsonValue("/0", is(value)));
    }
    passes("<v>true</v>", equalToXml("<v>${v}</v>").where("v", is(true)));
    passes(
        "[[2, 1]]", allOf(hasJsonValue("/0", new int[] {2, 1}), hasJsonValue("/0", Set.of(1, 2))));
    differs("[\"true\"]", hasJsonValue("/0", is(true)));
  }

  @Test
  void anUndecidedPartDecidesOnlyIfNothingElseDoes() {
    JsonMatcher matcher = equalToJson("['${n}', 1]").where("n", greaterThan(0));
    undecided("[\"x\", 1]", matcher, "\"x\"");
    undecided("[1, \"x\"]", matcher.ignoringOrder(), "\"x\"");
    differs("[\"x\", 2]", matcher);
    differs("[2, \"x\"]", matcher.ignoringOrder());
    passes("[\"x\", 1]", equalToJson("['${n}', 'x']").where("n", greaterThan(0)).ignoringOrder());
    passes("[\"x\", 1]", hasJsonValue("/*", greaterThan(0)));
    undecided("<a>x</a>", equalToXml("<a>${n}</a>").where("n", greaterThan(0)), "\"x\"");
    passes(TABLE, hasRow(anyOf(hasCell("staus", "OK"), hasCell("price", 5))));
  }
}
