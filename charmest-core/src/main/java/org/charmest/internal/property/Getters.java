package org.charmest.internal.property;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.charmest.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** Picks the getters out of a class's methods. */
final class Getters {
  /** What a method does for its property, from the least to the most preferred reader. */
  private enum Role {
    NAMES_ONLY,
    BOXED_IS,
    GET,
    IS
  }

  private Getters() {}

  /** Maps each property, in order of name, to its getter, or to null if it cannot be read. */
  static Map<String, @Nullable Method> byName(Class<?> type) {
    Map<String, @Nullable Method> described = BeanInfos.getters(type);
    Map<String, @Nullable Method> getters = described != null ? described : byConvention(type);
    for (Property component : Properties.components(type)) {
      getters.putIfAbsent(component.name(), component.getter());
    }
    return new LinkedHashMap<>(getters);
  }

  private static Map<String, @Nullable Method> byConvention(Class<?> type) {
    Map<String, Method> best = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (roleOf(method) != null) {
        String name = propertyName(method.getName());
        Method rival = best.get(name);
        if (rival == null || isPreferred(method, rival)) {
          best.put(name, method);
        }
      }
    }
    Map<String, @Nullable Method> getters = new TreeMap<>();
    for (Map.Entry<String, Method> entry : best.entrySet()) {
      Method method = entry.getValue();
      getters.put(
          entry.getKey(), roleOf(method) == Role.NAMES_ONLY ? null : callable(method, type));
    }
    return getters;
  }

  /** The method itself or, where its class is sealed off by a module, a supertype's form of it. */
  static Method callable(Method method, Class<?> type) {
    if (Jdk.trySetAccessible(method)) {
      return method;
    }
    Deque<Class<?>> supertypes = new ArrayDeque<>(List.of(type));
    while (!supertypes.isEmpty()) {
      Class<?> supertype = supertypes.remove();
      for (Method inherited : supertype.getMethods()) {
        if (inherited.getName().equals(method.getName())
            && inherited.getParameterCount() == 0
            && !Modifier.isStatic(inherited.getModifiers())
            && Jdk.trySetAccessible(inherited)) {
          return inherited;
        }
      }
      if (supertype.getSuperclass() != null) {
        supertypes.add(supertype.getSuperclass());
      }
      supertypes.addAll(List.of(supertype.getInterfaces()));
    }
    return method;
  }

  private static boolean isPreferred(Method method, Method rival) {
    int order =
        Objects.requireNonNull(roleOf(method)).compareTo(Objects.requireNonNull(roleOf(rival)));
    return order > 0 || (order == 0 && rival.isBridge());
  }

  private static @Nullable Role roleOf(Method method) {
    if (Modifier.isStatic(method.getModifiers())) {
      return null;
    }
    Class<?> result = method.getReturnType();
    int parameters = method.getParameterCount();
    boolean indexed = parameters > 0 && method.getParameterTypes()[0] == int.class;
    if (hasPrefix(method, "get") && result != void.class) {
      if (parameters == 0) {
        return Role.GET;
      }
      return parameters == 1 && indexed ? Role.NAMES_ONLY : null;
    }
    if (hasPrefix(method, "is") && parameters == 0) {
      if (result == boolean.class) {
        return Role.IS;
      }
      return result == Boolean.class ? Role.BOXED_IS : null;
    }
    boolean sets = hasPrefix(method, "set") && result == void.class;
    return sets && (parameters == 1 || (parameters == 2 && indexed)) ? Role.NAMES_ONLY : null;
  }

  private static boolean hasPrefix(Method method, String prefix) {
    return method.getName().startsWith(prefix) && method.getName().length() > prefix.length();
  }

  /**
   * As JavaBeans has it: {@code getZip} gives {@code zip}, but {@code getURL} gives {@code URL}.
   */
  private static String propertyName(String methodName) {
    String name = methodName.substring(methodName.startsWith("is") ? 2 : 3);
    if (name.length() > 1
        && Character.isUpperCase(name.charAt(0))
        && Character.isUpperCase(name.charAt(1))) {
      return name;
    }
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
