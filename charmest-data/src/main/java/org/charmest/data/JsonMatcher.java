package org.charmest.data;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.document.ActualDocument;
import org.charmest.data.internal.document.DocumentReport;
import org.charmest.data.internal.json.JsonModel;
import org.charmest.data.internal.json.JsonNodeMatcher;
import org.charmest.data.internal.json.JsonPathChecks;
import org.charmest.data.internal.json.JsonPaths;
import org.charmest.data.internal.json.JsonPrinter;
import org.charmest.data.internal.json.JsonRules;
import org.charmest.data.internal.json.JsonRules.Flag;
import org.charmest.data.internal.json.JsonSources;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.explain.details.ValuePair;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches JSON that equals an expected document. Each option returns a new matcher.
 *
 * <p>A path in an option is a JSON Pointer, or is dotted as in {@code lines[*].id}. In both, {@code
 * *} is any one step and {@code **} any number of steps. Matching throws if a path names nothing in
 * either document, unless it leads into an empty array or a null.
 *
 * @see DataMatchers#equalToJson(String)
 */
public final class JsonMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 120;

  private final @Nullable Object expected;
  private final boolean lines;
  private final JsonRules rules;
  private final ActualDocument document;

  private JsonMatcher(@Nullable Object expected, boolean lines, JsonRules rules) {
    this.expected = expected;
    this.lines = lines;
    this.rules = rules;
    this.document = JsonSources.actual(lines);
  }

  static JsonMatcher of(Object json, boolean lines) {
    Placeholders.Finder finder = new Placeholders.Finder();
    Object tree = JsonSources.readExpected(Objects.requireNonNull(json, "expected"), lines, finder);
    return new JsonMatcher(tree, lines, JsonRules.of(finder.found()));
  }

  /** Matches the JSON that a value such as an enum, a record or a set is written as. */
  static JsonMatcher ofValue(Object value) {
    JsonMatcher matcher =
        new JsonMatcher(
            JsonSources.treeOf(value), false, JsonRules.of(new Placeholders.Finder().found()));
    return value instanceof Set<?> ? matcher.ignoringOrder("") : matcher;
  }

  /**
   * Lets a matcher judge the value wherever the expected JSON has the string {@code "${name}"}. A
   * name that it lacks is an error here, and one that is left unbound is an error when matching.
   *
   * <p>The matcher gets a {@code String}, {@code Boolean}, {@code List}, {@code Map}, null or
   * number. A number comes in the class of the matcher's own numbers if it fits that exactly.
   */
  public JsonMatcher where(String name, Matcher<?> matcher) {
    Matcher<?> forNodes = new JsonNodeMatcher(Objects.requireNonNull(matcher, "matcher"));
    return with(rules.with(rules.placeholders().with(name, forNodes)));
  }

  /** Lets every actual object have keys that the expected one lacks. */
  public JsonMatcher ignoringExtraKeys() {
    return with(rules.with(Flag.EXTRA_KEYS));
  }

  /** Lets the items of every array come in any order. A repeated item must be repeated as often. */
  public JsonMatcher ignoringOrder() {
    return with(rules.with(Flag.ANY_ORDER));
  }

  /** Lets the items of just these arrays come in any order. The empty path is the root. */
  public JsonMatcher ignoringOrder(String... paths) {
    return with(rules.unorderedAt(Stream.of(paths).map(JsonPaths::pattern).toList()));
  }

  /** Leaves out what these paths name, in whichever document has it. */
  public JsonMatcher ignoring(String... paths) {
    return with(rules.ignoring(Stream.of(paths).map(JsonPathChecks::toIgnore).toList()));
  }

  /**
   * Makes a key whose value is null equal to no key, on both sides. A placeholder's matcher then
   * gets null for a missing key. Nulls in arrays still count.
   */
  public JsonMatcher treatingNullAsAbsent() {
    return with(rules.with(Flag.NULL_AS_ABSENT));
  }

  /** Lets numbers differ by this much. */
  public JsonMatcher within(double absoluteTolerance) {
    return with(rules.within(absoluteTolerance));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    JsonModel model = new JsonModel(rules);
    return document.matches(
        this,
        actual,
        tree -> {
          JsonPathChecks.refuseIdlePaths(expected, tree, rules);
          return model.decide(rules.root(expected, tree));
        });
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    JsonModel model = new JsonModel(rules);
    document.describeMismatch(
        actual,
        mismatch,
        tree -> {
          DocumentReport.explain(model, rules.root(expected, tree), mismatch);
          DetailRecorder.attachDocuments(
              actual,
              () ->
                  ValuePair.ofTexts(
                      JsonPrinter.write(expected), JsonPrinter.write(tree), ValuePair.Format.JSON));
        });
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(
        (lines ? "JSON Lines" : "JSON")
            + " equal to "
            + JsonPrinter.print(expected, PRINTED_LENGTH));
    rules.describeTo(description);
  }

  private JsonMatcher with(JsonRules changed) {
    JsonPathChecks.refuseIgnoredPlaceholders(expected, changed);
    return new JsonMatcher(expected, lines, changed);
  }
}
