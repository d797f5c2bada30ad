package org.charmest.matchers.structure;

import java.util.List;
import org.charmest.explain.internal.difference.StructureAnswers;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches a value against a nested pattern. */
public final class Like<T extends @Nullable Object> extends BaseMatcher<T> {

  private final @Nullable Object pattern;
  private final boolean hasOpenSets;

  /** Rejects a pattern with a {@link Repeat} where it means nothing. */
  public Like(@Nullable Object pattern) {
    this.pattern = pattern;
    this.hasOpenSets = LikeModel.check(pattern);
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    if (pattern instanceof Matcher<?> matcher) {
      // With nothing else to compare, a skip of that matcher is a skip of this one.
      return Untyped.of(matcher).matches(actual);
    }
    Place root = Place.root(pattern, actual, List.of());
    return StructureAnswers.of(new LikeModel(hasOpenSets), root, this, actual).give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("like ").appendValue(pattern);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    Place root = Place.root(pattern, actual, List.of());
    StructureMismatch.describe(new LikeModel(hasOpenSets), root, description);
  }
}
