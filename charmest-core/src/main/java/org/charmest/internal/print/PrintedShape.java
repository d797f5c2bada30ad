package org.charmest.internal.print;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.charmest.internal.classfile.RecordMethods;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;

/** The containers whose {@code toString} is known, so that a part of it can be printed. */
enum PrintedShape {
  COLLECTION,
  MAP,
  ENTRY,
  OPTIONAL,
  RECORD,
  LEAF;

  private static final ClassCache<Boolean> HAS_STANDARD_TEXT =
      new ClassCache<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            Method toString = type.getMethod("toString");
            return Jdk.isRecord(type)
                ? RecordMethods.isGenerated(toString)
                : toString.getDeclaringClass().getName().startsWith("java.util.");
          } catch (NoSuchMethodException | LinkageError unknown) {
            return false;
          }
        }
      };

  static PrintedShape of(Object value) {
    PrintedShape shape = byType(value);
    return shape != LEAF && HAS_STANDARD_TEXT.get(value.getClass()) ? shape : LEAF;
  }

  private static PrintedShape byType(Object value) {
    if (Jdk.isRecord(value.getClass())) {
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
