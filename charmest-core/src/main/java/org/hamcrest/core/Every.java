package org.hamcrest.core;

import java.util.Collection;
import java.util.Iterator;
import org.charmest.internal.scope.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.internal.support.Expectations;
import org.hamcrest.internal.support.FailingItems;
import org.jspecify.annotations.Nullable;

/** Matches an iterable in which no item fails. */
public class Every<T extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<Iterable<? extends T>> {
  private final Matcher<? super T> matcher;

  /** Applies the matcher to each item. */
  public Every(Matcher<? super T> matcher) {
    super(Iterable.class);
    this.matcher = Expectations.orNullValue(matcher);
  }

  @Override
  public boolean matchesSafely(Iterable<? extends T> collection, Description mismatchDescription) {
    Iterator<? extends T> rest = Items.of(collection, this).iterator();
    for (long index = 0; rest.hasNext(); index++) {
      T item = rest.next();
      if (!matcher.matches(item)) {
        if (Expectations.wantText(mismatchDescription)) {
          FailingItems.describe(
              matcher,
              item,
              index,
              rest,
              collection instanceof Collection<?>,
              mismatchDescription.appendText("an item "));
        }
        return false;
      }
    }
    return true;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("every item is ").appendDescriptionOf(matcher);
  }

  /** Matches an iterable in which every item matches, and so an empty one. */
  public static <U extends @Nullable Object> Matcher<Iterable<? extends U>> everyItem(
      Matcher<U> itemMatcher) {
    return new Every<>(itemMatcher);
  }
}
