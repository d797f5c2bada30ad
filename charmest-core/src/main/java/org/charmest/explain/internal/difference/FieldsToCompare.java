package org.charmest.explain.internal.difference;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Member;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Place;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fields to list for two unequal objects, and their order. It cannot know which of them
 * {@code equals} reads, so it guesses. That shapes the message, and never the verdict.
 */
final class FieldsToCompare {

  private static final Pattern CACHE_NAME =
      Pattern.compile("[_$]*((memoized|cached|toString|hashCode).*|.*Cache)");

  /** How many items of a collection are searched for a reference back to a child. */
  private static final int MAX_SEARCHED_ITEMS = 10_000;

  private FieldsToCompare() {}

  /**
   * The object's own values first, then the objects that it refers to. Caches and parents come in
   * only where nothing else explains why {@code equals} said no.
   */
  static List<Place> of(Place place, Object expected, Object actual) {
    boolean keepsOrder = Jdk.isRecord(expected.getClass());
    List<Place> own = new ArrayList<>();
    List<Place> references = new ArrayList<>();
    List<Place> lastResort = new ArrayList<>();
    for (Member member : ClassState.of(expected.getClass()).members(expected)) {
      if (member.field() != null && Modifier.isTransient(member.field().getModifiers())) {
        continue;
      }
      Place part = place.child(member.step(), member.read(expected), member.read(actual));
      if (isCache(member)
          || isParent(part.expected(), expected)
          || isParent(part.actual(), actual)) {
        lastResort.add(part);
      } else {
        boolean isOwn = isSimple(part.expected()) && isSimple(part.actual());
        (isOwn || keepsOrder ? own : references).add(part);
      }
    }
    own.addAll(references);
    if (!lastResort.isEmpty()
        && EqualsKey.overridesEquals(actual)
        && own.stream().noneMatch(FieldsToCompare::differs)) {
      own.addAll(lastResort);
    }
    return own;
  }

  /** Values with no {@code equals}, or that cannot be read, are weak evidence. */
  private static boolean differs(Place part) {
    Object actual = part.actual();
    return (actual == null || (!ValueHints.lacksEquals(actual) && Proxies.unloaded(actual) == null))
        && !EqualsKey.areEqual(actual, part.expected());
  }

  private static boolean isCache(Member member) {
    Field field = member.field();
    return field != null
        && !Modifier.isFinal(field.getModifiers())
        && (CACHE_NAME.matcher(field.getName()).matches()
            || (field.getType() == int.class && field.getName().equals("hash")));
  }

  private static boolean isSimple(@Nullable Object value) {
    return value == null
        || Equality.isPlain(value)
        || (Jdk.isPlatformClass(value.getClass()) && Container.of(value) == null);
  }

  /** Whether a value has the child in one of its collections. */
  static boolean isParent(@Nullable Object value, Object child) {
    if (value == null || isSimple(value) || Proxies.unloaded(value) != null) {
      return false;
    }
    Object parent = Proxies.target(value);
    for (Member member : ClassState.of(parent.getClass()).members()) {
      if (holds(member.read(parent), child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(@Nullable Object field, Object child) {
    if (field == null || Proxies.unloaded(field) != null) {
      return false;
    }
    try {
      Object items = field instanceof Map<?, ?> map ? map.values() : field;
      Iterator<?> all =
          items instanceof Object[] array
              ? Arrays.asList(array).iterator()
              : items instanceof Collection<?> collection
                  ? collection.iterator()
                  : Collections.emptyIterator();
      for (int i = 0; i < MAX_SEARCHED_ITEMS && all.hasNext(); i++) {
        if (all.next() == child) {
          return true;
        }
      }
      return false;
    } catch (RuntimeException unreadable) {
      return false;
    }
  }
}
