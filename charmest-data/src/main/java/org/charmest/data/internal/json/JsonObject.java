package org.charmest.data.internal.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON object, in their order. Most objects are small, and one array holds them in
 * a third of the heap of a hash map. A large one gets an index.
 */
final class JsonObject {

  private static final int MOST_UNINDEXED = 12;

  private @Nullable Object[] keysAndValues = new Object[8];
  private int size;
  private @Nullable Map<String, Integer> index;

  int size() {
    return size;
  }

  String key(int member) {
    return (String) Objects.requireNonNull(keysAndValues[2 * member]);
  }

  @Nullable Object value(int member) {
    return keysAndValues[2 * member + 1];
  }

  /** The position of a key, or -1. Documents often share their order, so a guess is tried first. */
  int indexOf(String key, int guess) {
    return guess < size && key.equals(keysAndValues[2 * guess]) ? guess : indexOf(key);
  }

  int indexOf(String key) {
    if (index != null) {
      return index.getOrDefault(key, -1);
    }
    for (int member = 0; member < size; member++) {
      if (key.equals(keysAndValues[2 * member])) {
        return member;
      }
    }
    return -1;
  }

  /** Adds a member whose key is new. */
  void add(String key, @Nullable Object value) {
    if (2 * size == keysAndValues.length) {
      keysAndValues = Arrays.copyOf(keysAndValues, 4 * size);
    }
    keysAndValues[2 * size] = key;
    keysAndValues[2 * size + 1] = value;
    size++;
    if (size > MOST_UNINDEXED) {
      index = index == null ? new HashMap<>() : index;
      for (int member = index.size(); member < size; member++) {
        index.put(key(member), member);
      }
    }
  }

  /** Whether two nodes are written alike, with their keys in one order. */
  static boolean areIdentical(@Nullable Object one, @Nullable Object other) {
    if (one instanceof JsonObject object && other instanceof JsonObject otherObject) {
      return object.size == otherObject.size
          && areIdentical(
              Arrays.asList(object.keysAndValues), Arrays.asList(otherObject.keysAndValues));
    }
    if (one instanceof List<?> items && other instanceof List<?> otherItems) {
      boolean same = items.size() == otherItems.size();
      for (int i = 0; same && i < items.size(); i++) {
        same = areIdentical(items.get(i), otherItems.get(i));
      }
      return same;
    }
    return Objects.equals(one, other);
  }

  /** A copy as a map, with each value converted. */
  Map<String, @Nullable Object> toMap(UnaryOperator<@Nullable Object> converter) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int member = 0; member < size; member++) {
      members.put(key(member), converter.apply(value(member)));
    }
    return members;
  }
}
