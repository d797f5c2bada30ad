package org.charmest.matchers.structure;

import java.util.List;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches a value against a nested pattern. */
public final class Like<T extends @Nullable Object> extends BaseMatcher<T> {

  private final @Nullable Object pattern;
  private final LikeModel model;

  /** Rejects a pattern with a {@link Repeat} where it means nothing. */
  public Like(@Nullable Object pattern) {
    this.pattern = pattern;
    this.model = LikeModel.of(pattern);
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    return Comparison.same(model, Place.root(pattern, actual, List.of()));
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("like ").appendValue(pattern);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    Place root = Place.root(pattern, actual, List.of());
    StructureMismatch.describe(model, root, !LikeModel.hasRepeats(pattern), description);
  }
}
