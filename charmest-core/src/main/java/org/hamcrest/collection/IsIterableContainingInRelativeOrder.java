package org.hamcrest.collection;

import java.util.Iterator;
import java.util.List;
import org.charmest.internal.scope.Items;
import org.charmest.internal.scope.Shadowing;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.internal.support.EqualMatchers;
import org.hamcrest.internal.support.Expectations;
import org.jspecify.annotations.Nullable;

/** Matches an iterable that has an item for each matcher, in order, with any others between. */
public class IsIterableContainingInRelativeOrder<E extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends E>> {
  static {
    Shadowing.check();
  }

  private final List<Matcher<? super E>> matchers;

  /** Wants an item for each matcher. */
  public IsIterableContainingInRelativeOrder(List<Matcher<? super E>> matchers) {
    super(Iterable.class);
    this.matchers = matchers;
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends E> iterable, Description mismatchDescription) {
    Iterator<? extends E> rest = Items.of(iterable, this).iterator();
    Object lastFound = null;
    for (Matcher<? super E> matcher : Expectations.copyOf(matchers)) {
      Object item;
      do {
        if (!rest.hasNext()) {
          describeAbsence(matcher, lastFound, mismatchDescription);
          return false;
        }
        item = rest.next();
      } while (!matcher.matches(item));
      lastFound = item;
    }
    return true;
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
        .appendList("[", ", ", "]", Expectations.copyOf(matchers))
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
    return new IsIterableContainingInRelativeOrder<E>(Expectations.listOf(itemMatchers));
  }

  /** Matches an iterable that has an item for each matcher in order, with any others between. */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      List<Matcher<? super E>> itemMatchers) {
    return new IsIterableContainingInRelativeOrder<>(itemMatchers);
  }
}
