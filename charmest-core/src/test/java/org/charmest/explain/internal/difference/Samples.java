package org.charmest.explain.internal.difference;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.testing.Failures.assertFacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values to compare, and the check of the facts about them. */
final class Samples {

  static final String FOX = "The quick brown fox jumps over the lazy dog";

  record Line(String sku, int count) {}

  interface Other {
    record Line(String sku, int count) {}
  }

  record Box(Object content) {}

  record Address(String zip) {}

  record Order(Optional<Address> address, Map<String, Line> lines) {}

  record Customer(String name, List<Order> orders) {}

  static class NoEquals {
    final String name;
    transient Object cache = new Object();

    NoEquals(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @SuppressWarnings("checkstyle:EqualsHashCode")
  static final class NoHashCode extends NoEquals {
    NoHashCode(String name) {
      super(name);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof NoHashCode that && name.equals(that.name);
    }
  }

  static final class Bean extends NoEquals {
    private final int size;

    Bean(String name, int size) {
      super(name);
      this.size = size;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bean that && name.equals(that.name) && size == that.size;
    }

    @Override
    public int hashCode() {
      return size;
    }
  }

  record Odd() {
    @Override
    public boolean equals(Object other) {
      return false;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Hostile {
    @Override
    public boolean equals(Object other) {
      throw new IllegalStateException("no equals");
    }

    @Override
    public int hashCode() {
      throw new IllegalStateException("no hashCode");
    }

    @Override
    public String toString() {
      throw new IllegalStateException("no toString");
    }
  }

  static final class Endless implements Iterable<Integer> {
    @Override
    public Iterator<Integer> iterator() {
      throw new AssertionError("was read");
    }
  }

  private Samples() {}

  /** Checks what {@code equalTo(expected)} says beneath Hamcrest's two lines. */
  static void differ(Object expected, Object actual, String facts) {
    assertFacts(actual, equalTo(expected), facts);
  }

  static List<Object> list(Object... items) {
    return new ArrayList<>(Arrays.asList(items));
  }

  static String lines(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> "line " + i + "\n")
        .collect(Collectors.joining());
  }

  static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  static <T> T with(T value, Consumer<T> change) {
    change.accept(value);
    return value;
  }

  static Set<Object> set(Object... items) {
    return new LinkedHashSet<>(List.of(items));
  }

  static Map<Object, Object> map(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  static Customer customer(String zip, int count) {
    Order first = new Order(Optional.empty(), Map.of());
    Order second = new Order(Optional.of(new Address(zip)), Map.of("x", new Line("tea", count)));
    return new Customer("Ada", List.of(first, second));
  }

  /** Lists that each hold the next, and then a label, which is {@code last} only in the last. */
  static List<Object> ring(int length, String last) {
    List<Object> first = new ArrayList<>();
    List<Object> current = first;
    for (int i = 1; i < length; i++) {
      List<Object> next = new ArrayList<>();
      current.addAll(List.of(next, "same"));
      current = next;
    }
    current.addAll(List.of(first, last));
    return first;
  }

  static Object nested(int depth, Object core) {
    Object value = core;
    for (int i = 0; i < depth; i++) {
      value = new Box(value);
    }
    return value;
  }
}
