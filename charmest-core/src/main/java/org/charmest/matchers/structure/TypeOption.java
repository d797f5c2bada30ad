package org.charmest.matchers.structure;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.charmest.internal.equality.Equality;
import org.jspecify.annotations.Nullable;

/**
 * An option of {@code deepEqualTo} for all values of a type.
 *
 * @param test takes the actual and the expected value; null if the type is ignored
 * @param how how the values are compared, in words
 */
public record TypeOption(Class<?> type, @Nullable BiPredicate<Object, Object> test, String how) {

  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class, Boolean.class,
          byte.class, Byte.class,
          char.class, Character.class,
          short.class, Short.class,
          int.class, Integer.class,
          long.class, Long.class,
          float.class, Float.class,
          double.class, Double.class);

  /** Takes a primitive type for its box, as fields are read boxed. */
  public TypeOption {
    type = BOXES.getOrDefault(Objects.requireNonNull(type, "type"), type);
  }

  /** Leaves out the values of a type. */
  public static TypeOption ignored(Class<?> type) {
    return new TypeOption(type, null, "ignored");
  }

  /** Compares the values of a type by their {@code equals}. */
  public static TypeOption byEquals(Class<?> type) {
    return new TypeOption(type, Equality::areEqual, "by its own equality");
  }

  /** Compares the values of a type by a test. */
  @SuppressWarnings("unchecked") // The test only gets instances of the type.
  public static <V> TypeOption byTest(Class<V> type, BiPredicate<? super V, ? super V> test) {
    Objects.requireNonNull(test, "test");
    return new TypeOption(type, (BiPredicate<Object, Object>) test, "by the given rule");
  }
}
