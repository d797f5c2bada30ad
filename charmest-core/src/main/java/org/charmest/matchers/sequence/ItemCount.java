package org.charmest.matchers.sequence;

import org.charmest.explain.Facts;
import org.charmest.internal.print.Counts;
import org.charmest.internal.scope.Items;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Counts the items that match, and matches the count. */
public final class ItemCount<T> extends TypeSafeMatcher<Iterable<? extends T>> {

  private final Matcher<?> count;
  private final Matcher<?> counted;

  public ItemCount(Object count, @Nullable Object counted) {
    super(Iterable.class);
    this.count = Arguments.asCount(count);
    this.counted = Arguments.asMatcher(counted);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    int matching = 0;
    for (Object item : Items.of(iterable, this)) {
      matching += counted.matches(item) ? 1 : 0;
    }
    return count.matches(matching);
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    Finds finds = Finds.among(Items.of(iterable, this), counted::matches, Long.MAX_VALUE);
    mismatch.appendText(
        Counts.of(finds.count()) + " of " + Counts.of(finds.read(), "item") + " matched");
    if (finds.count() > 0) {
      Facts.of(mismatch).add(finds.asFact("matching"));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an iterable where the count of items matching ")
        .appendDescriptionOf(counted)
        .appendText(" is ")
        .appendDescriptionOf(count);
  }
}
