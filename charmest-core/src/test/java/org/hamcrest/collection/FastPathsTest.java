package org.hamcrest.collection;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.core.IsEqual;
import org.hamcrest.testing.Samples;
import org.junit.jupiter.api.Test;

/** Each fast path against the plain one, which a subclass of {@code IsEqual} always takes. */
class FastPathsTest {
  private static final int ROUNDS = 600;

  private final Random random = new Random(1);

  @Test
  void anyOrder() {
    compare(
        (items, values) -> items,
        values -> containsInAnyOrder(values),
        values -> containsInAnyOrder(slow(values)));
    compare(
        (items, values) -> items,
        values -> containsInAnyOrder(wrapped(values)),
        values -> containsInAnyOrder(slow(values)));
  }

  @Test
  void hasItemsOfValues() {
    compare(
        (items, values) -> items,
        values -> hasItems(values),
        values ->
            allOf(
                slow(values).stream()
                    .<Matcher<? super Iterable<Object>>>map(Matchers::hasItem)
                    .toList()));
  }

  @Test
  void inOrder() {
    compare(
        (items, values) -> random.nextBoolean() ? items : changed(Arrays.asList(values)),
        values -> contains(values),
        values -> contains(slow(values)));
  }

  @Test
  void entriesInEveryKindOfMap() {
    List<Supplier<Map<Object, Object>>> kinds =
        List.of(
            HashMap::new,
            LinkedHashMap::new,
            IdentityHashMap::new,
            () ->
                new TreeMap<>(
                    Comparator.comparing(key -> String.valueOf(key).toLowerCase(Locale.ROOT))));
    for (int round = 0; round < 10 * ROUNDS; round++) {
      Map<Object, Object> map = kinds.get(round % kinds.size()).get();
      IntStream.range(0, 8)
          .forEach(unused -> map.put(value(random.nextInt(8), 2), value(random.nextInt(2), 2)));
      Object key = value(random.nextInt(8), 2);
      Object value = value(random.nextInt(2), 2);
      Map<Object, Object> dense = new HashMap<>(map);
      dense.keySet().removeIf(other -> other == null || other instanceof Lenient);
      dense.values().removeIf(Objects::isNull);
      for (Map<Object, Object> subject :
          List.of(map, new ConcurrentHashMap<>(dense), Map.copyOf(dense))) {
        assertEquals(
            hasEntry(slow(key), slow(value)).matches(subject),
            hasEntry(key, value).matches(subject),
            () -> key + "=" + value + " in " + subject);
        assertEquals(hasKey(slow(key)).matches(subject), hasKey(key).matches(subject));
        assertEquals(
            hasEntry(slow(key), not(slow(value))).matches(subject),
            hasEntry(is(key), not(value)).matches(subject));
      }
    }
  }

  @Test
  void lookingForAnEntryLeavesTheMapAsItIs() {
    Map<String, Integer> byAccess = new LinkedHashMap<>(4, 1, true);
    byAccess.put("a", 1);
    byAccess.put("b", 2);
    assertTrue(allOf(hasEntry("a", 1), hasEntry(is("a"), lessThan(2))).matches(byAccess));
    assertEquals(List.of("a", "b"), List.copyOf(byAccess.keySet()));
    Map<String, Integer> withDefault =
        new HashMap<>() {
          @Override
          public Integer get(Object key) {
            return 1;
          }
        };
    assertFalse(hasEntry("a", 1).matches(withDefault));
  }

  @Test
  void theValueMatcherOfAnEntryIsAskedOnce() {
    Samples.Counting never = new Samples.Counting(value -> false);
    assertFalse(hasEntry(is("a"), never).matches(Map.of("a", 1, "b", 2)));
    assertEquals(1, never.calls);
  }

  @Test
  void hashingSparesComparisons() {
    AtomicInteger comparisons = new AtomicInteger();
    record Counted(int id, AtomicInteger comparisons) {
      @Override
      public boolean equals(Object other) {
        comparisons.incrementAndGet();
        return other instanceof Counted counted && counted.id == id;
      }

      @Override
      public int hashCode() {
        return id;
      }
    }
    List<Counted> items =
        numbers(1_000).stream()
            .map(id -> new Counted(id, comparisons))
            .collect(Collectors.toList());
    Object[] values = items.toArray();
    Collections.shuffle(items, random);
    assertTrue(containsInAnyOrder(values).matches(items));
    assertTrue(hasItems(values).matches(items));
    assertTrue(comparisons.get() < 10_000, comparisons.toString());
  }

