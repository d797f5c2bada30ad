package org.charmest.explain.internal;

import java.util.Iterator;
import java.util.List;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Two unequal values, for an IDE's diff view. */
public record Compared(@Nullable Object expected, @Nullable Object actual) {
  /** The most characters of either side. */
  static final int WIDTH = 10_000;

  private static final int ITEMS_BEFORE = 3;

  /** The two values where both are small; else texts that hold the first difference. */
  Compared bounded() {
    if (isSmall(expected) && isSmall(actual)) {
      return this;
    }
    if (expected instanceof CharSequence && actual instanceof CharSequence) {
      String expectedText = expected.toString();
      String actualText = actual.toString();
      int offset = Texts.commonPrefix(expectedText, actualText);
      return new Compared(
          Texts.around(expectedText, offset, WIDTH), Texts.around(actualText, offset, WIDTH));
    }
    List<?> expectedItems = asList(expected);
    List<?> actualItems = asList(actual);
    if (expectedItems == null || actualItems == null) {
      return new Compared(Values.brief(expected, WIDTH), Values.brief(actual, WIDTH));
    }
    int from = Math.max(0, commonPrefix(expectedItems, actualItems) - ITEMS_BEFORE);
    return new Compared(itemsFrom(expectedItems, from), itemsFrom(actualItems, from));
  }

  /** The text that an IDE shows for a small value. */
  static String text(@Nullable Object value) {
    if (value == null || value.getClass().isArray()) {
      return Values.brief(value, WIDTH);
    }
    return value instanceof String text ? text : String.valueOf(Values.whole(value, WIDTH));
  }

  private static boolean isSmall(@Nullable Object value) {
    List<?> items = asList(value);
    if (items != null && items.size() > WIDTH / 2) {
      return false;
    }
    return value == null
        || (value.getClass().isArray()
            ? text(value).length() <= WIDTH
            : Values.whole(value, WIDTH) != null);
  }

  private static @Nullable List<?> asList(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return ArrayView.of(value);
    }
    return value instanceof List<?> list ? list : null;
  }

  private static int commonPrefix(List<?> expected, List<?> actual) {
    Iterator<?> expectedItems = expected.iterator();
    Iterator<?> actualItems = actual.iterator();
    int length = 0;
    while (expectedItems.hasNext()
        && actualItems.hasNext()
        && Equality.areEqual(actualItems.next(), expectedItems.next())) {
      length++;
    }
    return length;
  }

  private static String itemsFrom(List<?> items, int from) {
    return (from == 0 ? "" : "from index " + from + ": ")
        + Values.brief(items.subList(from, items.size()), WIDTH / 5);
  }
}
