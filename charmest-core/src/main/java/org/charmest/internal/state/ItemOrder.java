package org.charmest.internal.state;

import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Supertypes;

/** Tells which collections promise no order, although they are no sets. */
public final class ItemOrder {

  private static final Set<String> UNORDERED_TYPES =
      Set.of(
          "com.google.common.collect.MinMaxPriorityQueue",
          "com.google.common.collect.Multiset",
          "java.util.concurrent.DelayQueue",
          "java.util.concurrent.PriorityBlockingQueue",
          "org.apache.commons.collections4.Bag",
          "org.apache.commons.collections4.MultiSet",
          "org.eclipse.collections.api.bag.Bag");

  private ItemOrder() {}

  /** Whether the order of a value's items is an accident, as in the values of a {@code HashMap}. */
  public static boolean isUnspecified(Object value) {
    if (value instanceof List<?> || !(value instanceof Collection<?> items)) {
      return false;
    }
    if (Container.of(value) == Container.SET) {
      return true;
    }
    for (Class<?> supertype : Supertypes.of(value.getClass())) {
      if (UNORDERED_TYPES.contains(supertype.getName())) {
        return true;
      }
    }
    // Other classes, and EnumMap, may have an order and not declare it in their spliterator.
    String name = value.getClass().getName();
    boolean declaresOrder =
        Jdk.isPlatformClass(value.getClass())
            ? !(value instanceof Queue<?>) && !name.startsWith("java.util.EnumMap")
            : name.startsWith("com.google.common.collect.AbstractMultimap$");
    return declaresOrder && !items.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }
}
