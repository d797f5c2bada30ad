package org.charmest.builtin.inspect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Values seen as {@code equalTo} matchers, made on demand, which fast paths can look behind. */
public final class EqualMatchers<E> extends AbstractList<Matcher<? super E>>
    implements RandomAccess {
  private final @Nullable Object[] values;

  /** Copies the varargs; a null array is one null value. */
  public EqualMatchers(E @Nullable [] values) {
    this.values = values == null ? new Object[1] : values.clone();
  }

  /** The values behind the matchers, or null unless each is a plain {@code equalTo}. */
  public static @Nullable Object @Nullable [] valuesOf(List<? extends Matcher<?>> matchers) {
    if (matchers instanceof EqualMatchers<?> lazy) {
      return lazy.values;
    }
    @Nullable Object[] values = new Object[matchers.size()];
    for (int i = 0; i < values.length; i++) {
      MatcherParts equalTo = MatcherParts.ofEqualTo(matchers.get(i));
      if (equalTo == null) {
        return null;
      }
      values[i] = equalTo.value();
    }
    return values;
  }

  /** For each matcher its value if it is a plain {@code equalTo}, or else the matcher. */
  public static List<@Nullable Object> valuesOrMatchers(List<? extends Matcher<?>> matchers) {
    if (matchers instanceof EqualMatchers<?> lazy) {
      return Arrays.asList(lazy.values);
    }
    List<@Nullable Object> expected = new ArrayList<>(matchers.size());
    for (Matcher<?> matcher : matchers) {
      MatcherParts equalTo = MatcherParts.ofEqualTo(matcher);
      expected.add(equalTo == null ? matcher : equalTo.value());
    }
    return expected;
  }

  /** The values, which the caller must not change. */
  public @Nullable Object[] values() {
    return values;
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
