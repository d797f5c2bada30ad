package org.charmest.matchers.structure;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.ItemOrder;
import org.charmest.internal.state.Member;
import org.charmest.internal.state.StateReader;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.charmest.matchers.structure.DeepOptions.Flag;
import org.jspecify.annotations.Nullable;

/** Lists the parts of one value, under the steps by which {@link DeepModel} reaches them. */
record ValueParts(DeepOptions options, StateReader reader) {

  /** A part, with the type that its holder declares for it. */
  record Part(Step step, @Nullable Object value, Type type) {}

  /** Whether a map's key may be found by {@code equals}. Other keys pair off like a set's items. */
  boolean canLookUp(@Nullable Object key) {
    if (key == null || Equality.isPlain(key)) {
      return key == null || !options.hasOptionForTypeOf(key);
    }
    ClassState state = ClassState.of(key.getClass());
    return Jdk.isPlatformClass(key.getClass())
        && state.hasHiddenState()
        && (key instanceof Class<?> || ClassState.equalsOwner(key.getClass()) != Object.class)
        && !(key instanceof Date)
        && !options.hasOptionForTypeOf(key);
  }

  boolean isOrdered(Place place, Object container) {
    return !options.ignoresOrderAt(place) && !ItemOrder.isUnspecified(container);
  }

  /** The parts of a value that is no proxy, which stands at a place and has a declared type. */
  List<Part> of(Place place, Object value, Type type) {
    List<Part> parts = new ArrayList<>();
    if (Equality.isPlain(value) || reader.isMock(value)) {
      return parts;
    }
    if (value instanceof KeyedValue entry) {
      parts.add(new Part(Container.KEY, entry.key(), argument(type, 0)));
      parts.add(new Part(new Step.Content(), entry.value(), argument(type, 1)));
      return parts;
    }
    Container container = Container.of(value);
    for (Member member : ClassState.of(value.getClass()).members(value)) {
      Object part = reader.read(member, value);
      // In an empty container, any empty field looks like its storage.
      boolean isStorage =
          container != null && StateReader.isStorage(part, value) && !isEmpty(value);
      if (!isStorage && !member.isUnusedExtra(part)) {
        parts.add(new Part(member.step(), part, member.type()));
      }
    }
    if (container != null) {
      addContent(place, container, value, type, parts);
    } else if (options.has(Flag.BY_FIELD_NAMES)) {
      addGetters(place, value, parts);
    }
    return parts;
  }

  private static boolean isEmpty(Object container) {
    return container instanceof Map<?, ?> map
        ? map.isEmpty()
        : ((Collection<?>) container).isEmpty();
  }

  private void addContent(
      Place place, Container container, Object value, Type type, List<Part> parts) {
    if (value instanceof Optional<?> optional) {
      parts.add(new Part(new Step.Content(), optional.orElse(null), argument(type, 0)));
    } else if (container.hasItems()) {
      boolean ordered = isOrdered(place, value);
      int index = 0;
      for (Object item : Container.items(value)) {
        parts.add(new Part(new Step.Item(index++, ordered), item, itemType(type)));
      }
    } else if (container.hasKeys()) {
      Map<?, ?> map = Container.entries(value);
      boolean byKey = map.keySet().stream().allMatch(this::canLookUp);
      int index = 0;
      for (KeyedValue entry : Container.keyedValues(map)) {
        parts.add(
            byKey
                ? new Part(
                    new Step.Key(entry.key()),
                    entry.value(),
                    container == Container.MAP ? argument(type, 1) : Object.class)
                : new Part(new Step.Item(index++, false), entry, type));
      }
    } else {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
      parts.add(new Part(new Step.Field("key"), entry.getKey(), argument(type, 0)));
      parts.add(new Part(new Step.Field("value"), entry.getValue(), argument(type, 1)));
    }
  }

  /** Getters stand in for missing fields. Only those that a path names are called. */
  private void addGetters(Place place, Object value, List<Part> parts) {
    for (PathOption option : options.paths()) {
      for (Segment segment : place.nextSegments(option.scope())) {
        Member getter = FieldsByName.getter(value, segment.text());
        if (getter != null && parts.stream().noneMatch(part -> part.step.equals(getter.step()))) {
          parts.add(new Part(getter.step(), getter.read(value), getter.type()));
        }
      }
    }
  }

  static Type itemType(Type type) {
    return type instanceof Class<?> array && array.isArray()
        ? array.getComponentType()
        : argument(type, 0);
  }

  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
            && index < generic.getActualTypeArguments().length
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
