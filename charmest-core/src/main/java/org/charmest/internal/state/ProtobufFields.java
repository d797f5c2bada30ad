package org.charmest.internal.state;

import static org.charmest.internal.state.MethodCalls.call;
import static org.charmest.internal.state.MethodCalls.get;
import static org.charmest.internal.state.MethodCalls.is;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.internal.structure.Supertypes;
import org.jspecify.annotations.Nullable;

/** Reads a protobuf message, or its builder, through its descriptor. */
final class ProtobufFields {

  private ProtobufFields() {}

  static boolean isMessage(Class<?> type) {
    return Supertypes.include(type, "com.google.protobuf.MessageOrBuilder");
  }

  /** The descriptor. All dynamic messages share one class, so the class does not tell the type. */
  static Object typeOf(Object message) {
    try {
      return get(message, "getDescriptorForType");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read a " + message.getClass().getName(), e);
    }
  }

  /** The fields under their names in Java and JSON. One that is not set is null, or its default. */
  static List<Member> of(Object message) {
    Object descriptor = typeOf(message);
    List<Member> members = new ArrayList<>();
    try {
      for (Object field : (List<?>) get(descriptor, "getFields")) {
        members.add(Member.named((String) get(field, "getJsonName"), m -> value(m, field)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read a " + message.getClass().getName(), e);
    }
    members.add(Member.named("<extensions>", ProtobufFields::extensions));
    members.add(Member.named("<unknown fields>", ProtobufFields::unknownFields));
    return members;
  }

  private static @Nullable Object value(Object message, Object field)
      throws ReflectiveOperationException {
    // The method hasPresence is not public in older versions, where hasField has to do.
    boolean mayBeUnset =
        MethodCalls.find(field.getClass(), "hasPresence") == null
            ? !is(field, "isRepeated")
            : is(field, "hasPresence");
    if (mayBeUnset && !is(message, "hasField", field)) {
      return null;
    }
    Object value = get(message, "getField", field);
    if (!(value instanceof List<?> items)) {
      return enumAsName(value);
    }
    if (is(field, "isMapField")) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (Object entry : items) {
        List<Member> keyAndValue = of(entry);
        map.put(keyAndValue.get(0).read(entry), keyAndValue.get(1).read(entry));
      }
      return map;
    }
    List<Object> converted = new ArrayList<>();
    for (Object item : items) {
      converted.add(enumAsName(item));
    }
    return converted;
  }

  private static Object enumAsName(Object value) throws ReflectiveOperationException {
    return value.getClass().getName().endsWith("$EnumValueDescriptor")
        ? get(value, "getName")
        : value;
  }

  private static @Nullable Object extensions(Object message) throws ReflectiveOperationException {
    Map<Object, @Nullable Object> extensions = new LinkedHashMap<>();
    if (is(typeOf(message), "isExtendable")) {
      for (Object field : ((Map<?, ?>) get(message, "getAllFields")).keySet()) {
        if (is(field, "isExtension")) {
          extensions.put(get(field, "getFullName"), value(message, field));
        }
      }
    }
    return extensions.isEmpty() ? null : extensions;
  }

  private static @Nullable Object unknownFields(Object message)
      throws ReflectiveOperationException {
    Object fields = get(message, "getUnknownFields");
    return ((Map<?, ?>) get(fields, "asMap")).isEmpty() ? null : call(fields, "toByteArray");
  }
}