  @Test
  void aSubclassOfEqualToKeepsItsOwnVerdict() {
    Matcher<Object> never =
        new IsEqual<>("a") {
          @Override
          public boolean matches(Object actual) {
            return false;
          }
        };
    assertFalse(containsInAnyOrder(never).matches(List.of("a")));
    assertFalse(hasKey(is(never)).matches(Map.of("a", 1)));
  }

  @Test
  void primitiveArrays() {
    for (int round = 0; round < ROUNDS; round++) {
      double[] pool = {0.0, -0.0, Double.NaN, Double.longBitsToDouble(0x7FF0000000000001L)};
      double[] first = random.ints(random.nextInt(3), 0, 4).mapToDouble(i -> pool[i]).toArray();
      double[] second = random.ints(random.nextInt(3), 0, 4).mapToDouble(i -> pool[i]).toArray();
      assertEquals(
          Arrays.stream(first).boxed().toList().equals(Arrays.stream(second).boxed().toList()),
          equalTo(first).matches(second));
    }
  }

  private void compare(
      java.util.function.BiFunction<List<Object>, Object[], List<Object>> subject,
      Function<Object[], Matcher<?>> fast,
      Function<Object[], Matcher<?>> plain) {
    int matched = 0;
    for (int round = 0; round < ROUNDS; round++) {
      int oddness = round % 4;
      int size = random.nextInt(round % 3 == 0 ? 10 : 60);
      int[] ids = random.ints(size, 0, 40).toArray();
      Object[] values = Arrays.stream(ids).mapToObj(id -> value(id, oddness % 2)).toArray();
      List<Object> shuffled =
          changed(Arrays.stream(ids).mapToObj(id -> value(id, oddness / 2)).toList());
      Collections.shuffle(shuffled, random);
      List<Object> items = subject.apply(shuffled, values);
      boolean verdict = plain.apply(values).matches(items);
      assertEquals(
          verdict,
          fast.apply(values).matches(items),
          () -> items + " against " + Arrays.toString(values));
      matched += verdict ? 1 : 0;
    }
    assertTrue(matched > ROUNDS / 20 && matched < ROUNDS - ROUNDS / 20, "matched: " + matched);
  }

  private List<Object> changed(List<Object> original) {
    List<Object> items = new ArrayList<>(original);
    if (!items.isEmpty() && random.nextInt(3) == 0) {
      items.remove(random.nextInt(items.size()));
    }
    if (items.size() < original.size() ? random.nextBoolean() : random.nextInt(6) == 0) {
      items.add(value(random.nextInt(40), 0));
    }
    return items;
  }

  /** The plain value of an id or, the odder the likelier, one that defeats hashing. */
  private Object value(int id, int oddness) {
    Object plain = id == 0 ? null : id % 2 == 0 ? id : "k" + id;
    return switch (oddness == 0 ? -1 : random.nextInt(oddness == 1 ? 60 : 10)) {
      case 0, 1, 2 -> new Lenient(plain, false);
      case 3 -> oddness == 1 ? new Lenient(plain, true) : "K" + id;
      default -> plain;
    };
  }

  private static List<Matcher<? super Object>> slow(Object[] values) {
    return Stream.of(values).<Matcher<? super Object>>map(FastPathsTest::slow).toList();
  }

  private static Matcher<Object> slow(Object value) {
    return new IsEqual<>(value) {};
  }

  private static List<Matcher<? super Object>> wrapped(Object[] values) {
    return Stream.of(values).<Matcher<? super Object>>map(value -> is(value)).toList();
  }

  /** Equals the plain value, which does not equal it, and has a hash code that disagrees. */
  private record Lenient(Object plain, boolean unhashable) {
    @Override
    public boolean equals(Object other) {
      return Objects.equals(plain, other instanceof Lenient lenient ? lenient.plain : other);
    }

    @Override
    public int hashCode() {
      if (unhashable) {
        throw new UnsupportedOperationException();
      }
      return Objects.hashCode(plain) + 1;
    }
  }
}
