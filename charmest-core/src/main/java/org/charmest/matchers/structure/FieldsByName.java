package org.charmest.matchers.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Member;
import org.charmest.internal.state.MethodCalls;
import org.charmest.internal.state.StateReader;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Pairs the fields of an object, or the keys of a map, with those of a value of another class. */
final class FieldsByName {

  private FieldsByName() {}

  /**
   * The expected value's fields with their namesakes, or null if the values are not of that sort.
   */
  static @Nullable Shape pair(Place place, Object expected, Object actual) {
    boolean isMap = actual instanceof Map<?, ?>;
    if (isMap ? expected instanceof Map<?, ?> : !isObject(actual)) {
      return null;
    }
    Map<String, @Nullable Object> wanted = fields(expected);
    Map<String, @Nullable Object> offered = fields(actual);
    if (wanted == null || ClassState.of(expected.getClass()).hasHiddenState() || offered == null) {
      return null;
    }
    if (expected instanceof Map<?, ?> && StateReader.addsToItems(expected)) {
      return null;
    }
    if (wanted.isEmpty()) {
      return new Shape.Undecided(new Unreadable("the expected value has no fields to look for"));
    }
    List<Place> parts = new ArrayList<>();
    wanted.forEach(
        (name, value) ->
            parts.add(place.child(new Step.Field(name), value, find(actual, offered, name))));
    return new Shape.Parts(parts);
  }

  private static @Nullable Object find(
      Object owner, Map<String, @Nullable Object> fields, String name) {
    if (fields.containsKey(name) || owner instanceof Map<?, ?>) {
      return fields.getOrDefault(name, Place.ABSENT);
    }
    Member getter = getter(owner, name);
    if (getter != null) {
      return getter.read(owner);
    }
    String nearest = Names.nearest(name, fields.keySet());
    return new Unreadable(
        Values.typeName(owner)
            + " has no field or getter named "
            + Values.brief(name)
            + (nearest == null ? "" : ": did you mean " + Values.brief(nearest) + "?"));
  }

  static @Nullable Member getter(Object owner, String name) {
    return isObject(owner) ? MethodCalls.getter(owner.getClass(), name) : null;
  }

  private static boolean isObject(Object value) {
    return !Equality.isPlain(value)
        && Container.of(value) == null
        && !ClassState.of(value.getClass()).isWrapper()
        && (value instanceof Throwable || !Jdk.isPlatformClass(value.getClass()));
  }

  /** Null for a value that is neither an object with fields nor a map with strings for keys. */
  private static @Nullable Map<String, @Nullable Object> fields(Object value) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (!(entry.getKey() instanceof String name)) {
          return null;
        }
        fields.put(name, entry.getValue());
      }
      return fields;
    }
    if (!isObject(value)) {
      return null;
    }
    for (Member member : ClassState.of(value.getClass()).members(value)) {
      Object field = member.read(value);
      if (!member.isUnusedExtra(field)) {
        fields.put(member.name(), field);
      }
    }
    return fields;
  }
}
