package org.charmest.internal.jdk.java8;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JDK methods that Java 8 lacks. {@code listCopyOf} stands for {@code List.copyOf}, and so on; an
 * instance method takes its receiver first. Add only what Android's D8 also supplies.
 */
public final class Backports {
  private Backports() {}

  public static List<Object> listOf(Object[] items) {
    return listCopyOf(Arrays.asList(items));
  }

  public static <T> List<T> listCopyOf(Collection<? extends T> items) {
    List<T> copy = new ArrayList<>(items);
    for (T item : copy) {
      Objects.requireNonNull(item);
    }
    return Collections.unmodifiableList(copy);
  }

  public static Set<Object> setOf(Object[] items) {
    Set<Object> set = setCopyOf(Arrays.asList(items));
    if (set.size() != items.length) {
      throw new IllegalArgumentException("duplicate element");
    }
    return set;
  }

  public static <T> Set<T> setCopyOf(Collection<? extends T> items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(listCopyOf(items)));
  }

  public static Map<Object, Object> mapOf(Object[] keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      if (map.put(keysAndValues[index], keysAndValues[index + 1]) != null) {
        throw new IllegalArgumentException("duplicate key: " + keysAndValues[index]);
      }
    }
    return mapCopyOf(map);
  }

  public static <K, V> Map<K, V> mapCopyOf(Map<? extends K, ? extends V> entries) {
    Map<K, V> copy = new LinkedHashMap<>();
    for (Map.Entry<? extends K, ? extends V> entry : entries.entrySet()) {
      copy.put(Objects.requireNonNull(entry.getKey()), Objects.requireNonNull(entry.getValue()));
    }
    return Collections.unmodifiableMap(copy);
  }

  public static <K, V> Map.Entry<K, V> mapEntry(K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<>(
        Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  public static <T> T objectsRequireNonNullElse(@Nullable T value, T otherwise) {
    return value != null ? value : Objects.requireNonNull(otherwise);
  }

  public static boolean optionalIsEmpty(Optional<?> optional) {
    return !optional.isPresent();
  }

  public static <T> T optionalOrElseThrow(Optional<T> optional) {
    return optional.get();
  }

  public static <T> Stream<T> optionalStream(Optional<T> optional) {
    return optional.isPresent() ? Stream.of(optional.get()) : Stream.empty();
  }

  public static String characterToString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  public static String stringRepeat(String text, int times) {
    return String.join("", Collections.nCopies(times, text));
  }

  public static boolean stringIsBlank(String text) {
    return stringStripLeading(text).isEmpty();
  }

  public static String stringStrip(String text) {
    return stringStripTrailing(stringStripLeading(text));
  }

  // No white space lies outside the Basic Multilingual Plane, so single chars are enough.
  public static String stringStripLeading(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static String stringStripTrailing(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
