package org.charmest.matchers.sequence;

import java.util.Comparator;
import java.util.function.Consumer;
import org.charmest.internal.scope.Items;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** An iterable in which no item comes before the one ahead of it. */
public final class Sorted<T> extends TypeSafeMatcher<Iterable<? extends T>> {

  private final Ordering order;

  public Sorted(Comparator<?> order) {
    super(Iterable.class);
    this.order = new Ordering(order);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    return firstFault(iterable) == null;
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    Consumer<Description> fault = firstFault(iterable);
    if (fault == null) {
      mismatch.appendText("was in " + order.name());
    } else {
      fault.accept(mismatch);
    }
  }

  private @Nullable Consumer<Description> firstFault(Iterable<?> iterable) {
    Object previous = null;
    long index = 0;
    try {
      for (Object item : Items.of(iterable, this)) {
        if (index > 0 && order.compare(previous, item) > 0) {
          return outOfOrder(index, item, previous);
        }
        previous = item;
        index++;
      }
      return null;
    } catch (Ordering.Incomparable e) {
      return e::describeTo;
    }
  }

  private static Consumer<Description> outOfOrder(
      long index, @Nullable Object item, @Nullable Object previous) {
    return mismatch ->
        mismatch
            .appendText("item " + index + " was ")
            .appendValue(item)
            .appendText(", after ")
            .appendValue(previous);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an iterable in " + order.name());
  }
}
