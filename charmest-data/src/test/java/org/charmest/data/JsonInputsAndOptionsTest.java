package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.MoreMatchers.*;
import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.messageOf;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonInputsAndOptionsTest {

  private static final String ORDER =
      "{\"order_id\": 7, \"day\": \"2024-01-15\", \"tags\": [\"a\"]}";

  record Order(@JsonProperty("order_id") long id, LocalDate day, List<String> tags) {}

  static Stream<Supplier<Object>> orders() throws IOException {
    byte[] bytes = ORDER.getBytes(UTF_8);
    byte[] packed = TableInputsTest.gzip(bytes);
    ObjectMapper jackson2 = new ObjectMapper();
    Object tree = jackson2.readTree(ORDER);
    Object tags = jackson2.readTree("[\"a\"]");
    return Stream.of(
        () -> bytes,
        () -> packed,
        () -> new ByteArrayInputStream(bytes),
        () -> new StringReader(ORDER),
        () -> tree,
        () -> new Order(7, LocalDate.of(2024, 1, 15), List.of("a")),
        () -> Map.of("order_id", 7L, "day", LocalDate.of(2024, 1, 15), "tags", new String[] {"a"}),
        () -> Map.of("order_id", 7, "day", "2024-01-15", "tags", tags));
  }

  @ParameterizedTest
  @MethodSource("orders")
  void eitherSideMayComeInAnyForm(Supplier<Object> order) {
    passes(order.get(), equalToJson(ORDER));
    passes(ORDER, equalToJson(order.get()));
    passes(
        order.get(), allOf(hasJsonValue("/order_id", 7), lacksJsonValue("/x"), equalToJson(ORDER)));
    assertTrue(
        messageOf(order.get(), equalToJson(ORDER.replace('7', '8')))
            .contains("/order_id was 7, not 8"));
  }

  @Test
  void anotherLibraryCanDescribeAStreamAfterMatchingIt() {
    Matcher<Object> matcher = equalToJson("[2]");
    Reader stream = new StringReader("[1]");
    StringDescription mismatch = new StringDescription();
    assertFalse(matcher.matches(stream));
    matcher.describeMismatch(stream, mismatch);
    assertEquals("/0 was 1, not 2", mismatch.toString());
  }

  @Test
  void whatIsNoJsonIsRefusedOrUndecided() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    undecided(cycle, equalToJson("[]"), "a value holds itself");
    undecided(Map.of(1, 1, "1", 1), equalToJson("{}"), "two keys that print as \"1\"");
    undecided(List.of(new Object()), equalToJson("[{}]"), "the Object cannot be written");
    assertThrows(IllegalArgumentException.class, () -> equalToJson(is("{}")));
  }

  @Test
  void onlyExpectedTextMayHaveSingleQuotesAndComments() {
    passes("{\"a\": \"it's // here\"}", equalToJson("{'a': /* why */ \"it's // here\"} // end"));
    undecided("{'a': 1}", equalToJson("{'a': 1}"), "could not read");
    undecided("1 // end", equalToJson("1"), "could not read");
  }

  @Test
  void jsonLinesAreAnArrayOfLines() {
    JsonMatcher lines = equalToJsonLines("{'id': 1}\n{'id': '${id}'}").where("id", greaterThan(1));
    passes("{\"id\":1}\r\n\r\n{\"id\":2}\r\n", lines);
    passes(List.of(Map.of("id", 2), Map.of("id", 1)), lines.ignoringOrder());
    passes("", equalToJsonLines(List.of()));
    fails("{\"id\":1}", lines, "/1 was missing");
    undecided("{\"id\":1}{\"id\":2}", lines, "line 1: JSON Lines has one whole value on each line");
    undecided("1\n2", equalToJson("1"), "equalToJsonLines reads JSON Lines");
  }

  @Test
  void aWildCardFindsAnyOfTheValues() {
    String users = "{\"users\": [{\"name\": \"a\"}, {\"name\": \"b\", \"password\": null}]}";
    for (String path :
        List.of("/users/*/password", "/**/password", "users[*].password", "**.password")) {
      passes(users, hasJsonValue(path, anything()));
      fails(users, lacksJsonValue(path), "/users/1/password was null");
      passes("{\"users\": [{\"name\": \"a\"}]}", lacksJsonValue(path));
      differs("{\"users\": []}", hasJsonValue(path, anything()));
    }
    passes(users, hasJsonValue("/users/*/name", "b"));
    fails(
        users,
        hasJsonValue("/users/*/name", "c"),
        "none of 2 values matched; at /users/0/name: was \"a\"");
    undecided(users, lacksJsonValue("/users/password"), "/users is an array");
    for (String slip :
        List.of(
            "$.users[*].password",
            "users/*/password",
            "/users[*]/password",
            "users[?(@.a)]",
            "users[-1]",
            "")) {
      assertThrows(IllegalArgumentException.class, () -> lacksJsonValue(slip), slip);
    }
  }

  @Test
  void aJsonStringIsNotParsedAgain() {
    for (Matcher<?> five :
        List.of(
            equalToJson("5"), is(anyOf(equalToJson("5"), equalToJson("6"))), hasJsonValue("", 5))) {
      passes("{\"a\": 5}", hasJsonValue("/a", five));
      differs("{\"a\": \"5\"}", hasJsonValue("/a", five));
      differs("{\"a\": \"5\"}", equalToJson("{'a': '${a}'}").where("a", five));
    }
    passes(
        "[\"x\", true, null]",
        hasJsonValue("", contains(equalToJson("'x'"), equalToJson("true"), equalToJson("null"))));
    differs("{\"a\": \"[1]\"}", hasJsonValue("", hasValue(equalToJson("[1]"))));
    passes(
        "{\"a\": \"[1]\"}",
        hasJsonValue(
            "/a", feature("JSON", (String text) -> text.getBytes(UTF_8), equalToJson("[1]"))));
  }

  @Test
  void nullCanCountAsAbsent() {
    JsonMatcher matcher = equalToJson("{'a': null, 'b': [null], 'c': 1}").treatingNullAsAbsent();
    passes("{\"b\": [null], \"c\": 1, \"d\": null}", matcher);
    fails("{\"b\": [], \"c\": 1}", matcher, "/b/0 was missing");
    fails("{\"a\": 0, \"b\": [null], \"c\": 1}", matcher.ignoringExtraKeys(), "/a was 0, not null");
    fails("{\"b\": [null]}", matcher, "/c was missing");
    differs("{}", equalToJson("{'a': '${a}'}").where("a", notNullValue()).treatingNullAsAbsent());
  }

  @Test
  void orderCanBeIgnoredAtOnePath() {
    JsonMatcher matcher =
        equalToJson("{'tags': [[1, 2], [3]], 'steps': [1, 2]}").ignoringOrder("/tags");
    passes("{\"tags\": [[3], [1, 2]], \"steps\": [1, 2]}", matcher);
    differs("{\"tags\": [[3], [2, 1]], \"steps\": [1, 2]}", matcher);
    differs("{\"tags\": [[3], [1, 2]], \"steps\": [2, 1]}", matcher);
    passes("{\"tags\": [[3], [2, 1]], \"steps\": [1, 2]}", matcher.ignoringOrder("tags[*]"));
    passes("[2, 1]", equalToJson("[1, 2]").ignoringOrder(""));
    refuses(
        () -> matcher.ignoringOrder("/tag").matches("{}"),
        "the path /tag names no array in the expected JSON or in {}");
  }

  @Test
  void anIgnoredPathMayLeadIntoAnEmptyArrayOrANull() {
    for (String json : List.of("{\"lines\": []}", "{\"lines\": null}", "{\"lines\": {}}")) {
      passes(json, equalToJson(json).ignoring("/lines/*/id", "**.id"));
      assertThrows(
          IllegalArgumentException.class,
          () -> equalToJson(json).ignoring("/line/*/id").matches(json));
    }
  }

  @Test
  void aBoundMatcherIsAlwaysAsked() {
    refuses(
        () ->
            equalToJson("{'a': {'id': '${id}'}, 'b': 1}")
                .ignoring("**.id")
                .where("id", notNullValue()),
        "${id} stands only where nothing is compared, so its matcher would never be asked");
  }
}
