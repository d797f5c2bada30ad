package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.charmest.MoreMatchers.matcher;
import static org.charmest.data.Checks.explains;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.refuses;
import static org.charmest.data.DataMatchers.equalToJson;
import static org.charmest.data.DataMatchers.hasJsonValue;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** JSON is written here with single quotes. */
class JsonMatcherTest {

  private static final String KINDS =
      "JSON: text, a file, bytes, a stream, a Jackson tree, a map, a list or a record";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a':1,'b':[null]}  | {'b':[null],'a':1.0e0} |
          '\\u00e9'           | 'é'                    |
          -0                  | 0.0                    |
          1e999999999         | 10E+999999998          |
          9007199254740993    | 9007199254740992       | the root was 9007199254740993, not 9007199254740992
          0.10000000000000001 | 0.1                    | the root was 0.10000000000000001, not 0.1
          1e-999999999        | 0                      | the root was 1E-999999999, not 0
          {'a':'1'}           | {'a':1}                | /a was "1", not 1
          {'a':null}          | {}                     | /a was unexpected
          {}                  | {'a':null}             | /a was missing
          {'a':[]}            | {'a':{}}               | /a was [], not {}
          {'a/b':{'~':true}}  | {'a/b':{'~':false}}    | /a~1b/~0 was true, not false
          {'a\\nb':1}         | {}                     | /a\\nb was unexpected
          [1,9,2,3]           | [1,2,3]                | /1 was unexpected
          [2,1]               | [1,2]                  | the root had the same items in a different order
          '${a}'              | '$${a}'                |
          'x'                 | 'x${a}'                | the root was "x", not "x${a}"
          """)
  void comparesByValue(String actual, String expected, String mismatch) {
    if (mismatch == null) {
      passes(json(actual), sameAs(expected));
    } else {
      fails(json(actual), sameAs(expected), mismatch);
    }
  }

  @Test
  void listsEachPath() {
    explains(
        json("{'id':0,'lines':[{'sku':'a','price':6},{'sku':'b\u00A0c'}],'debug':{'on':true}}"),
        sameAs("{'id':'${id}','lines':[{'sku':'a','price':5},{'sku':'b c'}],'paid':true}")
            .where("id", greaterThan(0)),
        """
        Expected: JSON equal to {"id": ${id}, "lines": [{"sku": "a", "price": 5}, {"sku": "b c"}], "paid": true}, where ${id} is a value greater than <0>
             but: /paid was missing (and 4 more differences)

          at /paid
            missing: true
          at /debug
            unexpected: {"on": true}
          at /id
            expected: a value greater than <0>
            but     : <0> was equal to <0>
          at /lines/0/price
            expected: 5
            but was : 6
            LRE     : 0.699
          at /lines/1/sku
            expected: "b c"
            but was : "b\\u00A0c"
            the character at offset 1
              expected: U+0020 SPACE
              but was : U+00A0 NO-BREAK SPACE
            hint: the texts differ only in white space
        """);
  }

  @Test
  void showsWhereLongTextsDiffer() {
    String start = "word ".repeat(40);
    explains(
        json("['" + start + "pan']"),
        sameAs("['" + start + "pot']"),
        """
        Expected: JSON equal to ["word word word word word word word word word word word word word word word word word word word word word word word word "… 83 more characters]
             but: /0 was "word word word word word word word word word word word word "… 143 more characters, not "word word word word word word word word word word word word "… 143 more characters

          at /0
            first difference at offset 201
            expected: …"rd word word word word pot"
            but was : …"rd word word word word pan"
                                                ^
        """);
  }

  @Test
  void countsWhatItDoesNotListAndDescribesItsOptions() {
    explains(
        json("{'n':[" + "7,".repeat(11) + "7],'id':1}"),
        sameAs("{'n':[]}").ignoring("/id").ignoringExtraKeys().ignoringOrder().within(0.5),
        """
        Expected: JSON equal to {"n": []}, ignoring [/id], ignoring extra keys, ignoring array order, within 0.5
             but: /n/0 was unexpected (and 11 more differences)

