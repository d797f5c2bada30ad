package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.charmest.matchers.custom.Redescribed;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** Matchers of the values that a map holds under given keys. */
public final class MapEntries {

  private MapEntries() {}

  public static <T> Matcher<T> valueAt(@Nullable Object key, @Nullable Object expected) {
    return Arguments.retyped(
        Matchers.hasEntry(
            Arguments.retyped(Arguments.asMatcher(key)),
            Arguments.retyped(Arguments.asMatcher(expected))));
  }

  public static <T> Matcher<T> containing(Map<?, ?> expected) {
    Arguments.require(
        !requireNonNull(expected, "entries").isEmpty(), "at least one entry is needed");
    List<Matcher<? super Object>> entries = new ArrayList<>();
    List<SelfDescribing> descriptions = new ArrayList<>();
    expected.forEach(
        (key, value) -> {
          entries.add(valueAt(key, value));
          descriptions.add(
              entry ->
                  entry
                      .appendDescriptionOf(Arguments.asMatcher(key))
                      .appendText("->")
                      .appendDescriptionOf(Arguments.asMatcher(value)));
        });
    return new Redescribed<>(
        DerivedMatcher.ofForm(Map.class, "", "", Reading::of, Matchers.allOf(entries)),
        description ->
            description.appendText("map containing ").appendList("[", ", ", "]", descriptions));
  }
}
