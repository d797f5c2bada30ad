package org.charmest.matchers.sequence;

import java.util.Comparator;
import java.util.function.Consumer;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** An iterable in which no item comes before the one ahead of it. */
public final class Sorted<T> extends TypedMatcher<Iterable<? extends T>> {

  private final Ordering order;

  public Sorted(Comparator<?> order) {
    super(Iterable.class);
    this.order = new Ordering(order);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    Reading.Refusal fault = firstFault(iterable);
    return fault == null || (!fault.certain() && cannotJudge(iterable));
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    Reading.Refusal fault = firstFault(iterable);
    if (fault == null) {
      mismatch.appendText("was in " + order.name());
    } else {
      fault.reason().accept(mismatch);
    }
  }

  private Reading.@Nullable Refusal firstFault(Iterable<?> iterable) {
    Object previous = null;
    long index = 0;
    try {
      for (Object item : Items.of(iterable, this)) {
        if (index > 0 && order.compare(previous, item) > 0) {
          return new Reading.Refusal(outOfOrder(index, item, previous), true);
        }
        previous = item;
        index++;
      }
      return null;
    } catch (Ordering.Incomparable e) {
      return new Reading.Refusal(e::describeTo, false);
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
