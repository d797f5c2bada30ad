package org.charmest.data.internal.unordered;

import java.util.Arrays;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * What items can be looked up by. An actual item has keys, each at a path. An expected item has
 * ranges, and can only be the same as an item with a key in each of them.
 */
public final class SearchKeys {

  /** Rounding moves a position or a reach by far less than this share. */
  private static final double SLACK = 1e-15;

  private long[] paths = new long[16];
  private long[] lows = new long[16];
  private long[] highs = new long[16];
  private final int[] starts;
  private int size;

  SearchKeys(UnorderedItems items) {
    starts = new int[items.expectedCount() + items.actualCount() + 1];
    for (int item = 0; item < starts.length - 1; item++) {
      items.addKeys(item, this);
      starts[item + 1] = size;
    }
  }

  /** Adds a key that has to be equal. */
  public void addExact(long path, long key) {
    add(path, key, key);
  }

  private void addAny(long path) {
    add(path, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * Adds a comparable value: an expected one as the range that its tolerance or placeholder allows.
   */
  public void addValue(long path, @Nullable Object value, Tolerance tolerance, boolean expected) {
    if (value instanceof Placeholder) {
      addAny(path);
      return;
    }
    if (value == null || tolerance.kindOf(value) == null) {
      addExact(path, CellValues.hash(0, value));
      return;
    }
    double position = Tolerance.position(value);
    if (!expected) {
      addExact(path, sortable(position));
      return;
    }
    double reach = tolerance.reach(value);
    reach += (Math.abs(position) + reach) * SLACK + Double.MIN_NORMAL;
    if (Double.isFinite(reach)) {
      add(path, sortable(position - reach), sortable(position + reach));
    } else {
      addAny(path);
    }
  }

  /** A long that sorts as the double does. */
  private static long sortable(double number) {
    long bits = Double.doubleToLongBits(number);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private void add(long path, long low, long high) {
    if (size == paths.length) {
      paths = Arrays.copyOf(paths, 2 * size);
      lows = Arrays.copyOf(lows, 2 * size);
      highs = Arrays.copyOf(highs, 2 * size);
    }
    paths[size] = path;
    lows[size] = low;
    highs[size++] = high;
  }

  int start(int item) {
    return starts[item];
  }

  int end(int item) {
    return starts[item + 1];
  }

  long path(int key) {
    return paths[key];
  }

  long low(int key) {
    return lows[key];
  }

  long high(int key) {
    return highs[key];
  }
}
