package org.hamcrest.collection;

import java.util.Map;
import org.charmest.builtin.explain.MissingEntryFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.EntrySearch;
import org.charmest.explain.internal.FactCollector;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.core.IsAnything;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches a map in which some entry's key and value both match. */
public class IsMapContaining<K extends @Nullable Object, V extends @Nullable Object>
    extends TypeSafeMatcher<Map<? extends K, ? extends V>> {

  private final Matcher<? super K> keyMatcher;
  private final Matcher<? super V> valueMatcher;

  /** Wants an entry that the two match. */
  public IsMapContaining(Matcher<? super K> keyMatcher, Matcher<? super V> valueMatcher) {
    super(Map.class);
    this.keyMatcher = MatcherArguments.orNullValue(keyMatcher);
    this.valueMatcher = MatcherArguments.orNullValue(valueMatcher);
  }

  @Override
  public boolean matchesSafely(Map<? extends K, ? extends V> map) {
    return EntrySearch.find(map, keyMatcher, valueMatcher).give();
  }

  @Override
  public void describeMismatchSafely(
      Map<? extends K, ? extends V> map, Description mismatchDescription) {
    mismatchDescription.appendText("map was ").appendValueList("[", ", ", "]", map.entrySet());
    FactCollector.addFacts(
        mismatchDescription,
        facts -> MissingEntryFacts.addTo(facts, map, keyMatcher, valueMatcher));
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("map containing [")
        .appendDescriptionOf(keyMatcher)
        .appendText("->")
        .appendDescriptionOf(valueMatcher)
        .appendText("]");
  }

  /** Matches a map in which some entry's key and value both match. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasEntry(
          Matcher<? super K> keyMatcher, Matcher<? super V> valueMatcher) {
    return new IsMapContaining<>(keyMatcher, valueMatcher);
  }

  /** Matches a map that has an entry with an equal key and value. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasEntry(K key, V value) {
    return new IsMapContaining<>(new IsEqual<>(key), new IsEqual<>(value));
  }

  /** Matches a map in which some key matches. */
  public static <K extends @Nullable Object> Matcher<Map<? extends K, ?>> hasKey(
      Matcher<? super K> keyMatcher) {
    return new IsMapContaining<>(keyMatcher, new IsAnything<>());
  }

  /** Matches a map that has an equal key. */
  public static <K extends @Nullable Object> Matcher<Map<? extends K, ?>> hasKey(K key) {
    return new IsMapContaining<>(new IsEqual<>(key), new IsAnything<>());
  }

  /** Matches a map in which some value matches. */
  public static <V extends @Nullable Object> Matcher<Map<?, ? extends V>> hasValue(
      Matcher<? super V> valueMatcher) {
    return new IsMapContaining<>(new IsAnything<>(), valueMatcher);
  }

  /** Matches a map that has an equal value. */
  public static <V extends @Nullable Object> Matcher<Map<?, ? extends V>> hasValue(V value) {
    return new IsMapContaining<>(new IsAnything<>(), new IsEqual<>(value));
  }
}
