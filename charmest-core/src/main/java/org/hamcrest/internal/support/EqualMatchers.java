package org.hamcrest.internal.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.charmest.internal.equality.Equality;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Values seen as {@code equalTo} matchers, made on demand, which fast paths can look behind. */
public final class EqualMatchers<E> extends AbstractList<Matcher<? super E>>
    implements RandomAccess {
  final @Nullable Object[] values;

  /** Copies the varargs; a null array is one null value. */
  public EqualMatchers(E @Nullable [] values) {
    this.values = values == null ? new Object[1] : values.clone();
  }

  /** The values behind the matchers, or null unless each is a plain {@code equalTo}. */
  static @Nullable Object @Nullable [] valuesOf(List<? extends Matcher<?>> matchers) {
    if (matchers instanceof EqualMatchers<?> lazy) {
      return lazy.values;
    }
    @Nullable Object[] values = new Object[matchers.size()];
    for (int i = 0; i < values.length; i++) {
      Parts equalTo = Parts.ofEqualTo(matchers.get(i));
      if (equalTo == null) {
        return null;
      }
      values[i] = equalTo.value();
    }
    return values;
  }

  /** For each matcher its value if it is a plain {@code equalTo}, or else the matcher. */
  static List<@Nullable Object> valuesOrMatchers(List<? extends Matcher<?>> matchers) {
    if (matchers instanceof EqualMatchers<?> lazy) {
      return Arrays.asList(lazy.values);
    }
    List<@Nullable Object> expected = new ArrayList<>(matchers.size());
    for (Matcher<?> matcher : matchers) {
      Parts equalTo = Parts.ofEqualTo(matcher);
      expected.add(equalTo == null ? matcher : equalTo.value());
    }
    return expected;
  }

  /** Whether the items equal the values, one by one. */
  boolean matchInOrder(Iterable<?> items) {
    @Nullable Object[] expected = values;
    int index = 0;
    for (Object item : items) {
      if (index == expected.length || !Equality.areEqual(item, expected[index++])) {
        return false;
      }
    }
    return index == expected.length;
  }

  @Override
  public Matcher<? super E> get(int index) {
    return new IsEqual<@Nullable Object>(values[index]);
  }

  @Override
  public int size() {
    return values.length;
  }
}
