package org.hamcrest;

import org.jspecify.annotations.Nullable;

/** Receives the text of a description or mismatch. Every method returns the description itself. */
public interface Description {
  /** Discards all that it is given. */
  Description NONE = new NullDescription();

  /** Appends text as it is. */
  Description appendText(String text);

  /** Has the value describe itself here. */
  Description appendDescriptionOf(SelfDescribing value);

  /** Appends a value: strings in quotes, arrays by their items, others in angle brackets. */
  Description appendValue(@Nullable Object value);

  /** Appends values, each as {@link #appendValue} would. */
  @SuppressWarnings("unchecked")
  <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, T... values);

  /** Appends values, each as {@link #appendValue} would. */
  <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, Iterable<T> values);

  /** Has each of the values describe itself here. */
  Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> values);

  /** A description that discards all that it is given. */
  final class NullDescription implements Description {
    /** Makes one more; {@link #NONE} serves as well. */
    public NullDescription() {}

    @Override
    public Description appendDescriptionOf(SelfDescribing value) {
      return this;
    }

    @Override
    public Description appendList(
        String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
      return this;
    }

    @Override
    public Description appendText(String text) {
      return this;
    }

    @Override
    public Description appendValue(@Nullable Object value) {
      return this;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T extends @Nullable Object> Description appendValueList(
        String start, String separator, String end, T... values) {
      return this;
    }

    @Override
    public <T extends @Nullable Object> Description appendValueList(
        String start, String separator, String end, Iterable<T> values) {
      return this;
    }

    @Override
    public String toString() {
      return "";
    }
  }
}
