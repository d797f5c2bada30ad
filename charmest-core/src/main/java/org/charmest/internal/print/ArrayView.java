package org.charmest.internal.print;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Any array, primitive ones too, seen as a list without a copy. */
public final class ArrayView extends AbstractList<@Nullable Object> implements RandomAccess {
  private final Object array;

  private ArrayView(Object array) {
    this.array = array;
  }

  /** Views the array. */
  public static List<?> of(Object array) {
    return array instanceof Object[] objects ? Arrays.asList(objects) : new ArrayView(array);
  }

  @Override
  public Object get(int index) {
    // Reflection is ten times slower, which shows on the arrays that are commonly large.
    if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof long[] longs) {
      return longs[index];
    } else if (array instanceof double[] doubles) {
      return doubles[index];
    }
    return Array.get(array, index);
  }

  @Override
  public int size() {
    return Array.getLength(array);
  }
}
