package org.hamcrest.collection;

import java.util.Collections;
import java.util.List;
import org.charmest.builtin.explain.InOrderFacts;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.internal.NullSafety;
import org.jspecify.annotations.Nullable;

/** Matches an iterable item by item, with none left over. */
public class IsIterableContainingInOrder<E extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends E>> {

  private final List<Matcher<? super E>> matchers;

  /** Wants one item for each matcher. */
  public IsIterableContainingInOrder(List<Matcher<? super E>> matchers) {
    super(Iterable.class);
    this.matchers = matchers;
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends E> iterable, Description mismatchDescription) {
    Iterable<? extends E> items = Items.of(iterable, this);
    return MatcherArguments.wantText(mismatchDescription)
        ? !InOrderFacts.describe(items, MatcherArguments.copyOf(matchers), mismatchDescription)
        : ItemSearch.inOrder(items, matchers).give();
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("iterable containing ")
        .appendList("[", ", ", "]", MatcherArguments.copyOf(matchers));
  }

  /** Matches an iterable of exactly these items, in order; {@code hasItems} allows others. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(E... items) {
    return new IsIterableContainingInOrder<>(new EqualMatchers<>(items));
  }

  /** Matches an iterable whose only item matches; {@code hasItem} allows others. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      Matcher<? super E> itemMatcher) {
    return new IsIterableContainingInOrder<E>(Collections.singletonList(itemMatcher));
  }

  /** Matches an iterable item by item, with none left over. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      Matcher<? super E>... itemMatchers) {
    return new IsIterableContainingInOrder<>(NullSafety.<E>nullSafe(itemMatchers));
  }

  /** Matches an iterable item by item, with none left over. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      List<Matcher<? super E>> itemMatchers) {
    return new IsIterableContainingInOrder<>(itemMatchers);
  }
}
