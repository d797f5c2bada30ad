package org.charmest.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Test data. Every call boxes anew, so that no comparison is settled by identity. */
public final class Items {
  /** The lowest item, well above the cache of small {@code Integer}s. */
  public static final int FIRST = 500_000;

  /** A value that is not among the items, and is lower than all of them. */
  public static final int STRANGER = -7;

  private Items() {}

  /** Consecutive numbers from {@link #FIRST}. */
  public static List<Integer> ascending(int size) {
    List<Integer> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(FIRST + i);
    }
    return items;
  }

  /** {@link #ascending} if {@code right}; otherwise its middle item is the {@link #STRANGER}. */
  public static List<Integer> ascending(int size, boolean right) {
    List<Integer> items = ascending(size);
    if (!right) {
      items.set(size / 2, STRANGER);
    }
    return items;
  }

  /** The items of {@link #ascending} in a random order that is the same on every run. */
  public static Integer[] shuffled(int size) {
    List<Integer> items = ascending(size);
    Collections.shuffle(items, new Random(1));
    return items.toArray(Integer[]::new);
  }

  /** An even number of evenly spaced items of {@link #ascending}, the middle one among them. */
  public static Integer[] spread(int count, int size) {
    Integer[] items = new Integer[count];
    for (int i = 0; i < count; i++) {
      items[i] = FIRST + i * (size / count);
    }
    return items;
  }

  /** The items by {@link #key} of their index. */
  public static Map<String, Integer> byKey(List<Integer> items) {
    Map<String, Integer> map = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      map.put(key(i), items.get(i));
    }
    return map;
  }

  /** The key in {@link #byKey} of the item at this index. */
  public static String key(int index) {
    return "key" + index;
  }
}
