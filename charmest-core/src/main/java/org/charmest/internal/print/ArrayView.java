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
    return Array.get(array, index);
  }

  @Override
  public int size() {
    return Array.getLength(array);
  }
}
