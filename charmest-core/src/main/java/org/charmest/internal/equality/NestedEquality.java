package org.charmest.internal.equality;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.ArrayView;
import org.jspecify.annotations.Nullable;

/** {@link Equality} for values that nest too deeply for recursion, or hold themselves. */
final class NestedEquality {
  private record Siblings(Iterator<?> actual, Iterator<?> expected) {}

  private final boolean opensContainers;
  private final Deque<Siblings> pending = new ArrayDeque<>();
  private final IdentityHashMap<Object, Set<Object>> begun = new IdentityHashMap<>();

  private NestedEquality(boolean opensContainers) {
    this.opensContainers = opensContainers;
  }

  static boolean ofArrays(Object actual, Object expected) {
    if (isPrimitiveArrayLike(actual, expected)) {
      return Objects.deepEquals(actual, expected);
    }
    return new NestedEquality(false).compare(actual, expected);
  }

  /** Does what the {@code equals} of a list, map, optional or record would with endless stack. */
  static boolean ofContainers(
      Object actual, @Nullable Object expected, StackOverflowError overflow) {
    if (!StandardEquals.isUsedBy(actual)) {
      throw overflow;
    }
    return new NestedEquality(true).compare(actual, expected);
  }

  private static boolean isPrimitiveArrayLike(Object actual, Object expected) {
    return !(actual instanceof Object[]) && actual.getClass() == expected.getClass();
  }

  private boolean compare(Object actual, @Nullable Object expected) {
    boolean equal = step(actual, expected);
    while (equal && !pending.isEmpty()) {
      Siblings next = pending.element();
      if (next.actual().hasNext()) {
        equal = step(next.actual().next(), next.expected().next());
      } else {
        pending.pop();
      }
    }
    return equal;
  }

  private boolean step(@Nullable Object actual, @Nullable Object expected) {
    if (opensContainers) {
      // Containers take an identical element for an equal one, and compare arrays by identity.
      if (actual == expected) {
        return true;
      }
      return actual != null
          && expected != null
          && (StandardEquals.isUsedBy(actual)
              ? openContainers(actual, expected)
              : actual.equals(expected));
    }
    if (actual == null || expected == null || !actual.getClass().isArray()) {
      return Equality.areEqual(actual, expected);
    }
    if (isPrimitiveArrayLike(actual, expected)) {
      return Objects.deepEquals(actual, expected);
    }
    return expected.getClass().isArray()
        && open(actual, expected, ArrayView.of(actual), ArrayView.of(expected));
  }

  private boolean openContainers(Object actual, Object expected) {
    if (actual instanceof List<?> items) {
      return expected instanceof List<?> others && open(actual, expected, items, others);
    }
    if (actual instanceof Optional<?> optional) {
      return expected instanceof Optional<?> other
          && open(actual, expected, Jdk.toList(optional.stream()), Jdk.toList(other.stream()));
    }
    if (actual instanceof Map<?, ?> map) {
      return expected instanceof Map<?, ?> other
          && map.keySet().equals(other.keySet())
          && open(
              actual, expected, map.values(), Jdk.toList(map.keySet().stream().map(other::get)));
    }
    return actual.getClass() == expected.getClass()
        && open(
            actual,
            expected,
            StandardEquals.componentsOf(actual),
            StandardEquals.componentsOf(expected));
  }

  private boolean open(
      Object actual, Object expected, Collection<?> actualParts, Collection<?> expectedParts) {
    if (actualParts.size() != expectedParts.size()) {
      return false;
    }
    // The outermost pair goes unrecorded, which keeps flat arrays cheap and costs a cycle one lap.
    if (pending.isEmpty()
        || begun
            .computeIfAbsent(actual, key -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
            .add(expected)) {
      pending.push(new Siblings(actualParts.iterator(), expectedParts.iterator()));
    }
    return true;
  }
}
