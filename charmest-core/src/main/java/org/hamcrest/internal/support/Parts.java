package org.hamcrest.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in matcher was made from, learned by having it describe itself. Hamcrest's classes
 * have no accessors, and any that were added would become public API.
 */
public final class Parts implements Description {
  // Most matchers have one part at most. With no list for it, the JIT need not allocate anything.
  private @Nullable Matcher<?> first;
  private @Nullable List<Matcher<?>> all;
  private @Nullable Object value;

  private Parts() {}

  static Parts of(Matcher<?> matcher) {
    Parts parts = new Parts();
    matcher.describeTo(parts);
    return parts;
  }

  /** Null unless the matcher is {@code equalTo}, bare or in {@code is}. Subclasses do not count. */
  public static @Nullable Parts ofEqualTo(Matcher<?> matcher) {
    Matcher<?> inner = matcher;
    while (inner.getClass() == Is.class) {
      inner = withoutIs(inner);
    }
    return inner.getClass() == IsEqual.class ? of(inner) : null;
  }

  /** Whether the matcher is {@code equalTo}, bare or in a single {@code is}. */
  public static boolean isEqualTo(Matcher<?> matcher) {
    return matcher.getClass() == IsEqual.class
        || (matcher.getClass() == Is.class && withoutIs(matcher).getClass() == IsEqual.class);
  }

  private static Matcher<?> withoutIs(Matcher<?> is) {
    return Objects.requireNonNull(of(is).first);
  }

  /** The last value that the matcher named. */
  public @Nullable Object value() {
    return value;
  }

  List<Matcher<?>> matchers() {
    if (all != null) {
      return all;
    }
    return first == null ? List.of() : List.of(first);
  }

  @Override
  public Description appendValue(@Nullable Object named) {
    value = named;
    return this;
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing part) {
    if (part instanceof Matcher<?> matcher) {
      if (first == null) {
        first = matcher;
      } else if (all == null) {
        all = new ArrayList<>(List.of(first, matcher));
      } else {
        all.add(matcher);
      }
    }
    return this;
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> parts) {
    parts.forEach(this::appendDescriptionOf);
    return this;
  }

  @Override
  public Description appendText(String text) {
    return this;
  }

  @SafeVarargs
  @Override
  public final <T> Description appendValueList(
      String start, String separator, String end, T... values) {
    return this;
  }

  @Override
  public <T> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    return this;
  }
}