          at /n/0
            unexpected: 7
          at /n/1
            unexpected: 7
          at /n/2
            unexpected: 7
          at /n/3
            unexpected: 7
          at /n/4
            unexpected: 7
          at /n/5
            unexpected: 7
          at /n/6
            unexpected: 7
          at /n/7
            unexpected: 7
          at /n/8
            unexpected: 7
          at /n/9
            unexpected: 7
          … 2 more differences
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a':1,~ 'a':1} | , line 2, column 2: the key "a" is repeated
          [1] [2]         | , line 1, column 5: a second value follows the first
          ``              | : there is no value
          [1,~            | , line 2, column 1: Unexpected end-of-input within/between Array entries
          {'a':1          | , line 1, column 7: Unexpected end-of-input: expected close marker for Object
          [NaN]           | , line 1, column 5: Non-standard token 'NaN'
          1e1000000000    | , line 1, column 1: an exponent is past the limit of 999,999,999
          """)
  void malformedJsonIsAnErrorIfExpectedAndAMismatchIfActual(String text, String problem) {
    String json = json(text).replace('~', '\n');
    refuses(() -> equalToJson(json), "expected JSON" + problem);
    fails(json, equalToJson("1"), "could not read JSON text" + problem);
  }

  @Test
  void refusesDepthAndDigitsPastTheLimits() {
    String deepest = "[".repeat(1_000) + "]".repeat(1_000);
    passes(deepest, equalToJson(deepest).ignoringOrder());
    fails(
        "[".repeat(100_000),
        equalToJson("1"),
        "could not read JSON text, line 1, column 1001: nesting is past the limit of 1,000 levels");
    passes("9".repeat(1_000), equalToJson("9".repeat(1_000)));
    refuses(
        () -> equalToJson("9".repeat(1_001)),
        "expected JSON, line 1, column 1: a number is past the limit of 1,000 characters");
  }

  @Test
  void readsFilesAndTrees(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("a.json"), json("{'é':0.1}"), UTF_16);
    JsonNode tree = JsonNodeFactory.instance.objectNode().put("é", 0.1);
    passes(file, equalToJson(tree));
    passes(tree, equalToJson(file));
    passes("\uFEFF1", equalToJson("1"));
    fails(
        dir.resolve("b"),
        equalToJson(file),
        "could not read " + dir.resolve("b") + ": there is no such file");
    fails(null, equalToJson("null"), "was null, not " + KINDS);
    fails(1, equalToJson("1"), "was 1, not " + KINDS);
    fails(tree.path("no"), equalToJson("null"), "could not read JSON text: there is no value");
  }

  @Test
  void extraKeysAreNotExtraItems() {
    passes(json("{'a':[{'b':1,'c':2}],'d':3}"), sameAs("{'a':[{'b':1}]}").ignoringExtraKeys());
    fails("[1,2]", sameAs("[1]").ignoringExtraKeys(), "/1 was unexpected");
    fails("{}", sameAs("{'a':1}").ignoringExtraKeys(), "/a was missing");
  }

  @Test
  void anyOrderUsesEachItemOnce() {
    passes("[[2,1],[3]]", sameAs("[[3],[1,2]]").ignoringOrder());
    passes("[1.1,0.9]", sameAs("[1.0,1.2]").ignoringOrder().within(0.1));
    passes("[5,1]", sameAs("['${n}',5]").where("n", greaterThan(0)).ignoringOrder());
    passes(
        json("[{'a':1,'b':2},{'a':1}]"),
        sameAs("[{'a':1},{'a':1,'b':2}]").ignoringOrder().ignoringExtraKeys());
    fails("[1,1,2]", sameAs("[1,2]").ignoringOrder(), "/1 was unexpected");
  }

  @Test
  void anyOrderComparesOnlyItemsThatLookAlike() {
    int size = 500;
    AtomicInteger comparisons = new AtomicInteger();
    List<String> items = new ArrayList<>(List.of("null"));
    IntStream.range(0, size).forEach(id -> items.add("{'n':'${n}','id':" + id + "}"));
    JsonMatcher matcher =
        sameAs(items.toString())
            .where("n", matcher("counted", n -> comparisons.incrementAndGet() > 0))
            .ignoringOrder();
    Collections.reverse(items);
    passes(json(items.toString()), matcher);
    assertTrue(comparisons.get() <= 3 * size, comparisons + " comparisons");
  }

  @Test
  void aToleranceSurvivesHugeExponents() {
    passes("0.4", sameAs("0.3").within(0.1));
    fails(
        "1e999999999",
        sameAs("1e-999999999").within(1),
        "the root was 1E+999999999, not 1E-999999999");
    fails("1", sameAs("-1e-999999999").within(1), "the root was 1, not -1E-999999999");
    fails(
        "0e-999999999",
        sameAs("2e999999999").within(1),
        "the root was 0E-999999999, not 2E+999999999");
  }

  @Test
  void ignoresPathsThatNameSomething() {
    String actual = json("{'id':1,'lines':[{'id':2,'n':3}]}");
    JsonMatcher matcher = sameAs("{'lines':[{'id':0,'n':3}]}");
    passes(actual, matcher.ignoring("/id", "/lines/*/id"));
    passes(actual, matcher.ignoring("id").ignoring("lines[0].id"));
    passes(actual, matcher.ignoring("/**/id").ignoringOrder());
    fails(actual, matcher.ignoring("/id"), "/lines/0/id was 2, not 0");
    refuses(
        () -> matcher.ignoring("/ids").matches("{}"),
        "the ignored path /ids names nothing in the expected JSON or in {}");
    refuses(
        () -> matcher.ignoring("/lines/0/id").ignoringOrder().matches("{}"),
        "the ignored path /lines/0/id names nothing in the expected JSON or in {}; with the order ignored, only * names an item");
    refuses(() -> matcher.ignoring("**"), "\"**\" would ignore the whole document");
  }

  @Test
  void aPlaceholderGetsNumbersAsItsMatcherWritesThem() {
    JsonMatcher n = sameAs("['${n}']");
    passes("[10.0]", n.where("n", is(10)));
    passes("[10]", n.where("n", greaterThan(0L)));
    passes("[10]", n.where("n", closeTo(10.1, 0.2)));
    passes("[5000000000]", n.where("n", instanceOf(Long.class)));
    passes("[[1,2.0]]", n.where("n", contains(1L, 2L)));
    passes(json("[{'a':1}]"), n.where("n", hasEntry("a", 1)));
    passes("[null]", n.where("n", nullValue()));
    fails("[1e1]", n.where("n", not(10)), "/0 was 10, which does not match ${n}");
    fails("[4294967306]", n.where("n", is(10)), "/0 was 4294967306, which does not match ${n}");
    fails("[1e999999999]", n.where("n", is(0)), "/0 was 1E+999999999, which does not match ${n}");
    fails("[]", n.where("n", anything()), "/0 was missing");
  }

  @Test
  void anUnboundOrUnusedNameIsAnError() {
    JsonMatcher id = sameAs("{'id':'${id}'}");
    refuses(
        () -> id.matches(null),
        "${id} is not bound; add .where(\"id\", matcher), or write $${id} for the text itself");
    refuses(
        () -> id.where("ID", anything()),
        "the expected text has no placeholder ${ID}; it has [\"id\"]. A placeholder must be a whole value");
    refuses(
        () -> id.where("id", is(1)).where("id", is(2)),
        "${id} is bound twice; combine the matchers with allOf");
  }

  @Test
  void matchesTheValueAtAPointer() {
    String reply = json("{'a/b':[{'n':1.50}],'':null}");
    passes(reply, hasJsonValue("/a~1b/0/n", 1.5));
    passes(reply, hasJsonValue("/", null));
    passes(reply, hasJsonValue("", hasKey("a/b")));
    passes(reply, hasJsonValue("/a~1b", sameAs("[{'n':1.5}]")));
    fails(reply, hasJsonValue("/a~1b/0", sameAs("{'n':2}")), "at /a~1b/0: /n was 1.50, not 2");
    fails(
        reply,
        hasJsonValue("/a~1b/00", anything()),
        "/a~1b/00 was missing; /a~1b was [{\"n\": 1.50}]");
    fails("[1]", hasJsonValue("/1/x", null), "/1/x was missing; the root was [1]");
    fails(null, hasJsonValue("", anything()), "was null, not " + KINDS);
    refuses(
        () -> hasJsonValue("a/b", 1), "\"a/b\" is not a path; write /lines/*/id or lines[*].id");
    refuses(
        () -> hasJsonValue("/~", 1),
        "\"/~\" is not a JSON Pointer: write ~ as ~0, and / in a key as ~1");
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static JsonMatcher sameAs(String text) {
    return equalToJson(json(text));
  }
}
