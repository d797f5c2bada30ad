package org.charmest.internal.jdk.java8;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Takes the place of {@code java.lang.Record}. Its methods get a record's component values. */
public abstract class LoweredRecord {
  protected LoweredRecord() {}

  protected static boolean equal(@Nullable Object[] values, @Nullable Object[] others) {
    return Arrays.equals(values, others);
  }

  protected static int hash(@Nullable Object[] values) {
    int hash = 0;
    for (Object value : values) {
      hash = 31 * hash + Objects.hashCode(value);
    }
    return hash;
  }

  /** The components' names are separated by semicolons. */
  protected static String text(@Nullable Object[] values, Class<?> type, String names) {
    StringJoiner text = new StringJoiner(", ", type.getSimpleName() + "[", "]");
    String[] each = names.split(";", -1);
    for (int index = 0; index < values.length; index++) {
      text.add(each[index] + "=" + values[index]);
    }
    return text.toString();
  }
}
