package org.charmest.internal.equality;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.ArrayView;
import org.jspecify.annotations.Nullable;

/**
 * Hash codes that agree with {@link Equality}, also for arrays, and for a class that overrides
 * {@code equals} but not {@code hashCode}, alone or inside lists, sets, maps, optionals and
 * records.
 */
public final class Hashes {
  /** Ends the walk of an array that holds itself. */
  private static final int DEPTH = 6;

  private static final ClassCache<Boolean> HAS_OWN_HASH =
      new ClassCache<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("equals", Object.class)
                .getDeclaringClass()
                .isAssignableFrom(type.getMethod("hashCode").getDeclaringClass());
          } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
          }
        }
      };

  private Hashes() {}

  /** A hash code that equal values share. */
  public static int of(@Nullable Object value) {
    return of(value, DEPTH);
  }

  private static int of(@Nullable Object value, int depth) {
    if (value == null) {
      return 0;
    }
    if (Equality.isPlain(value)) {
      return value.hashCode();
    }
    Collection<?> parts = partsOf(value);
    if (parts == null) {
      return HAS_OWN_HASH.get(value.getClass()) ? value.hashCode() : 0;
    }
    int hash = parts.size();
    if (depth > 0) {
      int weightOfEarlier = parts instanceof Set<?> ? 1 : 31;
      for (Object part : parts) {
        hash = weightOfEarlier * hash + of(part, depth - 1);
      }
    }
    return hash;
  }

  private static @Nullable Collection<?> partsOf(Object value) {
    if (value.getClass().isArray()) {
      return ArrayView.of(value);
    } else if (value instanceof List<?> || value instanceof Set<?>) {
      return (Collection<?>) value;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return ArrayView.of(new Object[] {entry.getKey(), entry.getValue()});
    } else if (value instanceof Optional<?> optional) {
      return Jdk.toList(optional.stream());
    }
    return Jdk.isRecord(value.getClass()) && StandardEquals.isUsedBy(value)
        ? StandardEquals.componentsOf(value)
        : null;
  }
}
