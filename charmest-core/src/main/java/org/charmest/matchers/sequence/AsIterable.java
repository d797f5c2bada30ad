package org.charmest.matchers.sequence;

import java.util.Iterator;
import java.util.stream.BaseStream;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.print.ArrayView;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Hands the items of an array, a stream or an iterator to a matcher of iterables. */
public final class AsIterable extends BaseMatcher<Object> {

  private final Matcher<?> matcher;
  private final RememberedResult<IteratorView> views = new RememberedResult<>(IteratorView.class);

  public AsIterable(Matcher<?> matcher) {
    this.matcher = Untyped.of(matcher);
  }

  @Override
  public boolean matches(@Nullable Object item) {
    Iterable<?> items = itemsOf(item);
    return items == null ? Answer.undecided(this, item).give() : matcher.matches(items);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    Iterable<?> items = itemsOf(item);
    if (items == null && item instanceof BaseStream<?, ?>) {
      mismatch.appendText("was a stream that had already been used or closed");
    } else if (items == null) {
      TypedMatcher.describeWrongType(item, mismatch);
      mismatch.appendText(item == null ? "" : ", not an array, a stream or an iterator");
    } else {
      matcher.describeMismatch(
          items instanceof IteratorView view ? view.forExplaining() : items, mismatch);
    }
  }

  private @Nullable Iterable<?> itemsOf(@Nullable Object item) {
    if (item instanceof BaseStream<?, ?> stream) {
      try {
        return views.recall(stream, () -> new IteratorView(stream.iterator()));
      } catch (IllegalStateException usedOrClosed) {
        return null;
      }
    }
    if (item instanceof Iterator<?> iterator) {
      return views.recall(iterator, () -> new IteratorView(iterator));
    }
    if (item instanceof Iterable<?> iterable) {
      return iterable;
    }
    return item != null && item.getClass().isArray() ? ArrayView.of(item) : null;
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }
}
