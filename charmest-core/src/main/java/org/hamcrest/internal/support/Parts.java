package org.hamcrest.internal.support;

import java.util.ArrayList;
import java.util.List;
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
  private final List<Matcher<?>> matchers = new ArrayList<>(0);
  private @Nullable Object value;

  private Parts() {}

  static Parts of(Matcher<?> matcher) {
    Parts parts = new Parts();
    matcher.describeTo(parts);
    return parts;
  }

  /** Null unless the matcher is {@code equalTo}, bare or in {@code is}. Subclasses do not count. */
  public static @Nullable Parts ofEqualTo(Matcher<?> matcher) {
    if (matcher.getClass() == IsEqual.class) {
      return of(matcher);
    }
    return matcher.getClass() == Is.class ? ofEqualTo(of(matcher).matchers.get(0)) : null;
  }

  /** The last value that the matcher named. */
  public @Nullable Object value() {
    return value;
  }

  List<Matcher<?>> matchers() {
    return matchers;
  }

  @Override
  public Description appendValue(@Nullable Object named) {
    value = named;
    return this;
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing part) {
    if (part instanceof Matcher<?> matcher) {
      matchers.add(matcher);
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
