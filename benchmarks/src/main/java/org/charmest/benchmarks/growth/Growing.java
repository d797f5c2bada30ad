package org.charmest.benchmarks.growth;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.arrayContainingInAnyOrder;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsInRelativeOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasValue;

import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import org.charmest.benchmarks.Items;
import org.hamcrest.Matcher;

/** The collection matchers whose cost must grow linearly. */
enum Growing {
  EQUAL_LISTS("`equalTo`, lists"),
  EQUAL_SETS("`equalTo`, sets"),
  EQUAL_MAPS("`equalTo`, maps"),
  IN_ORDER("`contains`"),
  ANY_ORDER("`containsInAnyOrder`"),
  ARRAY_ANY_ORDER("`arrayContainingInAnyOrder`"),
  RELATIVE_ORDER("`containsInRelativeOrder`"),
  HAS_ITEM("`hasItem`"),
  HAS_ITEMS("`hasItems`, a tenth of the items"),
  EVERY_ITEM("`everyItem`"),
  HAS_VALUE("`hasValue`");

  private final String title;

  Growing(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Builds the data and returns the assertion on it, which passes only if {@code right}. */
  Runnable prepare(int size, boolean right) {
    List<Integer> actual = Items.ascending(size, right);
    List<Integer> expected = Items.ascending(size);
    Integer[] ordered = expected.toArray(Integer[]::new);
    Integer middle = expected.get(size / 2);
    return switch (this) {
      case EQUAL_LISTS -> equal(actual, expected);
      case EQUAL_SETS -> equal(new HashSet<>(actual), new HashSet<>(expected));
      case EQUAL_MAPS -> equal(Items.byKey(actual), Items.byKey(expected));
      case IN_ORDER -> check(actual, () -> contains(ordered));
      case ANY_ORDER -> {
        Integer[] shuffled = Items.shuffled(size);
        yield check(actual, () -> containsInAnyOrder(shuffled));
      }
      case ARRAY_ANY_ORDER -> {
        Integer[] shuffled = Items.shuffled(size);
        yield check(actual.toArray(Integer[]::new), () -> arrayContainingInAnyOrder(shuffled));
      }
      case RELATIVE_ORDER -> check(actual, () -> containsInRelativeOrder(ordered));
      case HAS_ITEM -> check(actual, () -> hasItem(middle));
      case HAS_ITEMS -> {
        Integer[] tenth = Items.spread(size / 10, size);
        yield check(actual, () -> hasItems(tenth));
      }
      case EVERY_ITEM -> check(actual, () -> everyItem(greaterThan(0)));
      case HAS_VALUE -> check(Items.byKey(actual), () -> hasValue(middle));
    };
  }

  private static <T> Runnable equal(T actual, T expected) {
    return () -> assertThat(actual, equalTo(expected));
  }

  private static <T> Runnable check(T actual, Supplier<Matcher<? super T>> matcher) {
    return () -> assertThat(actual, matcher.get());
  }
}
