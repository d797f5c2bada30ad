package org.hamcrest.internal;

import java.lang.reflect.Array;
import java.util.Iterator;

/** Iterates over any array, primitive ones too. */
public class ArrayIterator implements Iterator<Object> {
  private final Object array;
  private int position;

  /** Starts at the first item; refuses what is not an array. */
  public ArrayIterator(Object array) {
    if (!array.getClass().isArray()) {
      throw new IllegalArgumentException("not an array");
    }
    this.array = array;
  }

  @Override
  public boolean hasNext() {
    return position < Array.getLength(array);
  }

  @Override
  public Object next() {
    return Array.get(array, position++);
  }

  @Override
  public void remove() {
    throw new UnsupportedOperationException("cannot remove items from an array");
  }
}
