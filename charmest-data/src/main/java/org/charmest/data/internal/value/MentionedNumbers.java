package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.explain.internal.Survey;
import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Listens to a matcher's description for the numbers that it compares with. */
final class MentionedNumbers extends BaseDescription implements Survey {
  /** Keeps a collection that holds itself from being followed for ever. */
  private static final int MAX_DEPTH = 4;

  private final Map<BigDecimal, Number> numbers = new TreeMap<>();
  private boolean orders;
  private boolean sizeComesNext;

  /** The numbers, by their values. */
  Map<BigDecimal, Number> numbers() {
    return numbers;
  }

  /** The one class of all the numbers, if there is one. */
  @Nullable NumberClass commonClass() {
    List<Class<?>> classes =
        numbers.values().stream().<Class<?>>map(Object::getClass).distinct().toList();
    return classes.size() == 1 ? NumberClass.named(classes.get(0)) : null;
  }

  /** Whether the matcher calls {@code compareTo} with a number, going by Hamcrest's wording. */
  boolean orders() {
    return orders && !numbers.isEmpty();
  }

  @Override
  public Description appendText(@Nullable String text) {
    if (text != null) {
      sizeComesNext |= text.strip().endsWith(" size") || text.strip().endsWith(" length");
      orders |=
          !sizeComesNext
              && (text.equals("less than")
                  || text.equals("greater than")
                  || text.equals("equal to"));
    }
    return this;
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (!sizeComesNext) {
      collect(value, 0);
    }
    sizeComesNext = false;
    return this;
  }

  private void collect(@Nullable Object value, int depth) {
    if (value instanceof Number number && Numbers.exact(number) instanceof BigDecimal decimal) {
      numbers.putIfAbsent(decimal, number);
    } else if (value instanceof Map<?, ?> map) {
      collect(map.values(), depth);
    } else if (value instanceof Collection<?> items && depth < MAX_DEPTH) {
      items.forEach(item -> collect(item, depth + 1));
    }
  }

  @Override
  public <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    values.forEach(this::appendValue);
    return this;
  }

  @Override
  protected void append(char c) {
    // Only the values matter.
  }
}
