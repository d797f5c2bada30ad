package org.hamcrest.collection;

import java.util.List;
import org.charmest.builtin.explain.FeatureFacts;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.ItemSearch;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an iterable that has an item for each matcher, in order, with any others between. */
public class IsIterableContainingInRelativeOrder<E extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends E>> {

  private final List<Matcher<? super E>> matchers;

  /** Wants an item for each matcher. */
  public IsIterableContainingInRelativeOrder(List<Matcher<? super E>> matchers) {
    super(Iterable.class);
    this.matchers = matchers;
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends E> iterable, Description mismatchDescription) {
    List<Matcher<? super E>> expected = MatcherArguments.copyOf(matchers);
    ItemSearch.Subsequence search = ItemSearch.inRelativeOrder(Items.of(iterable, this), expected);
    if (!search.answer().passes()) {
      describeAbsence(expected.get(search.found()), search.lastFound(), mismatchDescription);
      FactCollector.addFacts(
          mismatchDescription, facts -> FeatureFacts.showContents(iterable, facts));
    }
    return search.answer().give();
  }

  private static void describeAbsence(
      Matcher<?> matcher, @Nullable Object lastFound, Description mismatch) {
    mismatch.appendDescriptionOf(matcher).appendText(" was not found");
    if (lastFound != null) {
      mismatch.appendText(" after ").appendValue(lastFound);
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("iterable containing ")
        .appendList("[", ", ", "]", MatcherArguments.copyOf(matchers))
        .appendText(" in relative order");
  }

  /** Matches an iterable that has these items in order, with any others between. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      E... items) {
    return new IsIterableContainingInRelativeOrder<>(new EqualMatchers<>(items));
  }

  /** Matches an iterable that has an item for each matcher in order, with any others between. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      Matcher<? super E>... itemMatchers) {
    return new IsIterableContainingInRelativeOrder<E>(MatcherArguments.listOf(itemMatchers));
  }

  /** Matches an iterable that has an item for each matcher in order, with any others between. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      List<Matcher<? super E>> itemMatchers) {
    return new IsIterableContainingInRelativeOrder<>(itemMatchers);
  }
}
