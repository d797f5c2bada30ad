package org.hamcrest.internal.support;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Collector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.AllOf;
import org.jspecify.annotations.Nullable;

/** Matches items with matchers, one by one. */
public final class InOrder {
  /** Up to this many expected items, {@code contains} may have been meant as {@code hasItems}. */
  private static final int FEW = 10;

  private InOrder() {}

  /** Decides, and writes the first mismatch. */
  public static <E> boolean matches(
      Iterable<?> items, List<Matcher<? super E>> matchers, Description mismatch) {
    boolean wantsText = Expectations.wantText(mismatch);
    if (!wantsText && matchers instanceof EqualMatchers<E> values) {
      return values.matchInOrder(items);
    }
    Iterator<?> rest = items.iterator();
    int index = 0;
    for (Matcher<? super E> next : matchers) {
      Matcher<? super E> matcher = Expectations.orNullValue(next);
      if (!rest.hasNext()) {
        mismatch.appendText("no item was ").appendDescriptionOf(matcher);
        addFacts(items, matchers, mismatch);
        return false;
      }
      Object item = rest.next();
      if (!matcher.matches(item)) {
        if (wantsText) {
          describeItem(items, matchers, index, item, mismatch.appendText("item " + index + ": "));
        }
        return false;
      }
      index++;
    }
    if (!rest.hasNext()) {
      return true;
    }
    mismatch.appendText("not matched: ").appendValue(rest.next());
    addFacts(items, matchers, mismatch);
    return false;
  }

  /** Writes an item's mismatch, and aligns the items with what was expected. */
  public static <E> void describeItem(
      Iterable<?> items,
      List<Matcher<? super E>> matchers,
      int index,
      @Nullable Object item,
      Description mismatch) {
    Matcher<?> matcher = Expectations.orNullValue(matchers.get(index));
    List<Fact> itsFacts = List.of();
    if (Parts.ofEqualTo(matcher) != null) {
      mismatch.appendText("was ").appendValue(item);
    } else if (mismatch instanceof Collector collector) {
      itsFacts = collector.delegate(matcher, item).facts();
    } else {
      matcher.describeMismatch(item, mismatch);
    }
    addFacts(items, matchers, index, itsFacts, mismatch);
  }

  /** Aligns the items with what was expected. */
  public static <E> void addFacts(
      Iterable<?> items, List<Matcher<? super E>> matchers, Description mismatch) {
    addFacts(items, matchers, -1, List.of(), mismatch);
  }

  private static <E> void addFacts(
      Iterable<?> items,
      List<Matcher<? super E>> matchers,
      int described,
      List<Fact> itsFacts,
      Description mismatch) {
    if (mismatch instanceof Collector collector) {
      collector.attempt(
          () -> align(items, Expectations.copyOf(matchers), described, itsFacts, collector));
    }
  }

  private static void align(
      Iterable<?> items,
      List<? extends Matcher<?>> matchers,
      int described,
      List<Fact> itsFacts,
      Collector collector) {
    List<?> actual = ItemWindow.read(items, matchers.size(), collector);
    @Nullable Object[] values = EqualMatchers.valuesOf(matchers);
    List<?> expected =
        values == null ? EqualMatchers.valuesOrMatchers(matchers) : Arrays.asList(values);
    if (values != null && Slips.matcherAsValue(expected, collector)) {
      return;
    }
    collector.addAll(Differences.inOrder(expected, actual, described, itsFacts));
    if (values != null) {
      collector.compared(expected, actual);
    }
    if (values != null && !actual.isEmpty()) {
      Slips.collectionAsVarargs(expected, actual.get(0), collector);
    }
    if (!matchers.isEmpty()
        && matchers.size() <= FEW
        && actual.size() > matchers.size()
        && AllOf.allOf(HasAllValues.hasEach(anyType(matchers))).matches(actual)) {
      Slips.containsForHasItem(matchers.size(), collector);
    }
  }

  @SuppressWarnings("unchecked") // Every matcher takes any object, whatever its type argument.
  private static List<Matcher<? super Object>> anyType(List<? extends Matcher<?>> matchers) {
    return (List<Matcher<? super Object>>) matchers;
  }
}
