package org.charmest.data.internal.matcher;

import java.util.List;
import org.charmest.data.internal.document.ActualDocument;
import org.charmest.data.internal.json.JsonNodeMatcher;
import org.charmest.data.internal.json.JsonPaths;
import org.charmest.data.internal.json.JsonPrinter;
import org.charmest.data.internal.json.JsonSearch;
import org.charmest.data.internal.json.JsonSearch.Found;
import org.charmest.data.internal.json.JsonSources;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.print.Counts;
import org.charmest.internal.structure.PathPattern;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches JSON by the values at a path, or by having none there. */
public final class JsonValueMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 80;
  private static final int SAMPLED_VALUES = 3;

  private final ActualDocument document = JsonSources.actual(false);
  private final PathPattern pattern;

  /** Null if there must be no value. */
  private final @Nullable Matcher<?> matcher;

  private JsonValueMatcher(String path, @Nullable Matcher<?> matcher) {
    this.pattern = JsonPaths.searchPattern(path);
    this.matcher = matcher;
  }

  /** One of the values at the path must match. */
  public static Matcher<Object> has(String path, Matcher<?> matcher) {
    return new JsonValueMatcher(path, new JsonNodeMatcher(matcher));
  }

  /** There must be no value at the path. */
  public static Matcher<Object> lacks(String path) {
    if (path.isEmpty()) {
      throw new IllegalArgumentException("the empty path is the root, which all JSON has");
    }
    return new JsonValueMatcher(path, null);
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    return document.matches(this, actual, tree -> judge(new JsonSearch(tree, pattern)));
  }

  private Answer judge(JsonSearch search) {
    Found array = search.arrayUnderName();
    if (search.found().isEmpty() && array != null) {
      return Answer.undecided(() -> keyInArray(array));
    }
    if (matcher == null) {
      return Answer.of(search.found().isEmpty());
    }
    Answer answer = Answer.ANY_OF_NOTHING;
    for (int i = 0; i < search.found().size() && !answer.isMatch(); i++) {
      answer = answer.or(Answer.of(matcher, search.found().get(i).node()));
    }
    return answer;
  }

  private static String keyInArray(Found array) {
    return array.path() + " is an array, so the next step of the path must be an index or *";
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    document.describeMismatch(
        actual, mismatch, tree -> explain(new JsonSearch(tree, pattern), mismatch));
  }

  private void explain(JsonSearch search, Description mismatch) {
    List<Found> found = search.found();
    if (found.isEmpty()) {
      Found array = search.arrayUnderName();
      mismatch.appendText(
          matcher == null && array != null
              ? keyInArray(array)
              : path() + " was missing; " + was(search.furthest()));
    } else if (matcher == null) {
      mismatch.appendText(was(found.get(0)));
      mismatch.appendText(
          found.size() > 1 ? " (and " + Counts.of(found.size() - 1, "more value") + ")" : "");
    } else {
      mismatch.appendText(
          found.size() > 1 ? "none of " + Counts.of(found.size(), "value") + " matched; " : "");
      mismatch.appendText("at " + found.get(0).path() + ": ");
      Facts.describeMismatchAt(found.get(0).path(), matcher, found.get(0).node(), mismatch);
      for (Found other : found.subList(1, Math.min(found.size(), SAMPLED_VALUES))) {
        Facts.of(mismatch).note(was(other));
      }
    }
    if (matcher != null) {
      Wording.addExpectedUnlessFactsShow(matcher, mismatch);
    }
  }

  private static String was(Found found) {
    return found.path() + " was " + JsonPrinter.print(found.node(), PRINTED_LENGTH);
  }

  private String path() {
    return JsonPaths.print(pattern.segments().stream().map(PathPattern.Segment::text).toList());
  }

  @Override
  public void describeTo(Description description) {
    if (matcher == null) {
      description.appendText("JSON with no value at " + path());
    } else {
      description.appendText("JSON whose value at " + path() + " is ").appendDescriptionOf(matcher);
    }
  }
}
