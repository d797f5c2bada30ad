package org.charmest.internal.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Reads the objects of one comparison. It is not for several threads. */
public final class StateReader {

  /** A lazy value may make another, and so on for ever. */
  private static final int MAX_LAZY_VALUES = 200_000;

  private static final Unreadable TOO_MANY_LAZY_VALUES =
      new Unreadable(
          "the limit of 200,000 lazy values was reached; if each makes another, ignore the field");

  private @Nullable MockDetector mocks;
  private @Nullable Set<Object> lazyValues;

  /** Whether a value is a mock, whose fields and methods tell nothing. */
  public boolean isMock(Object value) {
    if (Equality.isPlain(value) || value.getClass().isArray()) {
      return false;
    }
    if (mocks == null) {
      mocks = new MockDetector();
    }
    return ClassState.of(value.getClass()).isMockSubclass() || mocks.isInlineMock(value);
  }

  /** The value of a member, or an {@link Unreadable}. */
  public @Nullable Object read(Member member, Object owner) {
    if (member.step() instanceof Step.Content && ClassState.of(owner.getClass()).isLazy()) {
      if (lazyValues == null) {
        lazyValues = Collections.newSetFromMap(new IdentityHashMap<>());
      }
      if (lazyValues.size() >= MAX_LAZY_VALUES && !lazyValues.contains(owner)) {
        return TOO_MANY_LAZY_VALUES;
      }
      lazyValues.add(owner);
    }
    return member.read(owner);
  }

  /**
   * The members of two objects that {@linkplain ClassState#hasSameMembers have the same ones}, as
   * parts of a place. A field that only stores a container's items is left out.
   */
  public List<Place> pairMembers(Place place, Object expected, Object actual) {
    ClassState state = ClassState.of(expected.getClass());
    CacheFields.fillAlike(state, expected, actual);
    List<Member> members = state.members(expected);
    boolean isContainer = Container.of(expected) != null;
    List<Place> parts = new ArrayList<>(members.size() + 1);
    for (Member member : members) {
      Object one = read(member, expected);
      Object other = read(member, actual);
      if (!(isContainer && isStorage(one, expected) && isStorage(other, actual))) {
        parts.add(place.child(member.step(), one, other));
      }
    }
    return parts;
  }

  /** Whether a container has state besides its items. */
  public static boolean addsToItems(Object container) {
    for (Member member : ClassState.of(container.getClass()).members()) {
      Object value = member.read(container);
      if (!isStorage(value, container) && !member.isUnusedExtra(value)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field's value holds the very items of its container, and nothing else. */
  public static boolean isStorage(@Nullable Object field, Object container) {
    if (field == null || ClassState.of(field.getClass()).hasOwnFields()) {
      return false;
    }
    if (field instanceof Map<?, ?> stored && container instanceof Map<?, ?> map) {
      return stored.size() == map.size()
          && startsWith(stored.keySet(), map.keySet())
          && startsWith(stored.values(), map.values());
    }
    Container kind = Container.of(field);
    if (kind == null || !kind.hasItems() || !(container instanceof Collection<?> items)) {
      return false;
    }
    List<?> stored = Container.items(field);
    // An array may have room to spare.
    boolean nothingElse =
        stored.size() == items.size()
            || (kind == Container.ARRAY
                && stored.stream().skip(items.size()).allMatch(Objects::isNull));
    return nothingElse && startsWith(stored, items);
  }

  private static boolean startsWith(Collection<?> stored, Collection<?> items) {
    Iterator<?> all = stored.iterator();
    for (Object item : items) {
      if (!all.hasNext()) {
        return false;
      }
      Object next = all.next();
      if (next != item && !(item != null && Equality.isPlain(item) && item.equals(next))) {
        return false;
      }
    }
    return true;
  }
}
