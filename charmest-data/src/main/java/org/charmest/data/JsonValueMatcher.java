package org.charmest.data;

import java.util.List;
import org.charmest.data.internal.json.JsonPaths;
import org.charmest.data.internal.json.JsonPrinter;
import org.charmest.data.internal.json.JsonViews;
import org.charmest.explain.Facts;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches JSON by the value at a pointer. */
final class JsonValueMatcher extends BaseMatcher<Object> {

  private static final int PRINTED_LENGTH = 80;

  private final List<String> tokens;
  private final Matcher<?> matcher;
  private final JsonViews views;

  JsonValueMatcher(String pointer, Matcher<?> matcher) {
    this.tokens = JsonPaths.tokens(pointer);
    this.matcher = matcher;
    this.views = new JsonViews(matcher);
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    Object node = JsonMatcher.read(actual, Description.NONE);
    for (String token : tokens) {
      node = JsonPaths.child(node, token);
    }
    return node != Place.ABSENT && matcher.matches(views.of(node));
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    Object node = JsonMatcher.read(actual, mismatch);
    if (node == Place.ABSENT) {
      return;
    }
    String path = JsonPaths.print(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      Object child = JsonPaths.child(node, tokens.get(i));
      if (child == Place.ABSENT) {
        String holder = JsonPaths.print(tokens.subList(0, i));
        mismatch.appendText(
            path + " was missing; " + holder + " was " + JsonPrinter.print(node, PRINTED_LENGTH));
        return;
      }
      node = child;
    }
    mismatch.appendText("at " + path + ": ");
    Facts.describeMismatchAt(path, matcher, views.of(node), mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("JSON whose value at " + JsonPaths.print(tokens) + " is ")
        .appendDescriptionOf(matcher);
  }
}
