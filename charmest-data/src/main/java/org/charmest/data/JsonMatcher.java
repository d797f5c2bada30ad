package org.charmest.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.charmest.data.internal.document.DocumentReport;
import org.charmest.data.internal.document.Placeholders;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.json.JsonModel;
import org.charmest.data.internal.json.JsonPaths;
import org.charmest.data.internal.json.JsonPrinter;
import org.charmest.data.internal.json.JsonReader;
import org.charmest.data.internal.json.JsonRules;
import org.charmest.data.internal.json.JsonViews;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches JSON, given as text, a {@code Path} or a Jackson tree, that equals an expected document.
 * Each option returns a new matcher.
 *
 * @see DataMatchers#equalToJson(String)
 */
public final class JsonMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 120;

  private final @Nullable Object expected;
  private final JsonRules rules;

  private JsonMatcher(@Nullable Object expected, JsonRules rules) {
    this.expected = expected;
    this.rules = rules;
  }

  static JsonMatcher of(Object json) {
    Placeholders.Finder finder = new Placeholders.Finder();
    Object tree =
        JsonReader.read(Objects.requireNonNull(json, "expected"), "expected JSON", finder);
    return new JsonMatcher(tree, new JsonRules(finder.found(), false, false, List.of(), null));
  }

  /**
   * Lets a matcher judge the value wherever the expected JSON has the string {@code "${name}"}. A
   * name that it lacks is an error here, and one that is left unbound is an error when matching.
   *
   * <p>The matcher gets a {@code String}, {@code Boolean}, {@code List}, {@code Map}, null or
   * number. A number comes in the class of the matcher's own numbers if it fits that exactly.
   */
  public JsonMatcher where(String name, Matcher<?> matcher) {
    JsonViews views = new JsonViews(Objects.requireNonNull(matcher, "matcher"));
    Placeholders bound =
        rules.placeholders().with(name, new Placeholders.Binding(matcher, views::of));
    return new JsonMatcher(
        expected,
        new JsonRules(
            bound, rules.extraKeys(), rules.anyOrder(), rules.ignored(), rules.tolerance()));
  }

  /** Lets every actual object have keys that the expected one lacks. */
  public JsonMatcher ignoringExtraKeys() {
    return new JsonMatcher(
        expected,
        new JsonRules(
            rules.placeholders(), true, rules.anyOrder(), rules.ignored(), rules.tolerance()));
  }

  /** Lets the items of every array come in any order. A repeated item must be repeated as often. */
  public JsonMatcher ignoringOrder() {
    return new JsonMatcher(
        expected,
        new JsonRules(
            rules.placeholders(), rules.extraKeys(), true, rules.ignored(), rules.tolerance()));
  }

  /**
   * Leaves out what these paths name, in whichever document has it. A path is a JSON Pointer or is
   * dotted, as in {@code lines[*].id}; in both, {@code *} is any one step and {@code **} any
   * number. Matching throws if a path names nothing in either document.
   */
  public JsonMatcher ignoring(String... paths) {
    List<PathPattern> ignored = new ArrayList<>(rules.ignored());
    for (String path : paths) {
      PathPattern pattern = JsonPaths.pattern(path);
      if (JsonPaths.namesPartOf(null, pattern, true)) {
        throw new IllegalArgumentException(Values.brief(path) + " would ignore the whole document");
      }
      ignored.add(pattern);
    }
    return new JsonMatcher(
        expected,
        new JsonRules(
            rules.placeholders(), rules.extraKeys(), rules.anyOrder(), ignored, rules.tolerance()));
  }

  /** Lets numbers differ by this much. */
  public JsonMatcher within(double absoluteTolerance) {
    Tolerance tolerance = new Tolerance(absoluteTolerance);
    return new JsonMatcher(
        expected,
        new JsonRules(
            rules.placeholders(), rules.extraKeys(), rules.anyOrder(), rules.ignored(), tolerance));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    rules.placeholders().requireAllBound();
    Object tree = read(actual, Description.NONE);
    if (tree == Place.ABSENT) {
      return false;
    }
    refuseIdlePaths(tree);
    return Comparison.same(new JsonModel(rules), Place.root(expected, tree, rules.ignored()));
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    rules.placeholders().requireAllBound();
    Object tree = read(actual, mismatch);
    if (tree != Place.ABSENT) {
      DocumentReport.explain(
          new JsonModel(rules), Place.root(expected, tree, rules.ignored()), mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("JSON equal to " + JsonPrinter.print(expected, PRINTED_LENGTH));
    rules.placeholders().describeTo(description);
    description
        .appendText(rules.ignored().isEmpty() ? "" : ", ignoring " + Values.brief(rules.ignored()))
        .appendText(rules.extraKeys() ? ", ignoring extra keys" : "")
        .appendText(rules.anyOrder() ? ", ignoring array order" : "")
        .appendText(rules.tolerance() == null ? "" : ", within " + rules.tolerance());
  }

  /** The actual tree, or {@link Place#ABSENT} after saying why there is none. */
  static @Nullable Object read(@Nullable Object actual, Description mismatch) {
    if (!JsonReader.accepts(actual)) {
      mismatch.appendText(
          "was " + Values.brief(actual) + ", not JSON text, a Path or a Jackson 3 tree");
      return Place.ABSENT;
    }
    try {
      return JsonReader.read(actual);
    } catch (BadInputException e) {
      DocumentReport.explainUnreadable(e, actual, mismatch);
      return Place.ABSENT;
    }
  }

  private void refuseIdlePaths(@Nullable Object tree) {
    boolean ordered = !rules.anyOrder();
    for (PathPattern path : rules.ignored()) {
      if (!JsonPaths.namesPartOf(expected, path, ordered)
          && !JsonPaths.namesPartOf(tree, path, ordered)) {
        throw new IllegalArgumentException(
            "the ignored path "
                + path
                + " names nothing in the expected JSON or in "
                + JsonPrinter.print(tree, PRINTED_LENGTH)
                + (ordered ? "" : "; with the order ignored, only * names an item"));
      }
    }
  }
}
