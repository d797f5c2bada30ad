package org.charmest.builtin.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.charmest.internal.shadowing.Shadowing;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.IsIterableContaining;
import org.hamcrest.core.IsNull;
import org.jspecify.annotations.Nullable;

/** Checks and copies the arguments that Hamcrest's matchers are built from. */
public final class MatcherArguments {
  static {
    // Nearly every matcher comes here, including those that a Hamcrest 1.3 core jar leaves to us.
    Shadowing.check();
  }

  private MatcherArguments() {}

  /** False for the description that {@code matches} passes, so that deciding builds no text. */
  public static boolean wantText(Description description) {
    return !(description instanceof Description.NullDescription);
  }

  /** A null matcher means {@code nullValue()}. */
  public static <T> Matcher<T> orNullValue(@Nullable Matcher<T> matcher) {
    return matcher != null ? matcher : new IsNull<>();
  }

  /** {@code hasItem} of a value. */
  public static Matcher<?> hasItem(@Nullable Object value) {
    return new IsIterableContaining<Object>(IsEqual.equalToObject(value));
  }

  /** Refuses null with this message. */
  public static <T> T required(@Nullable T argument, String message) {
    if (argument == null) {
      throw new IllegalArgumentException(message);
    }
    return argument;
  }

  /** A view of varargs. Java passes a lone {@code null} as the array, and that is one null item. */
  @SuppressWarnings("NullAway")
  public static <T> List<T> listOf(T @Nullable [] varargs) {
    return varargs == null ? Collections.singletonList(null) : Arrays.asList(varargs);
  }

  /** The collection itself, or a copy of an iterable, which might be readable only once. */
  public static <T> Collection<T> rereadable(Iterable<T> items) {
    if (items instanceof Collection<T> collection) {
      return collection;
    }
    List<T> copy = new ArrayList<>();
    for (T item : items) {
      copy.add(item);
    }
    return copy;
  }

  /** The matchers as they are now, with {@code nullValue()} for each null. */
  public static <T> List<Matcher<? super T>> copyOf(Collection<Matcher<? super T>> matchers) {
    if (matchers instanceof EqualMatchers<T> immutable) {
      return immutable;
    }
    List<Matcher<? super T>> copy = new ArrayList<>(matchers.size());
    for (Matcher<? super T> matcher : matchers) {
      copy.add(orNullValue(matcher));
    }
    return copy;
  }
}
