package org.charmest.matchers.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.charmest.explain.judge.Items;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/** Matchers of iterables that are made from other matchers. */
public final class Sequences {

  private Sequences() {}

  public static <T> Matcher<T> inOrder(Iterable<?> expected) {
    return exactly(
        expected, items -> Matchers.contains(items), matchers -> Matchers.contains(matchers));
  }

  public static <T> Matcher<T> inAnyOrder(Iterable<?> expected) {
    return exactly(
        expected,
        items -> Matchers.containsInAnyOrder(items),
        matchers -> Matchers.containsInAnyOrder(matchers));
  }

  /** Plain values stay values, for which Hamcrest's matchers are faster and explain more. */
  private static <T> Matcher<T> exactly(
      Iterable<?> expected,
      Function<Object[], Matcher<?>> ofValues,
      Function<List<Matcher<? super Object>>, Matcher<?>> ofMatchers) {
    List<Object> items = new ArrayList<>();
    requireNonNull(expected, "expected").forEach(items::add);
    Matcher<?> matcher =
        items.stream().noneMatch(Matcher.class::isInstance)
            ? ofValues.apply(items.toArray())
            : ofMatchers.apply(asMatchers(items));
    return DerivedMatcher.guarding(Iterable.class, matcher);
  }

  private static List<Matcher<? super Object>> asMatchers(List<Object> items) {
    return Jdk.toList(
        items.stream().map(Arguments::asMatcher).<Matcher<? super Object>>map(Arguments::retyped));
  }

  public static <T> Matcher<T> someItem(Matcher<?> item) {
    Matcher<Object> matcher = Arguments.retyped(requireNonNull(item, "item"));
    return DerivedMatcher.guarding(Iterable.class, Matchers.hasItem(matcher));
  }

  public static <T> Matcher<Iterable<? extends T>> whenSorted(
      Comparator<?> comparator, Matcher<?> matcher) {
    Ordering order = new Ordering(comparator);
    return DerivedMatcher.ofForm(
        Iterable.class,
        "when sorted into " + order.name() + ", ",
        "when sorted, ",
        iterable -> sorted(Items.of(iterable, order), order),
        matcher);
  }

  private static Reading sorted(Iterable<?> iterable, Ordering order) {
    List<@Nullable Object> items = new ArrayList<>();
    iterable.forEach(items::add);
    try {
      items.sort(order);
      return Reading.of(items);
    } catch (Ordering.Incomparable e) {
      return Reading.unreadable(e::describeTo);
    }
  }

  public static <T> Matcher<Iterable<? extends T>> withItemAt(
      int index, @Nullable Object expected) {
    Arguments.require(index >= 0, "the index must not be negative, but was " + index);
    Matcher<?> matcher = Arguments.asMatcher(expected);
    return DerivedMatcher.ofItem(
        index, iterable -> itemAt(Items.of(iterable, matcher), index), matcher);
  }

  /** The item at an index, or else how many items there are. */
  public static Reading itemAt(Iterable<?> iterable, long index) {
    if (iterable instanceof List<?> list && list instanceof RandomAccess && index < list.size()) {
      return Reading.of(list.get((int) index));
    }
    long count = 0;
    for (Object item : iterable) {
      if (count++ == index) {
        return Reading.of(item);
      }
    }
    String size = Counts.of(count, "item");
    return Reading.absent(mismatch -> mismatch.appendText("had " + size));
  }
}
