package org.charmest.internal.structure;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.print.ArrayView;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that hold other values. A {@code byte[]} is one piece of data, and an {@code
 * Iterable} that is no {@code Collection} may be endless or read-once, so neither is a container.
 */
public enum Container {
  ARRAY,
  /** A list, or another collection whose order means something. */
  LIST,
  SET,
  MAP,
  /** One of Guava's multimaps, which is read as a map of collections. */
  MULTIMAP,
  ENTRY,
  OPTIONAL;

  /** The step from a {@link KeyedValue} to its key. */
  public static final Step KEY = new Step.Field("<key>");

  private static final ClassCache<Optional<Class<?>>> MULTIMAP_INTERFACE =
      new ClassCache<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> type) {
          return Optional.ofNullable(Supertypes.find(type, "com.google.common.collect.Multimap"));
        }
      };

  /** The kind of a value, or null if it is no container. */
  public static @Nullable Container of(@Nullable Object value) {
    return value == null || Equality.isPlain(value) ? null : ofClass(value.getClass());
  }

  /** The kind of a class's instances, or null if they are no containers. */
  public static @Nullable Container ofClass(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return Set.class.isAssignableFrom(type) || PriorityQueue.class.isAssignableFrom(type)
          ? SET
          : LIST;
    }
    if (Map.class.isAssignableFrom(type)) {
      return MAP;
    }
    if (Map.Entry.class.isAssignableFrom(type)) {
      return ENTRY;
    }
    if (type == Optional.class) {
      return OPTIONAL;
    }
    if (type.isArray()) {
      return type == byte[].class ? null : ARRAY;
    }
    return MULTIMAP_INTERFACE.get(type).isPresent() ? MULTIMAP : null;
  }

  /** A map itself, or a multimap as a map of collections. */
  public static Map<?, ?> entries(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map;
    }
    try {
      Class<?> multimap = MULTIMAP_INTERFACE.get(container.getClass()).get();
      return (Map<?, ?>) multimap.getMethod("asMap").invoke(container);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read a " + container.getClass().getName(), e);
    }
  }

  /** Whether this is a map or a multimap. */
  public boolean hasKeys() {
    return this == MAP || this == MULTIMAP;
  }

  /** An entry of a map whose keys cannot be looked up, but must be paired like items of a set. */
  public record KeyedValue(@Nullable Object key, @Nullable Object value) {}

  /**
   * Takes apart two containers of this kind.
   *
   * @param canLookUp which keys of a map may be found by {@code equals} and {@code hashCode}
   */
  public Shape open(
      Place place, Object expected, Object actual, Predicate<@Nullable Object> canLookUp) {
    return switch (this) {
      case ARRAY, LIST -> new Shape.Sequence(items(expected), items(actual));
      case SET -> new Shape.Bag(items(expected), items(actual));
      case MAP, MULTIMAP -> maps(place, entries(expected), entries(actual), canLookUp);
      case ENTRY -> keysAndValues(place, (Map.Entry<?, ?>) expected, (Map.Entry<?, ?>) actual);
      case OPTIONAL -> optionals(place, (Optional<?>) expected, (Optional<?>) actual);
    };
  }

  /** Whether this is a kind of collection or array. */
  public boolean hasItems() {
    return this == ARRAY || this == LIST || this == SET;
  }

  /** The number of items in a collection or an array. */
  public static int size(Object container) {
    return container instanceof Collection<?> items ? items.size() : Array.getLength(container);
  }

  /** The items of a collection or an array, with random access and without a copy if possible. */
  public static List<?> items(Object container) {
    if (container instanceof List<?> list && list instanceof RandomAccess) {
      return list;
    }
    if (container instanceof Collection<?> collection) {
      return copy(collection);
    }
    return ArrayView.of(container);
  }

  /** Whether {@link #open} stopped reading the actual value, as it may be endless. */
  public static boolean hasMoreItemsThanItsSize(Shape opened, Object actual) {
    List<?> items =
        opened instanceof Shape.Bag bag
            ? bag.actual()
            : opened instanceof Shape.Sequence list ? list.actual() : List.of();
    return actual instanceof Collection<?> collection && items.size() > collection.size();
  }

  /** A list whose items are made when asked for. */
  public static <T extends @Nullable Object> List<T> view(int size, IntFunction<T> item) {
    return new View<>(size, item);
  }

  private static final class View<T extends @Nullable Object> extends AbstractList<T>
      implements RandomAccess {
    private final int size;
    private final IntFunction<T> item;

    View(int size, IntFunction<T> item) {
      this.size = size;
      this.item = item;
    }

    @Override
    public T get(int index) {
      return item.apply(index);
    }

    @Override
    public int size() {
      return size;
    }
  }

  /**
   * Stops one item past the size, which a collection with an endless iterator then cannot match.
   */
  private static List<?> copy(Collection<?> collection) {
    int size = collection.size();
    List<@Nullable Object> items = new ArrayList<>();
    for (Iterator<?> all = collection.iterator(); items.size() <= size && all.hasNext(); ) {
      items.add(all.next());
    }
    return items;
  }

  private static Shape maps(
      Place place, Map<?, ?> expected, Map<?, ?> actual, Predicate<@Nullable Object> canLookUp) {
    Map<@Nullable Object, @Nullable Object> actualByKey = index(actual, canLookUp);
    List<@Nullable Object> triples =
        actualByKey == null ? null : pairByKey(expected, actualByKey, canLookUp);
    if (triples == null) {
      return new Shape.Bag(keyedValues(expected), keyedValues(actual));
    }
    return new Shape.Parts(
        view(
            triples.size() / 3,
            i ->
                place.child(
                    new Step.Key(triples.get(3 * i)),
                    triples.get(3 * i + 1),
                    triples.get(3 * i + 2))));
  }

  /**
   * Each key, its expected value and its actual one, in a flat list to save memory. Null if a key
   * cannot be looked up, or two find the same entry.
   */
  private static @Nullable List<@Nullable Object> pairByKey(
      Map<?, ?> expected,
      Map<@Nullable Object, @Nullable Object> actualByKey,
      Predicate<@Nullable Object> canLookUp) {
    Object taken = new Object();
    List<@Nullable Object> triples = new ArrayList<>();
    for (Map.Entry<?, ?> entry : expected.entrySet()) {
      Object key = entry.getKey();
      Object value = canLookUp.test(key) ? actualByKey.getOrDefault(key, Place.ABSENT) : taken;
      if (value == taken) {
        return null;
      }
      actualByKey.replace(key, taken);
      Collections.addAll(triples, key, entry.getValue(), value);
    }
    actualByKey.forEach(
        (key, value) -> {
          if (value != taken) {
            Collections.addAll(triples, key, Place.ABSENT, value);
          }
        });
    return triples;
  }

  /** Copies a map, as its own look-up may follow other rules, throw, or change it. */
  private static @Nullable Map<@Nullable Object, @Nullable Object> index(
      Map<?, ?> map, Predicate<@Nullable Object> canLookUp) {
    Map<@Nullable Object, @Nullable Object> index = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!canLookUp.test(entry.getKey()) || index.containsKey(entry.getKey())) {
        return null;
      }
      index.put(entry.getKey(), entry.getValue());
    }
    return index;
  }

  /** The entries of a map. */
  public static List<KeyedValue> keyedValues(Map<?, ?> map) {
    List<KeyedValue> entries = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      entries.add(new KeyedValue(entry.getKey(), entry.getValue()));
    }
    return entries;
  }

  /** Takes apart two map entries, so that the value's path is the entry's own. */
  public static Shape keyedValues(Place place, KeyedValue expected, KeyedValue actual) {
    return new Shape.Parts(
        List.of(
            place.child(KEY, expected.key, actual.key),
            place.child(new Step.Content(), expected.value, actual.value)));
  }

  private static Shape keysAndValues(
      Place place, Map.Entry<?, ?> expected, Map.Entry<?, ?> actual) {
    return new Shape.Parts(
        List.of(
            place.child(new Step.Field("key"), expected.getKey(), actual.getKey()),
            place.child(new Step.Field("value"), expected.getValue(), actual.getValue())));
  }

  private static Shape optionals(Place place, Optional<?> expected, Optional<?> actual) {
    if (!expected.isPresent() || !actual.isPresent()) {
      return Shape.of(expected.isPresent() == actual.isPresent());
    }
    return new Shape.Parts(List.of(place.child(new Step.Content(), expected.get(), actual.get())));
  }
}
