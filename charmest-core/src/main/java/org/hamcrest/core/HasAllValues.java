package org.hamcrest.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.charmest.builtin.explain.MissingItemFacts;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.MissingValues;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** {@code hasItems} of values, which finds them all in one pass over a collection. */
final class HasAllValues<T> extends AllOf<Iterable<T>> {

  /** Below this many values, searching for each in turn is quicker than hashing. */
  private static final int FEW = 8;

  private final @Nullable Object[] values;

  HasAllValues(EqualMatchers<T> values) {
    super(hasEach(values));
    this.values = values.values();
  }

  /** One {@code hasItem} for each matcher. */
  static <T> List<Matcher<? super Iterable<T>>> hasEach(List<Matcher<? super T>> matchers) {
    List<Matcher<? super Iterable<T>>> each = new ArrayList<>(matchers.size());
    for (Matcher<? super T> matcher : matchers) {
      each.add(new IsIterableContaining<T>(matcher));
    }
    return each;
  }

  @Override
  public boolean matches(@Nullable Object actual, Description mismatch) {
    if (!(actual instanceof Collection<?> items)
        || (values.length < FEW && !FactCollector.collects(mismatch))) {
      return super.matches(actual, mismatch);
    }
    if (MatcherArguments.wantText(mismatch)) {
      return !MissingItemFacts.describeMissingValues(items, values, mismatch);
    }
    List<@Nullable Object> missing = MissingValues.find(items, values, 0).values();
    return missing.isEmpty() || Untyped.unequal(items, missing);
  }
}
