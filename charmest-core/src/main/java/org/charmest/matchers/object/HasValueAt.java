package org.charmest.matchers.object;

import java.util.Collections;
import java.util.Map;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.explain.judge.Untyped;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/** A map by the value of one key. */
public final class HasValueAt<K extends @Nullable Object, V extends @Nullable Object>
    extends TypedMatcher<Map<? extends K, ? extends V>> {
  private final @Nullable Object key;
  private final Matcher<?> value;
  private final Matcher<?> hasEntry;

  /** Takes a value or a matcher of one. */
  public HasValueAt(@Nullable Object key, @Nullable Object expected) {
    super(Map.class);
    this.key = key;
    this.value = Arguments.asMatcher(expected);
    this.hasEntry =
        Untyped.of(Matchers.hasEntry(Matchers.equalToObject(key), Arguments.retyped(value)));
  }

  @Override
  protected boolean matchesSafely(Map<? extends K, ? extends V> map) {
    return hasEntry.matches(map);
  }

  @Override
  protected void describeMismatchSafely(Map<? extends K, ? extends V> map, Description mismatch) {
    // Without facts, the text of hasEntry shows the whole map and not the place.
    Matcher<?> explainer =
        Facts.of(mismatch).wanted()
            ? hasEntry
            : new HasEntries<>(Collections.singletonMap(key, value));
    explainer.describeMismatch(map, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(hasEntry);
  }
}
