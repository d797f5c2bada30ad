package org.charmest.matchers.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matchers of the list that a function or a predicate makes from an iterable. */
public final class ItemFunctions {
  private ItemFunctions() {}

  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> mapped(
      Function<? super T, ?> function, Matcher<?> matcher) {
    requireNonNull(function, "function");
    return transformed("mapped", (item, result) -> result.add(function.apply(item)), matcher);
  }

  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> filtered(
      Predicate<? super T> predicate, Matcher<?> matcher) {
    requireNonNull(predicate, "predicate");
    return transformed(
        "filtered",
        (item, result) -> {
          if (predicate.test(item)) {
            result.add(item);
          }
        },
        matcher);
  }

  private static <T extends @Nullable Object> Matcher<Iterable<? extends T>> transformed(
      String form, BiConsumer<T, List<@Nullable Object>> step, Matcher<?> matcher) {
    return DerivedMatcher.ofForm(
        Iterable.class,
        "when " + form + ", ",
        "when " + form + ", ",
        iterable -> {
          Iterable<? extends T> items = Items.of(iterable, step);
          return AssertionState.hiddenFrom(() -> transform(items, step));
        },
        requireNonNull(matcher, "matcher"));
  }

  /** Only an item that the function cannot take is caught. Any other exception is its own fault. */
  private static <T extends @Nullable Object> Reading transform(
      Iterable<? extends T> items, BiConsumer<T, List<@Nullable Object>> step) {
    List<@Nullable Object> result = new ArrayList<>();
    long index = 0;
    for (T item : items) {
      try {
        step.accept(item, result);
      } catch (ClassCastException | NullPointerException failure) {
        if (item != null && failure instanceof NullPointerException) {
          throw failure;
        }
        return refusal(index, item, failure);
      }
      index++;
    }
    return Reading.of(result);
  }

  private static Reading refusal(long index, @Nullable Object item, RuntimeException failure) {
    return Reading.unreadable(
        mismatch -> {
          TypedMatcher.describeWrongType(item, mismatch.appendText("item " + index + " "));
          Mismatches.threw(failure, mismatch.appendText(", on which the function "));
        });
  }
}
