package org.charmest.explain.internal.difference;

import java.lang.reflect.Array;
import org.charmest.internal.equality.Equality;
import org.jspecify.annotations.Nullable;

/** A value as a hash key, whatever its own {@code equals} and {@code hashCode} do. */
record EqualsKey(@Nullable Object value) {

  /** A hash that is equal for equal values, also where a class forgot {@code hashCode}. */
  static int hash(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    if (Equality.isPlain(value)) {
      return value.hashCode();
    }
    if (value.getClass().isArray()) {
      return Array.getLength(value);
    }
    try {
      int hash = value.hashCode();
      boolean forgotten = hash == System.identityHashCode(value) && overridesEquals(value);
      return forgotten ? 0 : hash;
    } catch (RuntimeException | StackOverflowError e) {
      return 0;
    }
  }

  static boolean overridesEquals(Object value) {
    return overrides(value, "equals", Object.class);
  }

  static boolean forgetsHashCode(Object value) {
    return overridesEquals(value) && !overrides(value, "hashCode");
  }

  static boolean overrides(Object value, String name, Class<?>... parameters) {
    try {
      return value.getClass().getMethod(name, parameters).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every object has " + name, e);
    }
  }

  /** Whether the values are equal; false if {@code equals} throws. */
  static boolean areEqual(@Nullable Object actual, @Nullable Object expected) {
    try {
      return Equality.areEqual(actual, expected);
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EqualsKey key && (value == key.value || areEqual(value, key.value));
  }

  @Override
  public int hashCode() {
    return hash(value);
  }
}
