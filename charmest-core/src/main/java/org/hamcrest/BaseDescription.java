package org.hamcrest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.internal.SelfDescribingValueIterator;
import org.jspecify.annotations.Nullable;

/** Formats values and lists, and leaves a subclass only to store the characters. */
public abstract class BaseDescription implements Description {
  private static final int MAX_ARRAY_DEPTH = 500;

  private final List<Object> openArrays = new ArrayList<>();

  /** For subclasses. */
  public BaseDescription() {}

  @Override
  public Description appendText(String text) {
    append(text);
    return this;
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing value) {
    value.describeTo(this);
    return this;
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (value == null) {
      append("null");
    } else if (value instanceof String || value instanceof Character) {
      appendQuoted(value.toString());
    } else if (value.getClass().isArray()) {
      appendArray(value);
    } else {
      append('<');
      append(textOf(value));
      String suffix = typeSuffix(value);
      if (suffix == null) {
        append('>');
      } else {
        append(suffix);
      }
    }
    return this;
  }

  @SafeVarargs
  @Override
  public final <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, T... values) {
    return appendValueList(start, separator, end, Arrays.asList(values));
  }

  @Override
  public <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    return appendAll(start, separator, end, new SelfDescribingValueIterator<>(values.iterator()));
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
    return appendAll(start, separator, end, values.iterator());
  }

  /** Stores text; unless overridden, one character at a time. */
  protected void append(String str) {
    for (int i = 0; i < str.length(); i++) {
      append(str.charAt(i));
    }
  }

  /** Stores one character. */
  protected abstract void append(char c);

  private void appendQuoted(String text) {
    append('"');
    for (int i = 0; i < text.length(); i++) {
      String escape = Escapes.inLiteral(text.charAt(i));
      if (escape == null) {
        append(text.charAt(i));
      } else {
        append(escape);
      }
    }
    append('"');
  }

  private void appendArray(Object array) {
    if (openArrays.size() >= MAX_ARRAY_DEPTH || openArrays.contains(array)) {
      append("[...]");
      return;
    }
    openArrays.add(array);
    try {
      appendAll("[", ", ", "]", new SelfDescribingValueIterator<>(ArrayView.of(array).iterator()));
    } finally {
      openArrays.remove(openArrays.size() - 1);
    }
  }

  private Description appendAll(
      String start, String separator, String end, Iterator<? extends SelfDescribing> items) {
    append(start);
    for (boolean first = true; items.hasNext(); first = false) {
      if (!first) {
        append(separator);
      }
      appendDescriptionOf(items.next());
    }
    append(end);
    return this;
  }

  private static String textOf(Object value) {
    try {
      return String.valueOf(value.toString());
    } catch (StackOverflowError cyclic) {
      return Values.abridged(value, Limits.messageLength());
    } catch (Exception unprintable) {
      return Values.identity(value);
    }
  }

  private static @Nullable String typeSuffix(Object value) {
    if (value instanceof Byte) {
      return "b>";
    } else if (value instanceof Short) {
      return "s>";
    } else if (value instanceof Long) {
      return "L>";
    }
    return value instanceof Float ? "F>" : null;
  }
}
