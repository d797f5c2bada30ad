package org.charmest.internal.print;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** The containers whose {@code toString} is known, so that a part of it can be printed. */
enum Shape {
  COLLECTION,
  MAP,
  ENTRY,
  OPTIONAL,
  RECORD,
  LEAF;

  private static final ClassValue<Boolean> HAS_STANDARD_TEXT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            Method toString = type.getMethod("toString");
            // The compiler makes a record's toString final, and people seldom do.
            return type.isRecord()
                ? Modifier.isFinal(toString.getModifiers())
                : toString.getDeclaringClass().getName().startsWith("java.util.");
          } catch (NoSuchMethodException | LinkageError unknown) {
            return false;
          }
        }
      };

  static Shape of(Object value) {
    Shape shape = byType(value);
    return shape != LEAF && HAS_STANDARD_TEXT.get(value.getClass()) ? shape : LEAF;
  }

  private static Shape byType(Object value) {
    if (value instanceof Record) {
      return RECORD;
    } else if (value instanceof Collection<?>) {
      return COLLECTION;
    } else if (value instanceof Map<?, ?>) {
      return MAP;
    } else if (value instanceof Map.Entry<?, ?>) {
      return ENTRY;
    }
    return value instanceof Optional<?> optional && optional.isPresent() ? OPTIONAL : LEAF;
  }
}
